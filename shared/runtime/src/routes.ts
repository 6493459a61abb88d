// Commands that are one request each, declared as rows.
import { type Static, type TObject, type TProperties, type TSchema, Object as TypeObject } from "@sinclair/typebox";
import { defineCommand, type Outcome } from "./command.ts";
import type { Context } from "./context.ts";
import { usageError } from "./errors.ts";
import { defineGuardedCommand } from "./guarded.ts";
import { type Fields, fieldsOf } from "./loose.ts";
import { outline } from "./outline.ts";
import { hideSecretFields } from "./secrets.ts";
import type { Command } from "./skill.ts";

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export interface RouteCall<Terms = unknown> {
  method: Method;
  path: string;
  query?: Record<string, string | number | boolean | undefined>;
  json?: unknown;
  idempotent?: boolean;
  terms?: Terms;
  /** The secrets among its fields, in case the service repeats them. */
  secrets?: string[];
}

export interface Route<Inputs extends TProperties, Terms, Input = Static<TObject<Inputs>>> {
  name: string;
  aliases?: readonly string[];
  summary: string;
  /** Such as `POST /tasks/{task}/abandon`. Each name in braces is an input, and by default a positional one. */
  at: `${Method} /${string}`;
  input?: Inputs;
  positionals?: readonly (keyof Inputs & string)[];
  /** What to send, if not the other inputs as they are: the query of a GET or DELETE, or else the body. It may refuse. */
  send?(input: Input, context: Context): object | undefined | Promise<object | undefined>;
  /** Fields that are always sent. */
  fixed?: object;
  /** A write whose fields go in the query all the same. */
  inQuery?: boolean;
  /** A DELETE whose fields go in its body. */
  inBody?: boolean;
  /** Fields that a preview must not show, besides those whose names say that they are secrets. */
  hides?: readonly string[];
  /** Fields that are named like secrets, and are none. */
  shows?: readonly string[];
  /** Its reply is paid for or comes only once, so the text has all of it. */
  whole?: boolean;
  /** A POST that only reads. */
  reads?: boolean;
  /** A write that can be repeated after a lost reply. GET and PUT are taken to be. */
  idempotent?: boolean;
  /** Whatever else the service's own `call` must know, such as which key the route takes. */
  terms?: Terms;
  /** Makes it guarded, and says in one sentence what the owner agrees to. */
  guard?(input: Input): string;
  routine?: boolean;
  /** Why a reply is not to be believed, if it is not. It comes first in the text, and as `caveat` in JSON. */
  caveat?(reply: Fields): string | undefined;
  next?: string | ((reply: Fields, input: Input) => string | undefined);
}

export interface Replied {
  /** The service's reply, as it came. */
  reply: unknown;
  caveat?: string;
}

const snake = (name: string) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** For an API whose fields are in snake_case. */
export const snakeCased = (input: object) =>
  Object.fromEntries(Object.entries(input).map(([name, value]) => [snake(name), value]));

const textAt =
  (width?: number) =>
  ({ reply, caveat }: Replied) =>
    [caveat, outline(reply, width) || "Done."].filter(Boolean).join("\n");

export const replyText = textAt();
const wholeReplyText = textAt(Number.POSITIVE_INFINITY);

/** The preview of a request that the owner must agree to. */
export interface Proposal {
  summary: string;
  sends: unknown;
}

/** Whole, since the owner agrees to every word. */
export const proposalText = ({ summary, sends }: Proposal) =>
  [summary, outline(sends, Number.POSITIVE_INFINITY)].join("\n").trim();

export function pathSegment(value: unknown): string {
  // A URL takes these for steps, however they are encoded.
  if (/^\.{0,2}$/.test(`${value}`))
    throw usageError("usage", `"${value}" is not an id or a name.`, "Check the arguments.");
  return encodeURIComponent(`${value}`);
}

/** What may be shown and logged of a request's fields, and what may not. */
function censored(fields: object, { hides, shows = [] }: { hides?: readonly string[]; shows?: readonly string[] }) {
  const secrets: string[] = [];
  const entries = Object.entries(fields).map(([name, value]) => [
    name,
    shows.includes(name)
      ? value
      : fieldsOf(hideSecretFields({ [name]: value }, hides, (_, secret) => secrets.push(secret)))[name],
  ]);
  return { sends: Object.fromEntries(entries), secrets };
}

/** For `send`, where an update with no field in it is a slip. */
export function requireSome<Changes extends object>(changes: Changes): Changes {
  if (Object.values(changes).some((value) => value !== undefined)) return changes;
  throw usageError("usage", "There is nothing to change.", "Give at least one field.");
}

