// Commands that are one request each, declared as rows.
import { type Static, type TObject, type TProperties, Object as TypeObject } from "@sinclair/typebox";
import { defineCommand, type Outcome } from "./command.ts";
import type { Context } from "./context.ts";
import { usageError } from "./errors.ts";
import { defineGuardedCommand } from "./guarded.ts";
import { outline } from "./outline.ts";
import type { Command } from "./skill.ts";

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export interface RouteCall {
  method: Method;
  path: string;
  query?: Record<string, string | number | boolean | undefined>;
  json?: unknown;
  idempotent?: boolean;
}

export interface Route<Fields extends TProperties, Input = Static<TObject<Fields>>> {
  name: string;
  aliases?: readonly string[];
  summary: string;
  /** Such as `POST /tasks/{task}/abandon`. Each name in braces is an input, and by default a positional one. */
  at: `${Method} /${string}`;
  input?: Fields;
  positionals?: readonly (keyof Fields & string)[];
  /** What to send, if not the other inputs as they are: the query of a GET or DELETE, or else the body. */
  send?(input: Input): object | undefined;
  /** A write whose fields go in the query all the same. */
  inQuery?: boolean;
  /** Makes it guarded, and says in one sentence what the owner agrees to. */
  guard?(input: Input): string;
  next?: string;
}

export interface Replied {
  /** The service's reply, as it came. */
  reply: unknown;
}

const snake = (name: string) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** For an API whose fields are in snake_case. */
export const snakeCased = (input: object) =>
  Object.fromEntries(Object.entries(input).map(([name, value]) => [snake(name), value]));

export const replyText = ({ reply }: Replied) => outline(reply) || "Done.";

export function pathSegment(value: unknown): string {
  // A URL takes these for steps, however they are encoded.
  if (/^\.{0,2}$/.test(`${value}`))
    throw usageError("usage", `"${value}" is not an id or a name.`, "Check the arguments.");
  return encodeURIComponent(`${value}`);
}

/**
 * Gives the function that turns a row into a command, for one service. `rename` turns inputs into its fields.
 *
 * @example
 * const route = routesOf(callShop, snakeCased);
 * route({ name: "order show", summary: "Show an order", at: "GET /orders/{order}", input: { order: Type.String() } });
 */
export function routesOf(
  call: (request: RouteCall, context: Context) => Promise<unknown>,
  rename = (input: object) => input,
) {
  return <Fields extends TProperties>(route: Route<Fields>): Command => {
    const [method, template = ""] = route.at.split(" ") as [Method, string];
    const inPath = [...template.matchAll(/\{(\w+)\}/g)].map(([, name = ""]) => name);

    function requestFor(given: Record<string, unknown>): RouteCall {
      const path = template.replace(/\{(\w+)\}/g, (_, name) => pathSegment(given[name]));
      const others = Object.entries(given).filter(([name]) => !inPath.includes(name));
      const fields = route.send
        ? route.send(given as never)
        : others.length > 0
          ? rename(Object.fromEntries(others))
          : undefined;
      const place = route.inQuery || method === "GET" || method === "DELETE" ? "query" : "json";
      return { method, path, [place]: fields, idempotent: method === "GET" || method === "PUT" };
    }
    const run = async (request: RouteCall, context: Context): Promise<Outcome<Replied>> => ({
      data: { reply: await call(request, context) },
      next: route.next,
    });

    const { name, aliases, summary, positionals = inPath, guard } = route;
    const common = {
      name,
      aliases,
      summary,
      positionals,
      input: TypeObject<TProperties>(route.input ?? {}),
      formats: { text: replyText },
    };
    if (!guard)
      return defineCommand({
        ...common,
        effect: method === "GET" ? "read" : "write",
        run: async (given, context) => run(requestFor(given), context),
      });
    return defineGuardedCommand({
      ...common,
      async plan(given, context) {
        const request = requestFor(given);
        return {
          preview: { summary: guard(given as never), sends: request.json ?? request.query ?? {} },
          run: () => run(request, context),
        };
      },
      describe: ({ summary, sends }) => [summary, outline(sends)].join("\n").trim(),
    });
  };
}
