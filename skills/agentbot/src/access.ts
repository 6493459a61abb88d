// Which of Agentbot's two servers a route is on, and which of its three credentials it takes.
import { join } from "node:path";
import { CommandError, type Context, ownersLine, readSettings, skillFolder } from "@clawkit/runtime";
import { readStoredCredential } from "@clawkit/runtime/credentials";
import { baseUrlFrom } from "@clawkit/runtime/http";
import { Config, NAME } from "./settings.ts";

/** Without terms, a route is the web application's and needs a session. */
export interface Terms {
  /** `open` sends a session if there is one. `key` takes the user's key where there is none. */
  auth?: "open" | "key" | "operator" | "backendOpen";
  /** With no session, the operator's key can do the same at this path of the backend. `:id` is the first in ours. */
  orBackend?: string;
  /** It needs the plan's headers. */
  metered?: boolean;
  /** The backend's reply is bare, where the web application's has it under this name. */
  wrappedIn?: string;
  /** Its reply has secrets that the owner will want, so it is kept whole in a private file. */
  keeps?: boolean;
}

export interface Access {
  baseUrl: string;
  headers: Record<string, string>;
  secret?: string;
  by: "session" | "key" | "operator" | "none";
  /** For a 401: which credential was used, and how to use another. */
  ifRefused?: string;
}

export const homeOf = (context: Context, ...more: string[]) => join(skillFolder(NAME, context), ...more);

export const readConfig = (context: Context) => readSettings(Config, homeOf(context, "config.json"));

const withoutApi = (address: string, name: string) => baseUrlFrom(address, name).replace(/\/api$/, "");

export const webUrl = async (context: Context) =>
  withoutApi(
    context.env.AGENTBOT_BASE_URL || (await readConfig(context)).baseUrl || "https://agentbot.sh",
    "Agentbot's base URL",
  );

const missing = (code: string, what: string, hint: string) =>
  new CommandError({ code, message: `That needs ${what}, and there is none.`, hint });

async function backend(isOpen: boolean, context: Context): Promise<Access> {
  const [address, secret] = [
    context.env.AGENTBOT_BACKEND_URL || (await readConfig(context)).backendUrl,
    context.env.AGENTBOT_OPERATOR_KEY?.trim(),
  ];
  if (!address)
    throw missing(
      "no_backend",
      "the address of the backend service",
      "Only whoever runs an Agentbot has it. They set AGENTBOT_BACKEND_URL.",
    );
  if (!secret && !isOpen)
    throw missing(
      "no_operator_key",
      "the operator's internal key",
      "Ask the owner to set AGENTBOT_OPERATOR_KEY. A session or a user key will not do.",
    );
  return {
    baseUrl: withoutApi(address, "The backend's URL"),
    headers: secret ? { authorization: `Bearer ${secret}` } : {},
    secret,
    by: secret ? "operator" : "none",
  };
}

const LOG_IN = `Ask the owner to run \`${ownersLine(NAME, "login EMAIL")}\` on their terminal.`;

/** A stored session wins over the environment's, and either over the key in `fallback`. */
function sessionAt(baseUrl: string, fallback: string | undefined, context: Context): Access | undefined {
  const path = homeOf(context, "session.json");
  const saved = readStoredCredential(path, ["baseUrl", "cookie"], `${LOG_IN} Or \`logout\` removes it.`);
  const [stored, given] = [saved?.baseUrl === baseUrl && saved.cookie, context.env.AGENTBOT_SESSION_COOKIE?.trim()];
  const cookie = stored || given;
  if (!cookie) return undefined;
  const next = given && given !== cookie ? "AGENTBOT_SESSION_COOKIE" : fallback;
  const drop = [stored && "run `logout`", given === cookie && "unset AGENTBOT_SESSION_COOKIE"].filter(Boolean);
  const ifRefused = [
    `The session ${stored ? `stored in ${path}` : "in AGENTBOT_SESSION_COOKIE"} was used, and has ended.`,
    LOG_IN,
    ...(next ? [`Or, to use ${next} instead, ${drop.join(" and ")}.`] : []),
  ].join(" ");
  return { baseUrl, headers: { cookie }, secret: /=([^;]+)/.exec(cookie)?.[1], by: "session", ifRefused };
}

export async function accessFor({ auth, orBackend }: Terms, context: Context): Promise<Access> {
  if (auth === "operator" || auth === "backendOpen") return backend(auth === "backendOpen", context);
  const [baseUrl, { env }] = [await webUrl(context), context];
  const key = env.AGENTBOT_API_KEY?.trim();
  const fallback = auth === "key" ? "AGENTBOT_API_KEY" : orBackend && "AGENTBOT_OPERATOR_KEY";
  const session = sessionAt(baseUrl, fallback && env[fallback] ? fallback : undefined, context);
  if (session) return session;
  if (auth === "key" && key) {
    const ifRefused = `The key in AGENTBOT_API_KEY was used, and may be wrong. A session would do too. ${LOG_IN}`;
    return { baseUrl, headers: { authorization: `Bearer ${key}` }, secret: key, by: "key", ifRefused };
  }
  if (auth === "open") return { baseUrl, headers: {}, by: "none" };
  if (orBackend && env.AGENTBOT_OPERATOR_KEY) return backend(false, context);
  const other =
    auth === "key"
      ? " AGENTBOT_API_KEY would do too."
      : orBackend
        ? " AGENTBOT_OPERATOR_KEY would do too."
        : key
          ? " A user key will not do here."
          : "";
  throw missing("no_session", "a session", LOG_IN + other);
}
