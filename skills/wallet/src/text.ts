// Results and previews as people read them.
import { quoted, table } from "@clawkit/runtime";
import type { Balance, Balances } from "./chain/balances.ts";
import type { Replacing, Stored } from "./keys/store.ts";
import type { PaymentReply } from "./ledger/outcome.ts";
import type { Status } from "./ledger/queries.ts";
import type { Preview } from "./pay/preview.ts";
import type { policyOverview } from "./policy/overview.ts";
import type { Quoted } from "./swap/swap.ts";

type Row = readonly [label: string, text: string | null | undefined];

const rows = (all: readonly Row[]) =>
  table(
    all.flatMap(([label, text]) => (text ? [[label, text]] : [])),
    "  ",
  );
const lines = (...parts: string[]) => parts.filter(Boolean).join("\n");
const warningLines = (warnings: string[]) => warnings.map((warning) => `Warning: ${warning}`);

export function previewText({
  summary,
  chainName,
  chainId,
  network,
  address,
  maxFee,
  feeSymbol,
  details,
  warnings,
}: Preview): string {
  const kind = network === "mainnet" ? "real money" : `${network}, no real money`;
  const facts: Row[] = [
    ["Chain", `${chainName} (${chainId}), ${kind}`],
    ["From", address],
    ...details,
    ["Fee", `at most ${maxFee} ${feeSymbol}`],
  ];
  return lines(summary, rows(facts), ...warningLines(warnings));
}

export function paymentText({
  duplicate,
  warnings = [],
  txStatus,
  summary,
  chainName,
  txHash,
  explorerUrl,
  fee,
  feeSymbol,
  received,
  receivedSymbol,
}: Status): string {
  return lines(
    `${duplicate ? `NOT SENT. An earlier one is ${txStatus}` : txStatus.toUpperCase()} on ${chainName}${summary ? `: ${summary}` : ""}`,
    rows([
      ["Hash", txHash],
      ["Received", received && `${received} ${receivedSymbol}`],
      ["Fee", fee && `${fee} ${feeSymbol}`],
      ["Explorer", explorerUrl],
    ]),
    ...warningLines(warnings),
  );
}

export function quoteText({ quote: { fromToken, toToken, minimumAmount, slippage } }: Quoted): string {
  return `${fromToken.amount} ${fromToken.symbol} buys about ${toToken.amount} ${toToken.symbol}, and at least ${minimumAmount} with ${slippage}% slippage.`;
}

export function balanceText(data: Balance | Balances): string {
  if (!("balances" in data))
    return lines(
      `${data.address} has ${data.formatted} ${data.symbol} on ${data.chainName}`,
      ...warningLines(data.warnings),
    );
  return lines(
    data.address,
    rows(
      data.balances.map((each) => [String(each.chain), each.success ? `${each.formatted} ${each.symbol}` : "unknown"]),
    ),
  );
}

export function historyText(transactions: PaymentReply[]): string {
  const entry = ({ signedAt, txStatus, chainName, summary, txHash }: PaymentReply) =>
    `${signedAt.slice(0, 16).replace("T", " ")} UTC  ${txStatus} on ${chainName}: ${summary}\n  ${txHash}`;
  return lines(...transactions.map(entry)) || "Nothing has been sent from here.";
}

export function policyText({
  limits,
  chains,
  recipients,
  contracts,
  maxSlippagePercent,
  signMessages,
}: Awaited<ReturnType<typeof policyOverview>>): string {
  const list = (items: string[] | null, absent: string) => (items ? items.join(", ") || "none" : absent);
  return lines(
    table([
      ["Asset", "On", "A transfer", "A day", "Left today", "A fee"],
      ...limits.map(({ asset, chain, perTransfer, perDay, leftToday, maxFee }) =>
        [asset, chain, perTransfer, perDay, leftToday, maxFee].map((cell) => cell ?? "-"),
      ),
    ]),
    "On a mainnet, no other asset can be spent.",
    rows([
      ["Chains", list(chains, "any")],
      ["Recipients", list(recipients, "any")],
      ["Contracts", list(contracts, recipients ? "only the swap router" : "on a mainnet, only the swap router")],
      ["Slippage", `at most ${maxSlippagePercent}%`],
      ["Messages", signMessages ? "may be signed" : "may not be signed"],
    ]),
  );
}

export function replacingText({ wallet, existingAddress, newAddress }: Replacing): string {
  return lines(
    `Replace the wallet "${wallet}" (${existingAddress ?? "whose file is damaged"}) with ${newAddress ?? "a new one"}.`,
    "Its funds stay at the old address, and its file is kept as a backup. To have both, give --wallet NAME instead.",
  );
}

export function storedText({ wallet, address, walletFile, policyFile, backupFile, configFile }: Stored): string {
  return lines(
    `The wallet "${wallet}" is ${address}`,
    rows([
      ["Key", walletFile],
      ["Limits", policyFile],
      ["Networks", configFile],
      ["Old key", backupFile],
    ]),
  );
}

export function signingText({ address, message }: { address: string; message: string }): string {
  return lines(`Sign this as ${address}. A signature can log in to a site, or agree to terms.`, quoted(message));
}
