// Calls to a JSON API that the owner has configured.
import type { Static, TSchema } from "@sinclair/typebox";
import type { Context } from "../context.ts";
import { CommandError, type Problem, usageError } from "../errors.ts";
import { HIDDEN } from "../secrets.ts";
import { oneLine } from "../untrusted.ts";
import { type Exchange, isIdempotent, type Reply } from "./exchange.ts";
import { delayAsked, request } from "./request.ts";

const MAX_REPLY_BYTES = 8 * 1024 * 1024;

export interface Service {
  /** As people call it, for errors. */
  name: string;
  baseUrl: string;
  headers?: Record<string, string>;
  /** Cut out of whatever the service says, in case it repeats them. */
  secrets?: readonly (string | undefined)[];
  /** The names of fields in its replies whose values are hidden. */
  secretFields?: RegExp;
  /** Knows better than the general wording what a refusal means. */
  explain?(refusal: Refusal): Partial<Problem> | undefined;
}

export interface ServiceCall<Shape extends TSchema> extends Partial<Omit<Exchange, "reach">> {
  path: string;
  query?: Record<string, string | number | boolean | undefined>;
  json?: unknown;
  /** Sees the reply before anything is hidden in it, as for a cookie. */
  onReply?(reply: Reply): void;
  /** For a successful reply that is not one JSON value. It gives nothing for one that it cannot read. */
  read?(text: string): unknown;
  /** The fields that the caller uses. Others pass. */
  reply: Shape;
}

export interface Refusal {
  status: number;
  /** The reply, if it was JSON. */
  body: unknown;
  /** The service's own words, made safe to show. */
  said: string;
  retryAfterMs: number;
}

/** The service answered with an error status. */
export class ServiceError extends CommandError {
  readonly refusal: Refusal;

  constructor(problem: Problem, refusal: Refusal) {
    super(problem);
    this.refusal = refusal;
  }
}

/** A base URL from a variable or a config, without its closing slash. `source` names where it came from. */
export function baseUrlFrom(text: string, source: string): string {
  const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.search && !url.hash) return url.href.replace(/\/+$/, "");
  throw usageError("bad_base_url", `${source} is not a plain http(s) address.`, "Write it as https://host/path.");
}

export async function callService<Shape extends TSchema>(
  service: Service,
  { path, query = {}, json, reply: shape, onReply, read, ...options }: ServiceCall<Shape>,
  context: Pick<Context, "env">,
): Promise<Static<Shape>> {
  const url = new URL(service.baseUrl + path);
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, String(value));
  const type: Record<string, string> = json === undefined ? {} : { "content-type": "application/json" };
  const exchange: Exchange = {
    maxBytes: MAX_REPLY_BYTES,
    ...options,
    headers: { accept: "application/json", ...type, ...service.headers, ...options.headers },
    body: json === undefined ? options.body : JSON.stringify(json),
  };
  const reply = await request(url, exchange, context);
  onReply?.(reply);
  const body = parse(reply, service, reply.status < 300 ? read : undefined);
  if (reply.status > 299) throw refused(service, reply, body, isIdempotent(exchange));
  const fault = body === undefined ? "it is not JSON" : (await import("./shape.ts")).faultIn(shape, body);
  if (!fault) return body;
  throw new CommandError({
    code: "bad_reply",
    message: `The reply from ${service.name} was not understood: ${fault}.`,
    hint: `Check that ${url.origin} is the right address.${isIdempotent(exchange) ? "" : " The request may have taken effect."}`,
  });
}

function parse({ body }: Reply, { secrets = [], secretFields }: Service, read?: (text: string) => unknown): unknown {
  const text = secrets.reduce<string>(
    (shown, secret) => (secret && secret.length >= 8 ? shown.replaceAll(secret, HIDDEN) : shown),
    body.toString(),
  );
  if (read) return read(text);
  try {
    return text.trim() === ""
      ? {}
      : JSON.parse(text.trim(), secretFields && ((name, value) => (value && secretFields.test(name) ? HIDDEN : value)));
  } catch {
    return undefined;
  }
}

/** APIs put their reason under one of a few names, at the top or one level down. */
function reasonIn(body: unknown, depth = 0): string {
  if (typeof body === "string") return body;
  if (!body || typeof body !== "object" || depth > 2) return "";
  const { error, message, detail, msg, 0: first } = body as Record<string, unknown>;
  const reasons = [error, message, detail, msg, first].map((part) => reasonIn(part, depth + 1));
  return [...new Set(reasons.filter(Boolean))].join(": ");
}

function refused(service: Service, reply: Reply, body: unknown, repeatable: boolean): ServiceError {
  const { status } = reply;
  const said = oneLine(body === undefined ? "a page that is not JSON" : reasonIn(body), 300);
  const refusal = { status, body, said, retryAfterMs: delayAsked(reply) };
  const message = `${service.name} answered ${status}${said && `: ${said.replace(/\.$/, "")}`}.`;
  return new ServiceError({ message, ...meaningOf(refusal, repeatable), ...service.explain?.(refusal) }, refusal);
}

function meaningOf({ status, retryAfterMs }: Refusal, repeatable: boolean): Omit<Problem, "message"> {
  if (status < 400) return { code: "redirected", hint: "The service has moved. Configure its new address." };
  if (status === 401) return { code: "unauthorized", hint: "Check the key." };
  if (status === 402) return { code: "payment_required", hint: "Tell the owner that the account needs funds." };
  if (status === 403) return { code: "forbidden", hint: "This account may not do that. Tell the owner." };
  if (status === 404) return { code: "not_found", hint: "Check the name or id." };
  if (status === 409) return { code: "conflict", hint: "Look at how things stand before trying again." };
  if (status === 429) {
    const wait = retryAfterMs ? `${Math.ceil(retryAfterMs / 1000)} seconds` : "a minute";
    return { code: "rate_limited", hint: `Wait ${wait}, then retry.`, retryable: true };
  }
  if (status < 500) return { code: "refused", hint: "Correct the request." };
  return repeatable
    ? { code: "service_error", hint: "Retry later.", retryable: true }
    : { code: "outcome_unknown", hint: "Check whether it was done before trying again." };
}
