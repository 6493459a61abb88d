import { walletHome } from "@clawkit/keys";
import type { Context } from "@clawkit/runtime";
import { formatUnits } from "viem";
import { chainById } from "../chain/chains.ts";
import { allNetworks } from "../chain/networks.ts";
import { readPayments } from "../ledger/journal.ts";
import { largest } from "../values/amounts.ts";
import { CAP_DECIMALS, loadPolicy } from "./policy.ts";
import { spentToday } from "./spending.ts";

const show = (amount?: bigint) => (amount === undefined ? null : formatUnits(amount, CAP_DECIMALS));

/** The policy in force. A limit that spans chains shows what is left on the current one, or else on the mainnets. */
export async function policyOverview(context: Context) {
  const { path, limits, chains, recipients = null, contracts = null, ...rest } = await loadPolicy(context);
  const payments = readPayments(walletHome(context));
  const current = (await allNetworks(context)).find((network) => network.current);
  return {
    policyFile: path,
    limits: limits.map((limit) => {
      const like = typeof limit.chain === "number" ? chainById(limit.chain) : (!limit.chain && current) || chainById(1);
      const spent = spentToday(limit, like, payments);
      return {
        chain: typeof limit.chain === "number" ? like.name : (limit.chain ?? "every chain"),
        asset: limit.asset,
        perTransfer: show(limit.perTransfer),
        perDay: show(limit.perDay),
        maxFee: show(limit.maxFee),
        spentToday: show(spent),
        leftToday: show(limit.perDay && largest(0n, limit.perDay - spent)),
      };
    }),
    chains: chains?.map((id) => chainById(id).name) ?? null,
    recipients,
    contracts,
    ...rest,
  };
}
