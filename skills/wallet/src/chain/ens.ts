import { CommandError, type Context, oneLine } from "@clawkit/runtime";
import { request } from "@clawkit/runtime/http";
import { type Address, BaseError, createClient, custom, getAddress, type Hex } from "viem";
import { getEnsAddress } from "viem/actions";
import { toCoinType } from "viem/ens";
import type { Chain } from "./chains.ts";
import { chooseNetwork } from "./networks.ts";
import { connect, type Node } from "./node.ts";

const UNIVERSAL_RESOLVER = "0xeeeeeeee14d718c2b47d9923deab1335e144eeee";

/** EIP-3668: a name's owner may keep its records on a server. That is a stranger's URL. */
async function askGateway(
  { data, sender, urls }: { data: Hex; sender: Address; urls: readonly string[] },
  context: Context,
) {
  const options = {
    maxBytes: 2 ** 20,
    timeoutMs: 10_000,
    reach: { trusts: () => false, hint: "Give the address itself." },
  };
  let failure: unknown = new Error("its gateway gave no record");
  for (const template of urls.slice(0, 3)) {
    const post = {
      method: "POST" as const,
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ data, sender }),
    };
    try {
      const url = new URL(template.replace("{sender}", sender.toLowerCase()).replace("{data}", data));
      const { status, body } = await request(
        url,
        template.includes("{data}") ? options : { ...options, ...post },
        context,
      );
      if (status === 200) return JSON.parse(body.toString()).data as Hex;
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

async function lookUp(node: Node, name: string, coinType: bigint | undefined, context: Context) {
  const client = createClient({
    transport: custom({ request: ({ method, params = [] }) => node.ask(method, ...params) }, { retryCount: 0 }),
    ccipRead: { request: (lookup) => askGateway(lookup, context) },
  });
  try {
    return await getEnsAddress(client, { name, coinType, universalResolverAddress: UNIVERSAL_RESOLVER });
  } catch (error) {
    const ours = error instanceof BaseError && error.walk((cause) => cause instanceof CommandError);
    const cause = ours ? ours.message : (error as BaseError).shortMessage;
    throw new CommandError({
      code: "name_not_resolved",
      message: `${name} could not be looked up. ${oneLine(cause ?? "")}`,
      hint: "Retry, or give the address itself.",
    });
  }
}

/** Names live on Ethereum, and may give a different address for each chain. */
export async function resolveName(name: string, chain: Chain | undefined, context: Context): Promise<Address> {
  const node = connect(await chooseNetwork(1, context), context);
  const isElsewhere = chain?.kind === "mainnet" && chain.id !== 1;
  const own = isElsewhere && chain.id < 2 ** 31 ? await lookUp(node, name, toCoinType(chain.id), context) : null;
  const address = own ?? (await lookUp(node, name, undefined, context));
  const refuse = (message: string) =>
    new CommandError({ code: "name_not_resolved", message, hint: "Check the name, or ask for the address itself." });
  if (!address) throw refuse(`${name} has no address.`);
  // A key works on every chain, but a contract's address may be nobody's on another. 0xef0100 marks a key that delegates.
  if (isElsewhere && !own && !/^0x(?:$|ef0100)/.test(await node.ask<Hex>("eth_getCode", address, "latest")))
    throw refuse(`${name} is a contract on Ethereum, and has no address for ${chain.name}.`);
  return getAddress(address);
}
