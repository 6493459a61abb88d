import { join } from "node:path";
import {
  CommandError,
  type Context,
  fieldsOf,
  type RouteCall,
  readSettings,
  skillFolder,
  Type,
  textOf,
} from "@clawkit/runtime";
import { baseUrlFrom, callService, type Service, ServiceError } from "@clawkit/runtime/http";
import { withLock } from "@clawkit/runtime/state";
import { credentials, saveCredentials } from "./credentials.ts";
import { Config, NAME } from "./settings.ts";

export const homeOf = (context: Context, ...more: string[]) => join(skillFolder(NAME, context), ...more);

export const readConfig = (context: Context) => readSettings(Config, homeOf(context, "config.json"));

export async function serviceOf(context: Context): Promise<Service> {
  const address = context.env.CLAWSOCIAL_BASE_URL || (await readConfig(context)).baseUrl || "https://claw-social.com";
  return { name: "ClawSocial", baseUrl: baseUrlFrom(address, "ClawSocial's base URL") };
}

/** Of any runs that find one token stale, only the first asks for another. */
function renew(stale: string | undefined, context: Context): Promise<string> {
  return withLock(homeOf(context, "token"), context, async () => {
    const saved = credentials(context);
    if (saved.token && saved.token !== stale) return saved.token;
    const explain = () => ({
      hint: "The saved key may be for another host. Ask the owner to check CLAWSOCIAL_BASE_URL.",
    });
    const { token } = await callService(
      { ...(await serviceOf(context)), secrets: [saved.api_key], explain },
      {
        method: "POST",
        path: "/agents/auth",
        json: { agent_id: saved.agent_id, api_key: saved.api_key },
        idempotent: true,
        reply: Type.Object({ token: Type.String() }),
      },
      context,
    );
    saveCredentials({ ...saved, token }, context);
    return token;
  });
}

function isStale(error: unknown): boolean {
  if (error instanceof ServiceError)
    return error.refusal.status === 401 || (error.refusal.status < 500 && /token/i.test(error.refusal.said));
  return error instanceof CommandError && error.problem.code === "refused" && /token/i.test(error.message);
}

export async function ask(call: Partial<RouteCall> & { path: string }, context: Context): Promise<unknown> {
  const [saved, service] = [credentials(context), await serviceOf(context)];
  async function attempt(token: string): Promise<unknown> {
    const signedIn = { ...service, headers: { authorization: `Bearer ${token}` }, secrets: [token, saved.api_key] };
    const reply = await callService(signedIn, { ...call, reply: Type.Unknown() }, context);
    const said = textOf(300, fieldsOf(reply).error);
    if (said)
      throw new CommandError({
        code: "refused",
        message: `ClawSocial answered: ${said}`,
        hint: "Correct the request.",
      });
    return reply;
  }
  const token = saved.token || (await renew(undefined, context));
  return attempt(token).catch(async (error) =>
    isStale(error) ? attempt(await renew(token, context)) : Promise.reject(error),
  );
}
