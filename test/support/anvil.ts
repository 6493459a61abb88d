// A real chain on loopback, with the contracts of contracts.sol.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { writeFileAtomic } from "@clawkit/runtime";
import { decodeFunctionResult, encodeFunctionData, toHex } from "viem";
import { onTestFinished } from "vitest";
import { ROOT } from "./paths.ts";

const require = createRequire(import.meta.url);
const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
const ANVIL = createRequire(require.resolve("@foundry-rs/anvil/package.json")).resolve(
  `@foundry-rs/anvil-${platform}/bin/anvil`,
);

/** Anvil's second account, which sets things up so that the wallet's nonces stay its own. */
const OPERATOR = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";

function compile() {
  const content = readFileSync(new URL("contracts.sol", import.meta.url), "utf8");
  const cache = join(
    ROOT,
    "node_modules/.cache",
    `contracts-${createHash("sha256").update(content).digest("hex")}.json`,
  );
  if (!existsSync(cache)) {
    const settings = {
      evmVersion: "cancun",
      outputSelection: { "*": { "*": ["abi", "evm.deployedBytecode.object"] } },
    };
    const output = JSON.parse(
      require("solc").compile(JSON.stringify({ language: "Solidity", sources: { all: { content } }, settings })),
    );
    if (!output.contracts) throw new Error(output.errors.map((error) => error.formattedMessage).join("\n"));
    mkdirSync(dirname(cache), { recursive: true });
    writeFileAtomic(cache, JSON.stringify(output.contracts.all));
  }
  return JSON.parse(readFileSync(cache, "utf8"));
}

export const CONTRACTS = compile();

export async function startAnvil(chainId = 31337, flags = [], cleanUp = onTestFinished) {
  const child = spawn(ANVIL, ["--port", "0", "--chain-id", `${chainId}`, "--accounts", "2", ...flags], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  cleanUp(() => void child.kill("SIGKILL"));
  const url = await new Promise((resolve, reject) => {
    let said = "";
    child.once("error", reject).once("exit", () => reject(new Error(`anvil ended: ${said}`)));
    child.stdout.on("data", (chunk) => {
      said = (said + chunk).slice(-4000);
      const [, address] = /Listening on (\S+)\n/.exec(said) ?? [];
      if (address) resolve(`http://${address}`);
    });
  });

  async function rpc(method, ...params) {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const { result, error } = await (
      await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body })
    ).json();
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  /** Puts a contract at an address, and gives its functions. */
  async function deploy(name, to) {
    const { abi, evm } = CONTRACTS[name];
    await rpc("anvil_setCode", to, `0x${evm.deployedBytecode.object}`);
    const functions = abi
      .filter(({ type }) => type === "function")
      .map(({ name: functionName, stateMutability }) => [
        functionName,
        async (...args) => {
          const call = { from: OPERATOR, to, data: encodeFunctionData({ abi, functionName, args }) };
          if (stateMutability === "view")
            return decodeFunctionResult({ abi, functionName, data: await rpc("eth_call", call, "latest") });
          const isMining = await rpc("anvil_getAutomine");
          // The high tip puts it ahead of anything that is waiting.
          const urgent = {
            ...call,
            gas: "0x80000",
            maxFeePerGas: toHex(10n ** 13n),
            maxPriorityFeePerGas: toHex(10n ** 12n),
          };
          return isMining ? rpc("eth_sendTransactionSync", call) : rpc("eth_sendTransaction", urgent);
        },
      ]);
    return { address: to, ...Object.fromEntries(functions) };
  }

  return {
    url,
    rpc,
    deploy,
    balance: async (address) => BigInt(await rpc("eth_getBalance", address, "latest")),
    nonce: async (address) => Number(await rpc("eth_getTransactionCount", address, "latest")),
  };
}
