// The built wallet, as separate processes, on a real chain.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openSigner, parseSigner } from "@clawkit/keys";
import { parseEther, verifyMessage } from "viem";
import { describe, expect, it } from "vitest";
import { address, KEY, ME, PAYEE, PHRASE, SECRET, TOKEN, world } from "../skills/wallet/test/world.ts";
import { exec } from "./support/exec.ts";
import { BUILT, NODE_20 } from "./support/paths.ts";

const script = (name) => join(BUILT, "wallet/scripts", name);
const FAULTS = new URL("support/faults.mjs", import.meta.url).href;
const wallet = async ({ env }, ...args) =>
  JSON.parse((await exec(process.execPath, [script("wallet.mjs"), ...args, "--json"], { env })).stdout);

it("serves the callers of the older scripts, on Node 20", async () => {
  const { env, token, chain } = await world();
  await token();
  const old = (name, ...args) => exec(NODE_20, [script(name), ...args], { env });
  const reply = async (...args) => JSON.parse((await old(...args)).stdout);
  expect(await reply("import-wallet.js", `--seedPhrase=${PHRASE}`, "--overwrite=true")).toMatchObject({
    action: "import",
    status: "success",
    method: "seed_phrase",
    address: ME,
  });
  expect(await reply("get-balance.js", `--address=${ME}`, `--tokenAddress=${TOKEN}`)).toMatchObject({
    action: "balance",
    formatted: "1000",
  });
  expect(await verifyMessage(await reply("sign-messages.js", "--message=hello from wallet"))).toBe(true);
  expect(await reply("send.js", `--to=${PAYEE}`, "--amount=1")).toMatchObject({
    action: "send",
    status: "needs_confirmation",
    chain: 31337,
    address: ME,
    txHash: null,
  });
  expect(await reply("send.js", `--to=${PAYEE}`, "--amount=1", "--confirm=true")).toMatchObject({
    status: "success",
    txHash: expect.stringMatching(/^0x/),
  });
  const { exit, stdout, stderr } = await old("send.js", `--to=${PAYEE}`, "--amount=1,000", "--confirm=true");
  expect([exit, stdout, JSON.parse(stderr)]).toMatchObject([
    1,
    "",
    { status: "failed", error: expect.stringContaining("comma") },
  ]);
  expect(await reply("transfer.js", "local", PAYEE, "1", "--json")).toMatchObject({
    success: false,
    status: "needs_confirmation",
  });
  expect(await reply("contract.js", "local", TOKEN, "balanceOf(address)", ME, "--json")).toMatchObject({
    success: true,
    result: "1000000000",
  });
  expect(await chain.balance(PAYEE)).toBe(parseEther("1"));
});

describe.each(["a key", "a plan", "nothing"])("a send that is named by %s", (naming) => {
  /** Spoils each step in turn, until a run gets through untouched. After each, the caller does what it is told to. */
  async function atEachStep(place, spoil) {
    for (let step = 1; ; step++) {
      const to = address(1000 + step);
      const plain = ["send", "--to", to, "--amount", "1"];
      const args =
        naming === "a plan"
          ? ["send", "--confirm", (await place.json(...plain)).plan]
          : [...plain, "--yes", ...(naming === "a key" ? ["--idempotency-key", `k${step}`] : [])];
      const { child, wasSpoiled } = spoil(step, [script("wallet.mjs"), ...args, "--json"]);
      let printed = "";
      child.stdout.on("data", (chunk) => (printed += chunk));
      const [, signal] = await once(child, "close");
      for (const method of Object.keys(place.hooks)) delete place.hooks[method];
      if (!printed.includes('"status":"success"')) {
        const again = await place.json(...args);
        const last =
          again.code === "duplicate_send" ? await place.json("tx", "status", again.txHash, "--timeout", "9") : again;
        expect(last, `step ${step}`).toMatchObject({ status: "success" });
      }
      expect([await place.chain.balance(to), await place.chain.nonce(ME)], `step ${step}`).toEqual([
        parseEther("1"),
        step,
      ]);
      if (!signal && !wasSpoiled?.(printed)) return step;
    }
  }

  it.each(["kill", "full"])("is made once, whichever write meets the fault %j", async (fault) => {
    const place = await world();
    const steps = await atEachStep(place, (step, args) => ({
      child: spawn(process.execPath, ["--import", FAULTS, ...args], {
        env: { ...place.env, FAULT: `${fault}:${step}` },
      }),
      wasSpoiled: (printed) => printed.includes("disk is full"),
    }));
    expect(steps).toBeGreaterThan(3);
  });

  it("is made once, whichever request it is killed at", async () => {
    const place = await world();
    await place.json("send", "--to", PAYEE, "--amount", "1");
    const methods = [
      ...place.methods,
      "eth_getTransactionCount",
      "eth_sendRawTransaction",
      "eth_getTransactionReceipt",
    ];
    const steps = await atEachStep(place, (step, args) => {
      const child = spawn(process.execPath, args, { env: place.env });
      let seen = 0;
      // Each request is met twice: before it reaches the node, and after.
      const hook = async (_, forward) => {
        if (++seen !== Math.ceil(step / 2) + 6) return undefined;
        if (step % 2 === 0) await forward();
        child.kill("SIGKILL");
        return "lose";
      };
      for (const method of methods) place.hooks[method] = hook;
      return { child };
    });
    expect(steps).toBeGreaterThan(8);
  });
});

