import { parseAddress } from "@clawkit/keys/addresses";
import { type Context, oneLine, usageError } from "@clawkit/runtime";
import type { Address } from "viem";
import type { Chain } from "./chains.ts";

export const isName = (text: string) => /^[^\s.]+(?:\.[^\s.]+)*\.\p{L}[^\s.]+$/u.test(text.trim());

/** The address that was written out, or that an ENS name gives for a chain. */
export async function addressNamed(
  text: string,
  role: string,
  chain: Chain | undefined,
  context: Context,
): Promise<Address> {
  if (!isName(text)) return parseAddress(text, role);
  // Other scripts hold letters that look like these, and a preview could not show the difference.
  if (/[^\w.-]/.test(text.trim()))
    throw usageError(
      "bad_name",
      `${role}, "${oneLine(text, 60)}", has characters other than a-z, digits, - and _.`,
      "Such a name may imitate another. Ask for the address itself.",
    );
  return (await import("./ens.ts")).resolveName(text.trim().toLowerCase(), chain, context);
}
