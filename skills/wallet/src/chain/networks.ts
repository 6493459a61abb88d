// Chains as the owner's config.json makes them reachable.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { walletHome } from "@clawkit/keys";
import { CommandError, type Context, didYouMean, oneLine, readJsonFile, usageError, validate } from "@clawkit/runtime";
import { Config } from "../settings.ts";
import { CHAINS, type Chain, chainById } from "./chains.ts";

export interface Network extends Chain {
  /** What replies give as `chain`: the name that was asked for, or the config's id as it was written. */
  label: string | number;
  configured: boolean;
  current: boolean;
}

const EXAMPLE = '[{"rpc_url": "https://…", "chain_id": 84532, "current": true}]';

export const configPath = (context: Context) => join(walletHome(context), "config.json");

function chainIdIn(written: string | number = ""): number | undefined {
  const id = /^(?:\d+|0x[\da-f]+)$/i.test(String(written).trim()) ? Number(written) : 0;
  return id > 0 && Number.isSafeInteger(id) ? id : undefined;
}

export async function readConfig(path: string) {
  const wording = { code: "bad_config", hint: `Write it as ${EXAMPLE}.` };
  const name = (place: string) =>
    place ? `In ${path}, entry ${place.replace(/^\d+/, (at) => `${Number(at) + 1}`).replace(".", "'s ")}` : path;
  const entries = await validate(Config, existsSync(path) ? readJsonFile(path) : [], { ...wording, name });
  return entries.flatMap(({ rpc_url = "", chain_id = "", current = false, ...rest }, index) => {
    const [url, id] = [rpc_url.trim(), chainIdIn(chain_id)];
    // A blank entry is a template that has not been filled in.
    if (!current && (!url || chain_id === "")) return [];
    if (id && /^https?:\/\//.test(url) && URL.canParse(url))
      return [{ url, id, label: chain_id, current, name: rest.name }];
    const fault = id ? "an rpc_url that starts with https:// or http://" : "a chain_id that is a whole number";
    throw usageError(wording.code, `${name(String(index))} needs ${fault}.`, wording.hint);
  });
}

/** Where the config has RPCs for a chain, only those are used: the owner may not want public ones to see the address. */
export async function allNetworks(context: Context): Promise<Network[]> {
  const entries = await readConfig(configPath(context));
  if (entries.filter(({ current }) => current).length > 1)
    throw usageError(
      "bad_config",
      `${configPath(context)} has several entries with "current": true.`,
      "Leave it on one.",
    );
  return [...new Set([...CHAINS, ...entries].map(({ id }) => id))].map((id) => {
    const own = entries.filter((entry) => entry.id === id).sort((a, b) => Number(b.current) - Number(a.current));
    const chain = chainById(id);
    const [first] = own;
    if (!first) return { ...chain, label: id, configured: false, current: false };
    const given = own.find((entry) => entry.name)?.name?.toLowerCase();
    const name = CHAINS.some((known) => known.id === id || known.name === given) ? chain.name : (given ?? chain.name);
    return {
      ...chain,
      name,
      rpcUrls: own.map(({ url }) => url),
      label: first.label,
      configured: true,
      current: first.current,
    };
  });
}

/** The id for a chain's name or id. */
export function chainIdOf(wanted: string | number, networks: readonly Network[]): number {
  const word = String(wanted).trim().toLowerCase();
  const id = chainIdIn(word) ?? networks.find(({ name }) => name === word)?.id;
  if (id) return id;
  const names = networks.map(({ name }) => name);
  throw usageError(
    "unknown_chain",
    `There is no chain "${oneLine(word, 44)}".${didYouMean(word, names)}`,
    "Run `networks` for the list.",
  );
}

/** The named chain, or else the config's current one. */
export async function chooseNetwork(wanted: string | number | undefined, context: Context): Promise<Network> {
  const networks = await allNetworks(context);
  const id = wanted === undefined ? networks.find(({ current }) => current)?.id : chainIdOf(wanted, networks);
  if (!id)
    throw new CommandError({
      code: "no_network",
      message: `No chain was named, and ${configPath(context)} has no entry with "current": true.`,
      hint: `Ask which chain and give --chain, such as base-sepolia for a test. Or the owner can write that file as ${EXAMPLE}.`,
    });
  const network = networks.find((each) => each.id === id);
  if (network?.rpcUrls.length)
    return typeof wanted === "string" ? { ...network, label: chainIdIn(wanted) ?? network.name } : network;
  throw new CommandError({
    code: "no_network",
    message: `No RPC is known for ${chainById(id).name}.`,
    hint: `Ask the owner to add {"rpc_url": "https://…", "chain_id": ${id}} to ${configPath(context)}.`,
  });
}
