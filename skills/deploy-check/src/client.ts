import { type Context, type Fields, fieldsOf, hideSecretFields, Type, usageError } from "@clawkit/runtime";
import {
  baseUrlFrom,
  callService,
  type Refusal,
  type Service,
  type ServiceCall,
  ServiceError,
} from "@clawkit/runtime/http";

export interface Target {
  baseUrl?: string;
  adminSecret?: string;
  authCookie?: string;
  protectionBypass?: string;
  timeoutMs: number;
}

export type Deployment = Service & { timeoutMs: number; context: Context };

function explain({ status, body }: Refusal) {
  if (status !== 401 && status !== 403) return undefined;
  // The application refuses in JSON, and Vercel's own protection with a page.
  return {
    hint:
      body === undefined
        ? "Vercel's deployment protection is in the way. Set VERCEL_AUTOMATION_BYPASS_SECRET."
        : "Check ADMIN_SECRET, or the cookie, which lasts seven days.",
  };
}

export function deploymentOf(target: Target, context: Context): Deployment {
  const { env } = context;
  const configured = env.OPENCLAW_BASE_URL ? baseUrlFrom(env.OPENCLAW_BASE_URL, "OPENCLAW_BASE_URL") : undefined;
  const baseUrl = target.baseUrl ? baseUrlFrom(target.baseUrl, "--base-url") : configured;
  if (!baseUrl)
    throw usageError("no_base_url", "No deployment is named.", "Set OPENCLAW_BASE_URL, or give --base-url.");
  const { origin } = new URL(baseUrl);
  // The environment's secrets belong to the environment's deployment. A model's tool cannot choose where they go.
  const isTheirs = configured ? new URL(configured).origin === origin : context.caller !== "plugin";
  const secret = (given: string | undefined, stored: string | undefined) =>
    given?.trim() || (isTheirs && stored?.trim()) || undefined;
  const bearer = secret(target.adminSecret, target.authCookie ? undefined : env.ADMIN_SECRET);
  const cookie = secret(target.authCookie, env.SMOKE_AUTH_COOKIE)?.replace(/^(?![\w.-]+=.)/, "openclaw_admin=");
  const bypass = secret(target.protectionBypass, env.VERCEL_AUTOMATION_BYPASS_SECRET);
  if (!bearer && !cookie)
    throw usageError(
      "no_credentials",
      `There is no admin secret or cookie for ${origin}.`,
      `Set ADMIN_SECRET${isTheirs ? "" : ", with OPENCLAW_BASE_URL naming that deployment"}.`,
    );
  if ([bearer, cookie, bypass].some((each) => /[^\x20-\x7e]/.test(each ?? "")))
    throw usageError(
      "bad_credentials",
      "A secret or the cookie has a line break in it, or another character that a header cannot carry.",
      "Copy it again, as one line.",
    );
  const headers = {
    ...(bearer
      ? { authorization: `Bearer ${bearer}` }
      : { cookie: cookie ?? "", origin, "x-requested-with": "XMLHttpRequest" }),
    ...(bypass && { "x-vercel-protection-bypass": bypass }),
  };
  return {
    name: "The deployment",
    baseUrl,
    headers,
    secrets: [bearer, bypass, cookie?.replace(/^[^=]*=/, "")],
    explain,
    timeoutMs: target.timeoutMs,
    context,
  };
}

type Call = Omit<ServiceCall<Type.TSchema>, "reply">;

export async function ask(deployment: Deployment, call: Call): Promise<Fields> {
  const request = { timeoutMs: deployment.timeoutMs, ...call, reply: Type.Object({}) };
  return fieldsOf(hideSecretFields(await callService(deployment, request, deployment.context)));
}

/** The body of an error status, if it had one. */
export const refusalIn = (error: unknown): Fields =>
  error instanceof ServiceError ? fieldsOf(hideSecretFields(error.refusal.body)) : {};

/** A report of failed checks is an answer, even under an error status. */
export function askForReport(deployment: Deployment, call: Call): Promise<Fields> {
  return ask(deployment, call).catch((error) => {
    const report = refusalIn(error);
    const hasFailed = report.ok === false || report.status === "failed";
    if (hasFailed && [report.phases, report.checks].some(Array.isArray)) return report;
    throw error;
  });
}
