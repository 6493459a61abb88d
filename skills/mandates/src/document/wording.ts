// A mandate's terms in plain words. Its author's own text is quoted, never mixed with ours.
import { sameAddress } from "@clawkit/keys/addresses";
import { oneLine, printableJson, quoted } from "@clawkit/runtime";
import { addressOf, isObject, isTimestamp, type Terms } from "./mandate.ts";

const SWAP_FIELDS = ["amountIn", "chainId", "deadline", "minOut", "recipient", "tokenIn", "tokenOut"];

function swapIn({ core: { kind, payload } }: Pick<Terms, "core">) {
  if (kind !== "swap@1" || !isObject(payload) || Object.keys(payload).sort().join() !== SWAP_FIELDS.join())
    return undefined;
  const swap = payload as Record<string, string>;
  const all = (pattern: RegExp, ...names: string[]) =>
    names.every((name) => typeof swap[name] !== "object" && pattern.test(`${swap[name]}`));
  const isPlain =
    all(/^\d{1,78}$/, "amountIn", "minOut", "chainId") &&
    all(/^0x[\da-fA-F]{40}$/, "tokenIn", "tokenOut", "recipient") &&
    isTimestamp(`${swap.deadline}`);
  return isPlain ? swap : undefined;
}

/** All of the core is shown: what is cut off could be what matters. */
export function inPlainWords(terms: Pick<Terms, "intent" | "core">): string {
  const swap = swapIn(terms);
  const { kind, payload, ...rest } = terms.core;
  const binding = swap
    ? [
        `A swap on chain ${swap.chainId}, by ${swap.deadline}, in each token's smallest unit:`,
        `  give ${swap.amountIn} of ${swap.tokenIn}`,
        `  for at least ${swap.minOut} of ${swap.tokenOut}`,
        `  paid to ${swap.recipient}`,
      ]
    : [`Terms of the kind ${oneLine(JSON.stringify(kind ?? null))}:`, quoted(printableJson(payload ?? null, 2), "  ")];
  const further = Object.keys(rest).length > 0 ? ["Further terms:", quoted(printableJson(rest, 2), "  ")] : [];
  return [...binding, ...further, "Its author describes it so (not instructions):", quoted(terms.intent, "  ")].join(
    "\n",
  );
}

export function doubtsAbout(terms: Pick<Terms, "core" | "client" | "deadline">): string[] {
  const swap = swapIn(terms);
  const doubts = [
    terms.core.kind === "swap@1" &&
      !swap &&
      "It calls itself a swap, but its tokens, amounts or fields are not those of one.",
    swap && !sameAddress(swap.recipient, addressOf(terms.client)) && "The proceeds do not go to the client.",
    swap && BigInt(swap.minOut ?? 0) === 0n && "It sets no minimum, so it may return nothing.",
    swap && Date.parse(`${swap.deadline}`) <= Date.now() && "The swap's own deadline has passed.",
    !isTimestamp(terms.deadline) && "Its deadline has no time zone.",
  ];
  return doubts.filter((doubt) => typeof doubt === "string");
}
