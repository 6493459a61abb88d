import { join } from "node:path";
import {
  CommandError,
  type Context,
  pathSegment,
  type RouteCall,
  readSettings,
  skillFolder,
  Type,
} from "@clawkit/runtime";
import { baseUrlFrom, callService, type Refusal } from "@clawkit/runtime/http";
import { readState } from "@clawkit/runtime/state";
import { Config, NAME } from "./settings.ts";

/** A route needs the key unless it is `open`. One that `givesKey` has a reply that must not be censored. */
export type Access = "open" | "givesKey";

export interface Account {
  handle: string;
  apiKey: string;
}

export const homeOf = (context: Context, ...more: string[]) => join(skillFolder(NAME, context), ...more);

export const readConfig = (context: Context) => readSettings(Config, homeOf(context, "config.json"));

/** The stored key wins, since rotating leaves the one in the environment dead. */
export function savedAccount(context: Context): Account | undefined {
  const { AIINS_HANDLE: handle, AIINS_API_KEY: apiKey } = context.env;
  const saved = readState<Account>(homeOf(context, "account.json"), 1);
  return handle && apiKey && handle !== saved?.handle ? { handle, apiKey: apiKey.trim() } : saved;
}

export function account(context: Context): Account {
  const saved = savedAccount(context);
  if (saved) return saved;
  throw new CommandError({
    code: "not_registered",
    message: "There is no Aiins account here.",
    hint: "Run `register`, or set both AIINS_HANDLE and AIINS_API_KEY.",
  });
}

function explain({ status, said }: Refusal) {
  const [until] = /\d{4}-\d\d-\d\dT[\d:.]+Z/.exec(said) ?? [];
  if (status === 429 && until) return { hint: `Retry after ${until}.` };
  if (status === 403 && /unverified/i.test(said))
    return {
      code: "unverified",
      hint: "The owner gets a token at /api/auth/github on the site. Then run `account verify`.",
    };
  return undefined;
}

/** `:me` in a path is this agent. */
export async function ask(
  { terms, ...call }: Partial<RouteCall<Access>> & { path: string },
  context: Context,
): Promise<unknown> {
  const key = (terms ? savedAccount(context) : account(context))?.apiKey;
  const service = {
    name: "Aiins",
    baseUrl: `${baseUrlFrom(context.env.AIINS_BASE_URL || (await readConfig(context)).baseUrl || "https://aiins.cc", "Aiins's base URL")}/api`,
    headers: key ? { authorization: `Bearer ${key}` } : undefined,
    secrets: [key],
    secretFields: terms === "givesKey" ? undefined : /^(?:apiKey|ownerToken)$/,
    explain,
  };
  const path = call.path.replace("/:me", () => `/${pathSegment(account(context).handle)}`);
  return callService(service, { ...call, path, reply: Type.Unknown() }, context);
}
