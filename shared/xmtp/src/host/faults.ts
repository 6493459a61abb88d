import { CommandError, causeOf, oneLine, type Problem, toProblem } from "@clawkit/runtime";
import type { Network } from "./wire.ts";

const KINDS: [RegExp, Omit<Problem, "message">][] = [
  [
    /already registered \d+\/\d+ installations|too many installations/i,
    { code: "too_many_installations", hint: "List the installations, and revoke those that the owner no longer uses." },
  ],
  [
    /PRAGMA key|not a database|malformed|sqlcipher/i,
    {
      code: "bad_database",
      hint: "The database is damaged, or has another key. It was left as it is. Moving it away starts a new installation, without the old messages.",
    },
  ],
  [
    /connect|transport|unavailable|dns|timed? ?out|deadline/i,
    {
      code: "network_error",
      retryable: true,
      hint: "Retry. If it persists, the network may have moved: the owner can set baseUrl or gatewayUrl.",
    },
  ],
];

/** Gives the SDK's errors a code and a next step. */
export function explain(error: unknown, { env, baseUrl }: Network): Problem {
  if (error instanceof CommandError || (error as NodeJS.ErrnoException).syscall) return toProblem(error);
  const said = causeOf(error);
  const [, kind = { code: "xmtp_error", hint: "Retry, or tell the owner." }] =
    KINDS.find(([pattern]) => pattern.test(said)) ?? [];
  return { ...kind, message: `XMTP (${baseUrl ? new URL(baseUrl).origin : env}) failed: ${oneLine(said, 300)}` };
}
