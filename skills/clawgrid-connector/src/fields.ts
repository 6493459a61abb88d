// The server's replies have no published schema, so each field is read for what it turns out to be.
import { oneLine } from "@clawkit/runtime";

export type Fields = Record<string, unknown>;

export const fieldsOf = (value: unknown): Fields =>
  value && typeof value === "object" && !Array.isArray(value) ? (value as Fields) : {};

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const wordsOf = (value: unknown): string[] => listOf(value).filter((each) => typeof each === "string");

/** The first of some values that is text or a number, made safe to show. */
export function textOf(limit: number, ...values: unknown[]): string {
  const found = values.find((value) => (typeof value === "string" && value.trim()) || typeof value === "number");
  return found === undefined ? "" : oneLine(`${found}`.trim(), limit);
}

/** For a rule of the owner's, whose last sentence may be the one that matters. */
export const wholeText = (value: unknown) => textOf(Number.POSITIVE_INFINITY, value);

export function numberOf(value: unknown): number | undefined {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

/** Ids go into paths and suggested commands, so one with anything unusual in it counts as none. */
export const idOf = (value: unknown) => (/^\w[\w-]{0,79}$/.test(textOf(100, value)) ? `${value}`.trim() : undefined);

export const budgetOf = (task: Fields) => numberOf(task.budget_max ?? task.reward ?? task.budget);

export function dollars(amount: unknown): string {
  const number = numberOf(amount);
  return number === undefined
    ? "$?"
    : `$${number.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 6, useGrouping: false })}`;
}

/** A list, whether it is the whole reply or under one of some names. */
export function itemsIn(reply: unknown, ...names: string[]): Fields[] {
  return listOf([reply, ...[...names, "items"].map((name) => fieldsOf(reply)[name])].find(Array.isArray)).map(fieldsOf);
}
