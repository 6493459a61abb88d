import { oneLine, usageError } from "@clawkit/runtime";
import { type Address, getAddress } from "viem";

/** Stands for a chain's own coin where an address is needed. */
export const NATIVE = "0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE";

export const sameAddress = (a?: string | null, b?: string | null) => !!a && a.toLowerCase() === b?.toLowerCase();

/** Mixed case is a checksum, and must be right. `name` says where it was written. */
export function parseAddress(written: string, name: string): Address {
  const text = written.trim();
  if (!/^0x[\da-fA-F]{40}$/.test(text)) {
    // It may be a key or a phrase that was put in the wrong place.
    const shown = /[\da-f]{50}|\s\S+\s\S+\s/i.test(text) ? "" : `, "${oneLine(text, 50)}",`;
    throw usageError("bad_address", `${name}${shown} is not an address.`, "An address is 0x and 40 hex digits.");
  }
  const address = getAddress(text);
  if (address === text || !/[a-f]/.test(text) || !/[A-F]/.test(text)) return address;
  throw usageError(
    "bad_checksum",
    `${name}, ${text}, fails its checksum, so a character is probably wrong.`,
    "Copy it again from its source. Do not change its case to get past this.",
  );
}

/** People compare the two ends of an address, and thieves make addresses whose ends match. */
export function looksLike(a: string, b: string): boolean {
  const ends = (address: string) => (address.slice(2, 5) + address.slice(-3)).toLowerCase();
  return !sameAddress(a, b) && ends(a) === ends(b);
}
