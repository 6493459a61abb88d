import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../workspace.ts";
import { againstBareNode, entryOf } from "./startup.ts";

/** A balance from a real anvil, which comes with the tests' dependencies. */
export async function benchWallet(node: string, scratch: string): Promise<void> {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const launcher = createRequire(join(ROOT, "test/package.json")).resolve("@foundry-rs/anvil/package.json");
  const anvil = spawn(createRequire(launcher).resolve(`@foundry-rs/anvil-${platform}/bin/anvil`), ["--port", "0"]);
  try {
    const address = await new Promise((resolve, reject) => {
      anvil.once("exit", () => reject(new Error("anvil did not start.")));
      anvil.stdout.on("data", (chunk) => {
        const [, listening] = /Listening on (\S+)/.exec(chunk) ?? [];
        if (listening) resolve(listening);
      });
    });
    writeFileSync(
      join(scratch, "config.json"),
      JSON.stringify([{ rpc_url: `http://${address}`, chain_id: 31337, current: true }]),
    );
    const balance = [entryOf("wallet"), "get-balance", "--address", `0x${"1".repeat(40)}`];
    againstBareNode(node, { "wallet get-balance": balance }, { WALLET_HOME: scratch });
  } finally {
    anvil.kill();
  }
}