const takesJson = (input?: TSchema) => Array.isArray(input?.type) && input.type.includes("object");

/** The value of a `Field.json` input. */
export const jsonIn = async (value: string | object | undefined, context: Context) =>
  value === undefined ? undefined : (await import("./shareable.ts")).readShareableJson(value, context);

/** The usual ways in which a reply says that there is more. */
function pagingOf({ nextCursor, pagination }: Fields, { offset = 0, limit = 0 }: Fields): string | undefined {
  if (/^[\w=-]{1,200}$/.test(`${nextCursor ?? ""}`)) return `For more, add --cursor ${nextCursor}.`;
  return fieldsOf(pagination).hasMore === true
    ? `For more, add --offset ${Number(offset) + Number(limit)}.`
    : undefined;
}

interface Manner<Terms> {
  /** Turns inputs into the service's fields. */
  rename?(input: object): object;
  /** Throws if a credential is missing, so that the owner is not asked about what cannot be done. */
  requireAccess?(terms: Terms | undefined, context: Context): Promise<unknown>;
}

/**
 * Gives the function that turns a row into a command, for one service.
 *
 * @example
 * const route = routesOf(callShop, { rename: snakeCased });
 * route({ name: "order show", summary: "Show an order", at: "GET /orders/{order}", input: { order: Type.String() } });
 */
export function routesOf<Terms = unknown>(
  call: (request: RouteCall<Terms>, context: Context) => Promise<unknown>,
  { rename = (input) => input, requireAccess }: Manner<Terms> = {},
) {
  return <Inputs extends TProperties>(route: Route<Inputs, Terms>): Command => {
    const [method, template = ""] = route.at.split(" ") as [Method, string];
    const inPath = [...template.matchAll(/\{(\w+)\}/g)].map(([, name = ""]) => name);
    const reads = method === "GET" || !!route.reads;

    async function requestFor(given: Fields, context: Context): Promise<RouteCall<Terms>> {
      const path = template.replace(/\{(\w+)\}/g, (_, name) => pathSegment(given[name]));
      const others = Object.entries(given).filter(([name]) => !inPath.includes(name));
      const own = route.send
        ? await route.send(given as never, context)
        : others.length > 0
          ? rename(Object.fromEntries(others))
          : undefined;
      const fields = route.fixed ? { ...route.fixed, ...own } : own;
      if (others.length > 0)
        (await import("./shareable.ts")).requireNoSecret(JSON.stringify(others), "What was to be sent", context);
      const { secrets } = censored(fields ?? {}, route);
      const place = route.inQuery || method === "GET" || (method === "DELETE" && !route.inBody) ? "query" : "json";
      return {
        method,
        path,
        [place]: fields,
        idempotent: route.idempotent ?? (reads || method === "PUT"),
        ...(route.terms && { terms: route.terms }),
        ...(secrets.length > 0 && { secrets }),
      };
    }

    async function run(request: RouteCall<Terms>, given: Fields, context: Context): Promise<Outcome<Replied>> {
      const reply = await call(request, context);
      const advice = typeof route.next === "function" ? route.next(fieldsOf(reply), given as never) : route.next;
      return {
        data: { reply, caveat: route.caveat?.(fieldsOf(reply)) },
        next: [advice, pagingOf(fieldsOf(reply), given)].filter(Boolean).join(" ") || undefined,
      };
    }

    const { name, aliases, summary, positionals = inPath, guard, routine } = route;
    const common = {
      name,
      aliases,
      summary,
      positionals,
      input: TypeObject<TProperties>(route.input ?? {}),
      formats: { text: route.whole ? wholeReplyText : replyText },
    };
    if (!guard)
      return defineCommand({
        ...common,
        effect: reads ? "read" : "write",
        run: async (given, context) => run(await requestFor(given, context), given, context),
      });
    return defineGuardedCommand({
      ...common,
      routine,
      async plan(given, context) {
        for (const [name, value] of Object.entries(given))
          if (takesJson(route.input?.[name])) (await import("./shareable.ts")).requireNoInlineSecret(value, name);
        const [request, summary] = [await requestFor(given, context), guard(given as never)];
        await requireAccess?.(route.terms, context);
        return {
          preview: { summary, sends: censored(request.json ?? request.query ?? {}, route).sends },
          basis: [summary, request],
          run: () => run(request, given, context),
        };
      },
      describe: proposalText,
    });
  };
}
