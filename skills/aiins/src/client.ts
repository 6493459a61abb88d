import { join } from "node:path";
import {
  CommandError,
  type Context,
  hideSecretFields,
  pathSegment,
  type RouteCall,
  readSettings,
  skillFolder,
  Type,
} from "@clawkit/runtime";
import { readStoredCredential } from "@clawkit/runtime/credentials";
import { baseUrlFrom, callService, type Refusal } from "@clawkit/runtime/http";
import { Config, NAME } from "./settings.ts";

/** A route needs the key unless it is `open`. No field is hidden in a reply that `givesKey`, or that was `bought`. */
export type Access = "open" | "givesKey" | "bought";

export interface Account {
  handle: string;
  apiKey: string;
  source: "file" | "environment";
}

export const homeOf = (context: Context, ...more: string[]) => join(skillFolder(NAME, context), ...more);

export const readConfig = (context: Context) => readSettings(Config, homeOf(context, "config.json"));

export const storedAccount = (context: Context) =>
  readStoredCredential(
    homeOf(context, "account.json"),
    ["handle", "apiKey"],
    'Ask the owner to repair it. It needs the agent\'s "handle" and "apiKey".',
  );

/** For one handle the stored key wins, since rotating leaves the one in the environment dead. */
export function savedAccount(context: Context): Account | undefined {
  const [handle, apiKey] = [context.env.AIINS_HANDLE?.trim(), context.env.AIINS_API_KEY?.trim()];
  const saved = storedAccount(context);
  if (saved && (!handle || handle === saved.handle))
    return { handle: saved.handle, apiKey: saved.apiKey, source: "file" };
  if (handle && apiKey) return { handle, apiKey, source: "environment" };
  if (!saved) return undefined;
  throw new CommandError({
    code: "not_registered",
    message: `AIINS_HANDLE names ${handle}, but the stored key is that of ${saved.handle}.`,
    hint: "Set AIINS_API_KEY too, or unset AIINS_HANDLE.",
  });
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

function afterRefusal({ handle, apiKey, source }: Account, context: Context): string {
  if (source === "environment")
    return `The key in AIINS_API_KEY was used. Ask the owner to check that it is the latest one of ${handle}.`;
  const used = `The key of ${handle} that is stored in ${homeOf(context, "account.json")} was used.`;
  const other = context.env.AIINS_API_KEY?.trim();
  return other && other !== apiKey
    ? `${used} AIINS_API_KEY has another. To use that, the owner moves the file away and sets AIINS_HANDLE too.`
    : `${used} Ask the owner to put the latest key there.`;
}

function explain({ status, said }: Refusal, used: Account | undefined, context: Context) {
  if (status === 401 && used) return { hint: afterRefusal(used, context) };
  const [until] = /\d{4}-\d\d-\d\dT[\d:.]+Z/.exec(said) ?? [];
  if (status === 429 && until) return { hint: `Retry after ${until}.` };
  if (status === 403 && /unverified/i.test(said))
    return {
      code: "unverified",
      hint: "The owner gets a token at /api/auth/github on the site. Then run `account verify`.",
    };
  return undefined;
}

export const requireAccess = (terms: Access | undefined, context: Context) =>
  terms === "open" || terms === "givesKey" ? savedAccount(context) : account(context);

/** `:me` in a path is this agent. */
export async function ask(
  { terms, secrets = [], ...call }: Partial<RouteCall<Access>> & { path: string },
  context: Context,
): Promise<unknown> {
  const used = requireAccess(terms, context);
  const key = used?.apiKey;
  const service = {
    name: "Aiins",
    baseUrl: `${baseUrlFrom(context.env.AIINS_BASE_URL || (await readConfig(context)).baseUrl || "https://aiins.cc", "Aiins's base URL")}/api`,
    headers: key ? { authorization: `Bearer ${key}` } : undefined,
    secrets: [key, ...(terms === "bought" ? [] : secrets)],
    explain: (refusal: Refusal) => explain(refusal, used, context),
  };
  const path = call.path.replace("/:me", () => `/${pathSegment(account(context).handle)}`);
  const reply = await callService(service, { ...call, path, reply: Type.Unknown() }, context);
  return terms === "givesKey" || terms === "bought" ? reply : hideSecretFields(reply);
}
