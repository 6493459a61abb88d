import { DEFAULT_WALLET, loadSigner, walletNames } from "@clawkit/keys";
import { CommandError, type Context, oneLine, type Plan, usageError } from "@clawkit/runtime";
import {
  type AbiFunction,
  type Address,
  decodeAbiParameters,
  erc20Abi,
  formatUnits,
  type Hex,
  size,
  toFunctionSelector,
  toFunctionSignature,
} from "viem";
import { coinOf, tokenNamed } from "../chain/assets.ts";
import { addressNamed } from "../chain/names.ts";
import type { Node } from "../chain/node.ts";
import { type Call, dryRun, isRead } from "../chain/simulate.ts";
import type { PaymentReply } from "../ledger/outcome.ts";
import { ledgerOn } from "../ledger/queries.ts";
import { ROUTER } from "../swap/calldata.ts";
import { parseAmount, showAmount } from "../values/amounts.ts";
import { encodeCall, parseSignature, plain } from "../values/calls.ts";
import { effectsOf } from "./effects.ts";
import { planPayment } from "./payment.ts";
import type { Preview } from "./preview.ts";
import { digestOfCall, openSession, type PayOptions } from "./session.ts";

interface ContractCall extends PayOptions {
  address: string;
  function: string;
  args?: string[];
  value?: string;
  mode?: "read" | "write";
}

export interface Reading {
  mode: "read";
  chain: string | number;
  contract: Address;
  function: string;
  result: unknown;
  raw: Hex;
}

const standardFor = (item: AbiFunction) =>
  erc20Abi.find(
    (each): each is typeof each & AbiFunction =>
      each.type === "function" && toFunctionSelector(each) === toFunctionSelector(item),
  );

async function modeOf(node: Node, item: AbiFunction, call: Call): Promise<"read" | "write"> {
  const isView = ({ stateMutability }: AbiFunction) => stateMutability === "view" || stateMutability === "pure";
  const standard = standardFor(item);
  if (isView(item) || standard) return isView(item) || (standard && isView(standard)) ? "read" : "write";
  return call.value === 0n && (await isRead(node, call)) ? "read" : "write";
}

function decodeResult(item: AbiFunction, raw: Hex): { result: unknown; next?: string } {
  const outputs = item.outputs.length > 0 ? item.outputs : standardFor(item)?.outputs;
  const next = 'To decode it, add what it returns to the signature, as in "owner() returns (address)".';
  if (!outputs) return { result: size(raw) === 32 ? String(BigInt(raw)) : raw, next };
  try {
    const values = decodeAbiParameters(outputs, raw);
    return { result: plain(values.length === 1 ? values[0] : values) };
  } catch {
    return { result: raw, next: "The answer does not have the types in the signature, so it is shown as bytes." };
  }
}

export async function planContractCall(
  input: ContractCall,
  context: Context,
  shown?: Preview,
): Promise<Plan<Preview | object, PaymentReply | Reading>> {
  const item = parseSignature(input.function);
  const { data, args } = encodeCall(item, input.args ?? []);
  const { node } = await ledgerOn(input.chain, context);
  const { network } = node;
  const to =
    (network.tokens?.[input.address.toUpperCase()] && tokenNamed(input.address, network)) ||
    (await addressNamed(input.address, "The contract", network, context));
  const call = { to, data, value: parseAmount(input.value ?? "0", coinOf(network), "--value") };
  if ((await node.ask("eth_getCode", to, "latest")) === "0x")
    throw new CommandError({
      code: "not_a_contract",
      message: `There is no contract at ${to} on ${network.name}.`,
      hint: "Check the address and the chain.",
    });
  const fields = { chain: network.label, contract: to, function: toFunctionSignature(item) };

  if ((shown ? "write" : (input.mode ?? (await modeOf(node, item, call)))) === "read") {
    const wallet = input.wallet ?? walletNames(context).find((name) => name === DEFAULT_WALLET);
    const run = async () => {
      const raw = await dryRun(node, wallet ? loadSigner(wallet, context).address : undefined, call);
      const { result, next = "It was only read, and nothing was sent." } = decodeResult(item, raw);
      return { data: { mode: "read" as const, ...fields, result, raw }, next };
    };
    return { preview: {}, harmless: true, run };
  }

  if (to === ROUTER)
    throw usageError("usage", "A call to the swap router would skip the checks on its calldata.", "Use `swap`.");
  const session = await openSession(input, context);
  return planPayment(session, digestOfCall(session, call), shown, async () => {
    const { traced, ...demand } = await effectsOf(session, call);
    const values = plain(args) as unknown[];
    const effects = demand.spends.map(
      (spend) => `${spend.isApproval ? "approving" : "spending"} ${showAmount(spend.amount, spend)}`,
    );
    return {
      ...demand,
      kind: "contract",
      call,
      summary: [`Call ${oneLine(fields.function, 120)} on ${to}`, ...effects].join(", "),
      fields: { mode: "write", ...fields, args: values, value: formatUnits(call.value, 18) },
      details: values.map((value, index) => [`Argument ${index + 1}`, oneLine(JSON.stringify(value), 400)]),
      warnings: traced
        ? []
        : ["This RPC cannot trace calls, so tokens that the contract takes under an earlier approval are not shown."],
    };
  });
}
