import { looksLike } from "@clawkit/keys/addresses";
import { count } from "@clawkit/runtime";
import { formatUnits } from "viem";
import type { Payment } from "../ledger/journal.ts";
import { ageOf } from "../ledger/settle.ts";
import type { Intent, Session } from "./session.ts";

const RECENT_MS = 3_600_000;

export interface Preview {
  summary: string;
  chainName: string;
  chainId: number;
  network: string;
  address: string;
  /** The most that it may cost, in the chain's coin. Confirming never offers more. */
  maxFee: string;
  feeSymbol: string;
  firstTimeRecipient: boolean;
  /** Further lines, as a label and its text. */
  details: [string, string][];
  warnings: string[];
  /** Of a swap, in the smallest unit. */
  minimumRaw?: string;
}

function recipientWarnings({ from }: Session, recipient: string, paid: readonly string[]): string[] {
  if (recipient === from) return ["The recipient is this wallet itself."];
  if (paid.includes(recipient)) return [];
  const twin = [from, ...paid].find((address) => looksLike(address, recipient));
  return [
    `First-time recipient: ${recipient} has not been paid from here on this chain.`,
    ...(twin ? [`It starts and ends like ${twin}, but is another address. That is a common fraud.`] : []),
  ];
}

export function previewOf(
  session: Session,
  intent: Pick<Intent, "summary" | "fields" | "recipients" | "warnings"> & { digest?: string },
  fee: bigint,
  payments: readonly Payment[],
  details: Preview["details"] = [],
): Preview {
  const { network, from } = session;
  const here = payments.filter(({ chainId }) => chainId === network.id);
  const confirmed = here.filter(({ state }) => state === "confirmed");
  const paid = confirmed.flatMap(({ recipients }) => recipients as string[]);
  const again = confirmed.findLast((payment) => payment.digest === intent.digest && ageOf(payment) < RECENT_MS);
  const ahead = here.filter((payment) => intent.digest && payment.state === "pending" && payment.from === from).length;
  return {
    ...intent.fields,
    summary: intent.summary,
    chainName: network.name,
    chainId: network.id,
    network: network.kind,
    address: from,
    maxFee: formatUnits(fee, 18),
    feeSymbol: network.symbol,
    firstTimeRecipient: intent.recipients.some((recipient) => !paid.includes(recipient)),
    details,
    warnings: [
      ...intent.recipients.flatMap((recipient) => recipientWarnings(session, recipient, paid)),
      ...intent.warnings,
      ...(again ? [`The same was done within the hour, as ${again.hash}.`] : []),
      ...(ahead ? [`It will wait behind ${count(ahead, "pending transaction")}.`] : []),
    ],
  };
}
