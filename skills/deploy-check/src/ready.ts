// The gate for CI. Its exit codes are those of the deployment's own readiness script.
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { CommandError, type Context, skillFolder, textOf, toProblem, usageError } from "@clawkit/runtime";
import { NetworkError } from "@clawkit/runtime/http";
import { makePrivateFolder } from "@clawkit/runtime/state";
import { askForReport, type Deployment } from "./client.ts";
import { judgePreflight, judgeVerification, type Mode, outcomeOf } from "./verdicts.ts";

const NO_CONNECTION = 3;
const BAD_REPLY = 4;

interface Wish {
  mode?: Mode;
  preflightOnly?: boolean;
  expectStore?: string;
  expectAiGatewayAuth?: string;
}

/** A destructive run is logged first. If that failed later it would exit 1, which a pipeline takes for a bad deployment. */
export function requireAuditLog(context: Context): void {
  const folder = skillFolder("deploy-check", context);
  try {
    makePrivateFolder(folder);
    closeSync(openSync(join(folder, "audit.jsonl"), "a+", 0o600));
  } catch (error) {
    throw usageError(
      "io_error",
      `The audit log cannot be written, so nothing was tested. ${toProblem(error).message}`,
      "Set HOME or OPENCLAW_STATE_DIR to a folder that can be written.",
    );
  }
}

export async function ready(
  deployment: Deployment,
  { mode = "safe", preflightOnly, expectStore, expectAiGatewayAuth }: Wish,
) {
  const call = preflightOnly
    ? { path: "/api/admin/preflight" }
    : ({ method: "POST", path: "/api/admin/launch-verify", json: { mode } } as const);
  const reply = await askForReport(deployment, call).catch((error) => {
    throw new CommandError({ exit: error instanceof NetworkError ? NO_CONNECTION : BAD_REPLY, ...toProblem(error) });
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
