import {
  CommandError,
  type Context,
  fieldsOf,
  HIDDEN,
  hideSecretFields,
  type RouteCall,
  Type,
  textOf,
  usageError,
} from "@clawkit/runtime";
import { callService, type Reply, type Service, ServiceError } from "@clawkit/runtime/http";
import { writeState } from "@clawkit/runtime/state";
import { type Access, accessFor, homeOf, readConfig, type Terms } from "./access.ts";
import { explain } from "./refusals.ts";

/** These have a token inside them. */
const SECRET_LINKS = ["controlUiUrl"];
/** Provisioning waits for a container. */
const TIMEOUT_MS = 120_000;

const serviceOf = (access: Access, sent: string[]): Service => ({
  name: "Agentbot",
  baseUrl: access.baseUrl,
  headers: access.headers,
  secrets: [access.secret, ...sent],
  explain: (refusal) => explain(refusal, access),
});

export async function csrfHeader(
  service: Service,
  context: Context,
  onReply?: (reply: Reply) => void,
): Promise<Record<string, string>> {
  const { header } = await callService(
    service,
    { path: "/api/auth/csrf", onReply, reply: Type.Object({ header: Type.String() }) },
    context,
  );
  return { "x-csrf-token": header };
}

async function planHeaders(context: Context): Promise<Record<string, string>> {
  const { plan, subscriptionId } = await readConfig(context);
  if (plan && subscriptionId) return { "x-user-plan": plan, "x-stripe-subscription-id": subscriptionId };
  throw new CommandError({
    code: "no_plan",
    message: "That needs the account's plan and subscription.",
    hint: `Ask the owner to set \`plan\` and \`subscriptionId\` in ${homeOf(context, "config.json")}.`,
  });
}

export async function requireAccess(terms: Terms | undefined, context: Context): Promise<void> {
  await accessFor(terms ?? {}, context);
  if (terms?.metered) await planHeaders(context);
}

export async function ask(
  { terms = {}, secrets = [], ...call }: Partial<RouteCall<Terms>> & { path: string },
  context: Context,
): Promise<unknown> {
  if (JSON.stringify(call.json ?? "").includes(`"${HIDDEN}"`))
    throw usageError(
      "usage",
      `It has the value "${HIDDEN}", which stands for a secret that was not shown, and would replace it.`,
      "Put the real value in a file, or leave that field out.",
    );
  const access = await accessFor(terms, context);
  const service = serviceOf(access, secrets);
  const id = call.path.split("/")[3] ?? "";
  const path = access.by === "operator" && terms.orBackend ? terms.orBackend.replace(":id", () => id) : call.path;
  const keptIn = homeOf(context, "secrets", `${path.replace(/\W+/g, "-").slice(1)}-${Date.now()}.json`);
  const onReply = ({ status, body }: Reply) =>
    void (terms.keeps && status < 300 && writeState(keptIn, 1, { reply: body.toString() }));
  const send = async (more: Record<string, string> = {}) => {
    const headers = { ...(terms.metered && (await planHeaders(context))), ...more };
    // A 429 here is mostly a quota, which waiting will not lift.
    return callService(
      service,
      { ...call, path, headers, onReply, stopsAt429: true, timeoutMs: TIMEOUT_MS, reply: Type.Unknown() },
      context,
    );
  };
  const sent = await send().catch(async (error) => {
    const wantsToken =
      error instanceof ServiceError && error.refusal.status === 403 && /csrf/i.test(error.refusal.said);
    return wantsToken ? send(await csrfHeader(service, context)) : Promise.reject(error);
  });
  const reply = hideSecretFields(sent, SECRET_LINKS);
  const { success, error, status, health } = fieldsOf(reply);
  if (success === false)
    throw new CommandError({
      code: "refused",
      message: `Agentbot could not do it: ${textOf(300, error, status) || "it gave no reason"}.`,
      hint: "`health backend` or `health services` may show why.",
    });
  if (health === "unhealthy" && path === "/api/health")
    throw new CommandError({
      code: "unhealthy",
      message: "Agentbot says that it is unhealthy.",
      hint: "Try again later.",
      retryable: true,
    });
  const { wrappedIn } = terms;
  const wrapped = wrappedIn && !(wrappedIn in fieldsOf(reply)) ? { [wrappedIn]: reply } : reply;
  return terms.keeps ? { ...fieldsOf(wrapped), secretsKeptIn: keptIn } : wrapped;
}
