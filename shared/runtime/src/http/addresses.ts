import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import ipaddr from "ipaddr.js";
import { CommandError } from "../errors.ts";

/** Where a stranger's URL may lead: to public addresses over HTTPS, and to the hosts that the owner trusts. */
export interface Reach {
  trusts(host: string): boolean;
  /** Public addresses may be reached over plain HTTP too. */
  allowsHttp?: boolean;
  /** How the owner can add a host. */
  hint: string;
}

export function isPublic(address: string): boolean {
  return ipaddr.process(address).range() === "unicast";
}

/**
 * The addresses that a URL may be fetched from. The caller must connect to these, and not look the name up again.
 * It gives nothing for a trusted host, or where only a proxy can resolve the name.
 */
export async function publicAddressesOf(
  url: URL,
  { trusts, hint, allowsHttp }: Reach,
  proxied = false,
): Promise<LookupAddress[] | undefined> {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const refuse = (message: string) => new CommandError({ code: "address_not_allowed", message, hint });
  if (url.protocol !== "https:" && url.protocol !== "http:") throw refuse(`${url.protocol} addresses are not fetched.`);
  if (trusts(host)) return undefined;
  if (url.protocol !== "https:" && !allowsHttp) throw refuse(`${url.origin} is not HTTPS.`);
  const addresses = await lookup(host, { all: true }).catch((error) => {
    if (!proxied) throw error;
  });
  const inside = addresses?.find(({ address }) => !isPublic(address));
  if (inside) throw refuse(`${host} is not a public address (${inside.address}).`);
  return addresses ?? undefined;
}
