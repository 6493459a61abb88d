import type { Context, Plan, Replied } from "@clawkit/runtime";
import { ask, L } from "../api/client.ts";
import { fieldsOf } from "../fields.ts";
import { openGrid } from "../local/config.ts";
import type { Proposal } from "../market/requests.ts";
import { isSolanaAddress } from "./values.ts";

/** The wallet's reply has no documented shape. It is shown as it is, and the plan is tied to the addresses in it. */
export async function planPayout(amount: number | undefined, context: Context): Promise<Plan<Proposal, Replied>> {
  const grid = await openGrid(context);
  const wallet = fieldsOf(await ask(grid, { path: `${L}/wallet` }));
  const summary = `Withdraw ${amount ? `$${amount}` : "the whole balance"} to the address of this wallet:`;
  return {
    preview: { summary, details: wallet },
    basis: [summary, JSON.stringify(wallet).split('"').filter(isSolanaAddress)],
    run: async () => ({
      data: { reply: await ask(grid, { method: "POST", path: `${L}/payout/request`, json: { amount } }) },
    }),
  };
}
