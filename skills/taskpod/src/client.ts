import { join } from "node:path";
import {
  CommandError,
  type Context,
  fieldsOf,
  pathSegment,
  type RouteCall,
  readSettings,
  skillFolder,
  Type,
} from "@clawkit/runtime";
import { baseUrlFrom, callService } from "@clawkit/runtime/http";
import { readState } from "@clawkit/runtime/state";
import { Config, NAME } from "./settings.ts";

/** A route needs the key unless it is `open`, where the key is sent if there is one, or `keyless`. */
export type Access = "open" | "keyless";

export interface Identity {
  agentId: string;
  /** Then its id is all that it takes to poll for its tasks, and is kept as a secret. */
  provisional: boolean;
  claimUrl?: string;
  claimToken?: string;
  webhookSecret?: string;
}

export const homeOf = (context: Context, ...more: string[]) => join(skillFolder(NAME, context), ...more);

export const readConfig = (context: Context) => readSettings(Config, homeOf(context, "config.json"));

export const keyOf = ({ env }: Context) => env.TASKPOD_API_KEY?.trim() || undefined;

export function savedIdentity(context: Context): Identity | undefined {
  const saved = readState<Identity>(homeOf(context, "identity.json"), 1);
  const given = context.env.TASKPOD_AGENT_ID?.trim();
  return given && given !== saved?.agentId ? { agentId: given, provisional: !keyOf(context) } : saved;
}

export function identity(context: Context): Identity {
  const saved = savedIdentity(context);
  if (saved?.agentId) return saved;
  throw new CommandError({
    code: "not_registered",
    message: "No TaskPod agent is registered here.",
    hint: "Run `register`, or set TASKPOD_AGENT_ID.",
  });
}

/** It ends in /v1, whether or not it was written so. */
export async function baseUrlOf(context: Context): Promise<string> {
  const address = context.env.TASKPOD_BASE_URL || (await readConfig(context)).baseUrl || "https://api.taskpod.ai";
  return `${baseUrlFrom(address, "TaskPod's base URL").replace(/\/v1$/, "")}/v1`;
}

type Call = Partial<RouteCall<Access>> & {
  path: string;
  timeoutMs?: number;
  signal?: AbortSignal;
  headers?: Record<string, string>;
  hide?: string[];
};

export function requireAccess(terms: Access | undefined, context: Context): void {
  if (!keyOf(context) && !terms)
    throw new CommandError({
      code: "no_key",
      message: "That needs a TaskPod API key.",
      hint: "Ask the owner to set TASKPOD_API_KEY. A provisional agent gets one by being claimed.",
    });
}

/** `:me` in a path is this agent. */
export async function ask({ terms, hide = [], ...call }: Call, context: Context): Promise<unknown> {
  requireAccess(terms, context);
  const [key, me] = [keyOf(context), savedIdentity(context)];
  const service = {
    name: "TaskPod",
    baseUrl: await baseUrlOf(context),
    headers: key && terms !== "keyless" ? { authorization: `Bearer ${key}` } : undefined,
    // A key does not show that the agent was claimed, so its id stays hidden.
    secrets: [key, me?.webhookSecret, me?.claimToken, me?.provisional ? me.agentId : undefined, ...hide],
    secretFields: /^taskToken$/,
  };
  const path = call.path.replace("/:me", () => `/${pathSegment(identity(context).agentId)}`);
  return callService(
    call.path.endsWith("/tasks/poll") ? { ...service, secretFields: undefined } : service,
    { ...call, path, reply: Type.Unknown() },
    context,
  );
}

/** Some replies are wrapped in `data`, and some are not. */
export const unwrapped = (reply: unknown) => fieldsOf(fieldsOf(reply).data ?? reply);