it("gives twenty parallel sends twenty nonces, and never passes the day's cap", async () => {
  const place = await world({ policy: { limits: [{ asset: "ETH", perDay: "27.5" }] }, flags: ["--block-time", "1"] });
  const burst = (first) =>
    Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        wallet(place, "send", "--to", address(first + index), "--amount", "1", "--yes"),
      ),
    );
  expect((await burst(1000)).map(({ nonce, txStatus }) => [nonce, txStatus]).sort(([a], [b]) => a - b)).toEqual(
    Array.from({ length: 20 }, (_, nonce) => [nonce, "confirmed"]),
  );
  expect((await burst(2000)).map(({ code = "sent" }) => code).sort()).toEqual([
    ...Array(13).fill("over_daily_cap"),
    ...Array(7).fill("sent"),
  ]);
  expect(await place.chain.nonce(ME)).toBe(27);
});

it("lets no secret into any output or file", async () => {
  const place = await world();
  const { env, home } = place;
  let printed = "";
  for (const args of [
    ["import-wallet", "--privateKey", KEY],
    ["import-wallet", "--seedPhrase", PHRASE, "--overwrite"],
    ["import-wallet", "--seedPhrase", `${PHRASE} test`],
    ["import-wallet", KEY],
    ["generate-wallet", "--wallet", "b", "--method", "seed-phrase", "--json"],
    ["generate-wallet", "--wallet", "c"],
    ["backup", "--to", join(home, "backup.json")],
    ["backup", "--show"],
    ["sign-messages", "--message", "hi", "--yes", "--json"],
    ["send", "--to", PAYEE, "--amount", "1", "--yes", "--json"],
    ["send", "--to", KEY, "--amount", "1"],
    ["wallets", "--json"],
    ["history", "--json"],
  ])
    printed += JSON.stringify(await exec(process.execPath, [script("wallet.mjs"), ...args], { env }));
  const opened = (name) =>
    openSigner(
      parseSigner(JSON.parse(readFileSync(join(home, "w/wallets", name, "signer.json"), "utf8")), name),
      SECRET,
    );
  const secrets = [SECRET, KEY, PHRASE, (await opened("b")).value, (await opened("c")).value].map((secret) =>
    secret.replace(/^0x/, "").slice(0, 20),
  );
  const files = readdirSync(home, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const everything = [
    printed,
    ...files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8")),
  ].join();
  expect(files.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["audit.jsonl", "journal.jsonl", "backup.json"]),
  );
  expect(
    secrets
      .flatMap((secret) => [secret, Buffer.from(secret).toString("hex")])
      .filter((secret) => everything.includes(secret)),
  ).toEqual([]);
});

it("shows the phrase on a real terminal, without echoing the secret", async () => {
  const { env } = await world();
  const terminal = "import pty, sys; pty.spawn(sys.argv[1:])";
  const child = spawn("python3", ["-c", terminal, NODE_20, script("wallet.mjs"), "backup", "--show"], {
    env: { ...env, PATH: process.env.PATH },
  });
  let screen = "";
  child.stdout.on("data", (chunk) => {
    screen += chunk;
    if (screen.endsWith("Type WALLET_SECRET_KEY: ")) child.stdin.write(`${SECRET}\r`);
  });
  await once(child, "close");
  expect([screen.includes(PHRASE), screen.includes(SECRET)]).toEqual([true, false]);
});
