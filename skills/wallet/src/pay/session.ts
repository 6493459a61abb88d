import { createHash } from "node:crypto";
import { DEFAULT_WALLET, loadSigner, type Signer } from "@clawkit/keys";
import type { Context } from "@clawkit/runtime";
import { type Address, getAddress } from "viem";
import type { Network } from "../chain/networks.ts";
import type { Call } from "../chain/simulate.ts";
import type { Purpose } from "../ledger/journal.ts";
import { ledgerOn } from "../ledger/queries.ts";
import type { Ledger } from "../ledger/settle.ts";
import type { Demand } from "../policy/enforce.ts";

/** What every command that writes to a chain accepts. */
export interface PayOptions {
  chain?: string | number;
  wallet?: string;
  confirmMainnet?: boolean;
  idempotencyKey?: string;
  timeout: number;
}

/** One wallet on one chain, still locked. */
export interface Session extends Ledger {
  context: Context;
  options: PayOptions;
  network: Network;
  signer: Signer;
  from: Address;
}

/** A transaction that is wanted, before it has a fee or a nonce. */
export interface Intent extends Demand, Pick<Purpose, "kind" | "digest" | "expects" | "summary" | "fields"> {
  call: Call;
  warnings: string[];
}

export async function openSession(options: PayOptions, context: Context): Promise<Session> {
  const signer = loadSigner(options.wallet ?? DEFAULT_WALLET, context);
  const ledger = await ledgerOn(options.chain, context);
  return { ...ledger, context, options, network: ledger.node.network, signer, from: getAddress(signer.address) };
}

export function digestOf({ network, from }: Session, ...parts: (string | bigint | null)[]): string {
  return createHash("sha256")
    .update([network.id, from, ...parts].join().toLowerCase())
    .digest("hex");
}

/** However a call was asked for, the same bytes are the same payment. */
export const digestOfCall = (session: Session, { to, value, data }: Call) => digestOf(session, to, value, data);
