// The gate for CI. Its exit codes are those of the deployment's own readiness script.
import { CommandError, textOf, toProblem } from "@clawkit/runtime";
import { NetworkError } from "@clawkit/runtime/http";
import { ask, type Deployment } from "./client.ts";
import { judgePreflight, judgeVerification, type Mode, outcomeOf } from "./verdicts.ts";

const NO_CONNECTION = 3;
const BAD_REPLY = 4;

interface Wish {
  mode?: Mode;
  preflightOnly?: boolean;
  expectStore?: string;
  expectAiGatewayAuth?: string;
}

export async function ready(
  deployment: Deployment,
  { mode = "safe", preflightOnly, expectStore, expectAiGatewayAuth }: Wish,
) {
  const call = preflightOnly
    ? { path: "/api/admin/preflight" }
    : ({ method: "POST", path: "/api/admin/launch-verify", json: { mode } } as const);
  const reply = await ask(deployment, call).catch((error) => {
    throw new CommandError({ ...toProblem(error), exit: error instanceof NetworkError ? NO_CONNECTION : BAD_REPLY });
  });
  if (typeof reply.ok !== "boolean")
    throw new CommandError({
      code: "bad_reply",
      message: "The reply has no verdict in it.",
      hint: "Check that this is an OpenClaw deployment.",
      exit: BAD_REPLY,
    });
  const verdict = preflightOnly ? judgePreflight(reply) : judgeVerification(reply, mode);
  for (const [name, wanted] of Object.entries({ storeBackend: expectStore, aiGatewayAuth: expectAiGatewayAuth }))
    if (wanted && reply[name] !== wanted)
      verdict.failures.push(`${name} is ${textOf(40, reply[name]) || "not given"}, and not ${wanted}`);
  return outcomeOf(verdict);
}
