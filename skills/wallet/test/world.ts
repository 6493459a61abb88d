// A wallet on a real chain, behind an RPC that can misbehave.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandLine, jsonBody, scratch, serve } from "@clawkit/testing";
import { getAddress } from "viem";
import { startAnvil } from "../../../test/support/anvil.ts";
import skill from "../src/skill.ts";

/** The well-known development phrase, in the old format. Its address is anvil's first. */
export const SECRET = "example-secret";
export const PHRASE = `${"test ".repeat(11)}junk`;
export const KEY = "0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";
export const ME = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";
export const OLD_SIGNER = JSON.stringify({
  method: "seed_phrase",
  address: ME,
  encryptedSeedPhrase:
    "000102030405060708090a0b:10963cce231c1bbe56d4fdcaf4f04ba3:b182541bb32593c610d5aa7dbbbd187ee66c84b134d4fdd18b28107af5be509f6ed55a61976622a6241951bcdc4c1fa33e48761fdfa9abee9200f0",
  encryptedPrivateKey: null,
  createdAt: "2026-04-13T00:00:00.000Z",
  updatedAt: "2026-04-13T00:00:00.000Z",
});

export const address = (seed) => getAddress(`0x${`${seed}`.repeat(40).slice(0, 40)}`);
export const [PAYEE, STRANGER, TOKEN, SHOP] = ["ab12", "cd34", "ef56", "fa78"].map(address);
export const BASE_USDC = "0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913";

/** Passes JSON-RPC on. A hook for a method may answer in its place: "drop" loses the reply, "lose" the request. */
export async function relay(target) {
  const hooks = {};
  const methods = [];
  const { url } = await serve(async (request, response) => {
    const body = await jsonBody(request);
    const forward = async () =>
      (
        await fetch(target, {
          method: "POST",
          headers: { "content-type": "application/json" },
          body: JSON.stringify(body),
        })
      ).json();
    methods.push(body.method);
    try {
      const answer = (await hooks[body.method]?.(body.params, forward)) ?? (await forward());
      if (answer === "drop") await forward();
      if (typeof answer === "string") response.destroy();
      else response.end(JSON.stringify({ jsonrpc: "2.0", id: body.id, ...answer }));
    } catch {
      response.destroy();
    }
  });
  return { url, hooks, methods };
}

/** A home with no chain. Anything but loopback would go to a proxy that refuses it. */
export async function offline(files = {}) {
  const home = scratch(files);
  const proxy = await serve((_, response) => response.destroy());
  const env = { HOME: home, WALLET_HOME: join(home, "w"), WALLET_SECRET_KEY: SECRET, ALL_PROXY: proxy.url };
  const write = (name, value) =>
    writeFileSync(join(home, "w", name), typeof value === "string" ? value : JSON.stringify(value));
  return { home, env, write, ...commandLine(skill, { cwd: home, env }) };
}

export async function world({ chainId = 31337, policy = undefined, flags = [] } = {}) {
  const chain = await startAnvil(chainId, flags);
  const rpc = await relay(chain.url);
  const place = await offline({
    "w/signer.json": OLD_SIGNER,
    "w/config.json": JSON.stringify([{ rpc_url: rpc.url, chain_id: chainId, current: true }]),
    "w/policy.json": policy ? JSON.stringify({ limits: [], ...policy }) : null,
  });
  return {
    ...place,
    ...rpc,
    chain,
    send: (amount, ...more) =>
      place.json("send", "--to", PAYEE, "--amount", amount, "--confirm=true", "--confirmMainnet=true", ...more),
    async token({ at = TOKEN, symbol = "TST", decimals = 6, oddity = 0 } = {}) {
      const token = await chain.deploy("Token", at);
      await token.configure(symbol, decimals, oddity);
      await token.mint(ME, 1000n * 10n ** BigInt(decimals));
      return token;
    },
  };
}
