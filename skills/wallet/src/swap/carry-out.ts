import { unlock } from "@clawkit/keys/accounts";
import { CommandError, toProblem } from "@clawkit/runtime";
import { withinBudget } from "../chain/fees.ts";
import { simulate } from "../pay/checks.ts";
import { pay } from "../pay/payment.ts";
import type { Intent, Session } from "../pay/session.ts";
import { approve, awaitAllowance } from "./approval.ts";
import { calldataFor, quote, type Terms } from "./quote.ts";

interface Steps {
  approvals: Intent[];
  intent: Intent;
  terms: Terms;
  /** For the fees of all the steps together. */
  budget: bigint;
}

export async function carryOut(session: Session, { approvals, intent, terms, budget }: Steps, plan?: string) {
  const { context, network, node } = session;
  const account = await unlock(session.signer, context);
  let left = budget;
  let approved: string | undefined;
  try {
    for (const approval of approvals) {
      const { hash, receipt } = await approve(session, account, approval, left);
      left -= BigInt(receipt?.fee ?? 0);
      approved = hash;
    }
    if (approved) await Promise.all(intent.spends.map((spend) => awaitAllowance(session, spend)));
    // A route lasts half a minute, and an approval may have taken longer.
    const { call } = approved
      ? await calldataFor(network, await quote(network, terms, context), terms, context)
      : intent;
    return await pay(
      session,
      account,
      { ...intent, call },
      withinBudget(await simulate(session, { call }), left, node),
      plan,
    );
  } catch (error) {
    const problem = toProblem(error);
    if (!approved) throw error;
    throw new CommandError({
      ...problem,
      message: `The approval ${approved} was mined and stands, but the swap was not made. ${problem.message}`,
    });
  }
}
