// The owner's cap. A cost is written down before it is paid, and taken back only if Aiins plainly refused.
import { existsSync } from "node:fs";
import { type Context, count, type Plan, type Proposal, toProblem, writeFileAtomic } from "@clawkit/runtime";
import { ServiceError } from "@clawkit/runtime/http";
import { appendRecord, makePrivateFolder, readRecords } from "@clawkit/runtime/state";
import { homeOf, readConfig } from "./client.ts";

const DAY_MS = 86_400_000;

interface Cost {
  tokens: number;
  /** What it is held for, if it is taken once however often it is offered. */
  deposit?: string;
}

type Charge = Cost & { time: string };

export const spentSince = (charges: Charge[], since: number) =>
  charges.reduce((sum, { time, tokens }) => sum + (Date.parse(time) > since ? tokens : 0), 0);

/** The caller holds the skill's lock. */
export async function withinCap(
  plan: Plan<Proposal>,
  { tokens, deposit }: Cost,
  context: Context,
): Promise<Plan<Proposal>> {
  const path = homeOf(context, "spending.jsonl");
  const [, ...charges] = readRecords<object, Charge>(path, 1) ?? [];
  const { dailyTokenCap: cap } = await readConfig(context);
  const since = Date.now() - DAY_MS;
  const left = Math.max(0, cap - spentSince(charges, since));
  const held = spentSince(
    charges.filter((charge) => deposit && charge.deposit === deposit),
    since,
  );
  const due = Math.max(0, tokens - held);
  const counted = held > 0 ? `, with ${held} counted already` : "";
  const preview = {
    ...plan.preview,
    summary: `${plan.preview.summary} It costs ${count(tokens, "token")}${counted}; ${left} of the daily ${cap} are left.`,
    cost: tokens,
  };
  const hint = `Tell the owner. Only they may raise dailyTokenCap in ${homeOf(context, "config.json")}.`;
  return {
    preview,
    basis: [plan.basis, tokens],
    problem:
      due > left
        ? {
            code: "over_cap",
            message: `That costs ${count(due, "token")}, and the owner's cap leaves ${left}.`,
            hint,
          }
        : undefined,
    async run() {
      const time = new Date().toISOString();
      makePrivateFolder(homeOf(context));
      if (!existsSync(path)) writeFileAtomic(path, '{"version":1}\n', 0o600);
      appendRecord(path, { time, tokens: due, deposit });
      return plan.run().catch((error) => {
        const wasRefused =
          error instanceof ServiceError
            ? error.refusal.status < 500
            : ["network_error", "not_registered"].includes(toProblem(error).code);
        if (wasRefused) appendRecord(path, { time, tokens: -due, deposit });
        throw error;
      });
    },
  };
}
