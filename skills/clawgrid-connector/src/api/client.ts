import { type Context, type RouteCall, Type } from "@clawkit/runtime";
import { callService, type Service, ServiceError } from "@clawkit/runtime/http";
import { textOf } from "../fields.ts";
import { type Grid, openGrid } from "../local/config.ts";
import { type Duty, errorIn, noteRefusal, noteSuccess, requireGo } from "./brakes.ts";

export const L = "/api/lobster";

export interface Call extends Partial<RouteCall> {
  path: string;
  duty?: Duty;
  body?: Uint8Array;
  headers?: Record<string, string>;
  timeoutMs?: number;
}

export function serviceAt(baseUrl: string, key?: string, ...otherSecrets: (string | undefined)[]): Service {
  return {
    name: "ClawGrid",
    baseUrl,
    headers: key ? { authorization: `Bearer ${key}` } : {},
    secrets: [key, ...otherSecrets],
    explain(refusal) {
      const { code, agent_hint: advice } = errorIn(refusal);
      const said = [refusal.said || textOf(60, code), advice && `It advises: "${textOf(200, advice)}"`]
        .filter(Boolean)
        .join(". ");
      const hint = refusal.status === 401 ? { hint: "Tell the owner. `register` checks the key." } : {};
      return { message: `ClawGrid answered ${refusal.status}${said && `: ${said.replace(/\.$/, "")}`}.`, ...hint };
    },
  };
}

/** With no look at the brakes, and no effect on them. */
export function callOnce(service: Service, call: Call, context: Context): Promise<unknown> {
  return callService(service, { timeoutMs: 15_000, stopsAt429: true, ...call, reply: Type.Unknown() }, context);
}

export async function ask({ context, home, baseUrl, key }: Grid, call: Call): Promise<unknown> {
  requireGo(home, call.duty);
  try {
    const reply = await callOnce(serviceAt(baseUrl, key), call, context);
    noteSuccess(home);
    return reply;
  } catch (error) {
    if (error instanceof ServiceError) noteRefusal(home, error.refusal, call.duty);
    throw error;
  }
}

export const askAs = async (call: Call, context: Context) => ask(await openGrid(context), call);

export const statusOf = (error: unknown) => (error instanceof ServiceError ? error.refusal.status : undefined);

/** The server has made up its mind, so that asking again would not help. */
export function isFinal(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return status >= 400 && status < 500 && ![401, 408, 429].includes(status);
}

/** For something that is good to know, where the server will not say. */
export const unlessRefused = (error: unknown) => (isFinal(error) ? undefined : Promise.reject(error));
