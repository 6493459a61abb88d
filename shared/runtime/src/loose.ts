// For replies with no published schema, where each field is read for what it turns out to be.
import { oneLine } from "./untrusted.ts";

export type Fields = Record<string, unknown>;

export const fieldsOf = (value: unknown): Fields =>
  value && typeof value === "object" && !Array.isArray(value) ? (value as Fields) : {};

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The first of some values that is text or a number, made safe to show. */
export function textOf(limit: number, ...values: unknown[]): string {
  const found = values.find((value) => (typeof value === "string" && value.trim()) || typeof value === "number");
  return found === undefined ? "" : oneLine(`${found}`.trim(), limit);
}

/** Ids go into paths and suggested commands, so one with anything unusual in it counts as none. */
export const idOf = (value: unknown) => (/^\w[\w-]{0,99}$/.test(textOf(200, value)) ? `${value}`.trim() : undefined);

/** A list, whether it is the whole reply or under one of some names. */
export function itemsIn(reply: unknown, ...names: string[]): Fields[] {
  return listOf([reply, ...[...names, "items"].map((name) => fieldsOf(reply)[name])].find(Array.isArray)).map(fieldsOf);
}
