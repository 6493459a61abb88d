import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { commandLine } from "@clawkit/testing";
import { verifyMessage } from "viem";
import { describe, expect, it } from "vitest";
import skill from "../src/skill.ts";
import { KEY, ME, OLD_SIGNER, offline, PAYEE, PHRASE, SECRET } from "./world.ts";

const read = (...path) => readFileSync(join(...path), "utf8");

it("signs with a signer in the old format, and leaves it unchanged", async () => {
  const { json, home } = await offline({ "w/signer.json": OLD_SIGNER });
  const preview = await json("sign-messages", "--message", " hello \n");
  expect(preview).toMatchObject({ exit: 3, action: "sign", address: ME });
  const signed = await json("sign-messages", "--confirm", preview.plan);
  expect(signed).toMatchObject({ action: "sign", chain: "none", address: ME, message: "hello", txHash: null });
  expect(await verifyMessage(signed)).toBe(true);
  expect(read(home, "w/signer.json")).toBe(OLD_SIGNER);
});

it.each([
  [{ WALLET_SECRET_KEY: "wrong" }, OLD_SIGNER, "wrong_secret"],
  [{ WALLET_SECRET_KEY: "" }, OLD_SIGNER, "secret_missing"],
  [{}, OLD_SIGNER.replace(ME, PAYEE), "bad_key_file"],
  [{}, OLD_SIGNER.replace("000102", "scrypt:1073741824:8:1:00:000102"), "bad_key_file"],
  [{}, OLD_SIGNER.replace("{", '{"version":2,'), "newer_state"],
  [{}, "[]", "bad_key_file"],
])("does not sign with %j and a signer that gives %3$s", async (more, signer, code) => {
  const { json, env } = await offline({ "w/signer.json": signer });
  Object.assign(env, more);
  expect(await json("sign-messages", "--message", "hi", "--yes")).toMatchObject({ code, exit: 1 });
});

it("does not show a key's file as a message to sign", async () => {
  const { json } = await offline({ "w/signer.json": OLD_SIGNER });
  expect((await json("sign-messages", "--message-file", "w/signer.json")).code).toBe("protected");
});

describe("generate-wallet", () => {
  it.each(["private-key", "seed-phrase"])("makes a %s that signs, and a policy", async (method) => {
    const { json } = await offline();
    const { address, walletFile, policyFile, ...rest } = await json("generate-wallet", `--method=${method}`);
    expect(rest).toMatchObject({ action: "generate", method: method.replace("-", "_"), chain: "none", exit: 0 });
    expect(read(walletFile)).toContain('"scrypt:131072:8:1:');
    expect([statSync(walletFile).mode & 0o777, read(policyFile)]).toEqual([0o600, expect.stringContaining("mainnets")]);
    expect(await verifyMessage({ ...(await json("sign-messages", "--message", "hi", "--yes")), address })).toBe(true);
  });

  it("replaces a wallet only when told to, and keeps the old file", async () => {
    const { json, home } = await offline({ "w/signer.json": OLD_SIGNER });
    expect(await json("generate-wallet")).toMatchObject({ exit: 3, preview: { existingAddress: ME } });
    expect(await json("setup")).toMatchObject({ exit: 3, success: false });
    expect(read(home, "w/signer.json")).toBe(OLD_SIGNER);
    const { backupFile, walletFile, address } = await json("generate-wallet", "--overwrite=true");
    expect([read(backupFile), JSON.parse(read(walletFile)).address]).toEqual([OLD_SIGNER, address]);
    expect([backupFile, walletFile].map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600]);
  });

  it("lets only one of two parallel runs win", async () => {
    const { json } = await offline();
    const made = (await Promise.all([json("generate-wallet"), json("generate-wallet")])).filter(
      ({ exit }) => exit === 0,
    );
    expect((await json("wallets")).wallets).toMatchObject(made.map(({ address }) => ({ address })));
  });

  it("makes no further wallet under a mistyped secret", async () => {
    const { json, env } = await offline({ "w/signer.json": OLD_SIGNER });
    env.WALLET_SECRET_KEY += "x";
    expect((await json("generate-wallet", "--wallet", "two")).code).toBe("wrong_secret");
  });

  it("points to an evm-wallet that it leaves behind", async () => {
    expect((await (await offline({ ".evm-wallet.json": "{}" })).json("setup")).next_step).toContain(
      "import-wallet --from",
    );
  });

  it("keeps named wallets apart, and inside the home", async () => {
    const { json } = await offline({ "w/signer.json": OLD_SIGNER });
    const { address } = await json("generate-wallet", "--wallet", "shop");
    expect((await json("wallets")).wallets).toMatchObject([
      { name: "default", address: ME },
      { name: "shop", address },
    ]);
    expect((await json("generate-wallet", "--wallet", "../x")).exit).toBe(2);
    expect((await json("backup", "--wallet", "shpo", "--show")).error).toContain("Did you mean shop?");
  });
});

describe("import-wallet", () => {
  const config = '[{"rpc_url": "http://127.0.0.1:1", "chain_id": "31337", "current": true}]';

  it.each([
    ["old", { "old/wallet/signer.json": OLD_SIGNER, "old/wallet/config.json": config }],
    [
      "~/.evm-wallet.json",
      { ".evm-wallet.json": JSON.stringify({ address: ME, privateKey: KEY, createdAt: "2026-01-01" }) },
    ],
    ["words", { words: Buffer.from(`\ufeff${PHRASE.toUpperCase().replaceAll(" ", "\r\n")}`, "utf16le") }],
  ])("takes %s, and leaves it as it was", async (from, files) => {
    const { json, home } = await offline(files);
    expect(await json("import-wallet", "--from", from)).toMatchObject({ action: "import", address: ME, exit: 0 });
    for (const [name, content] of Object.entries(files))
      expect(readFileSync(join(home, name))).toEqual(Buffer.from(content));
    expect(existsSync(join(home, "w/config.json"))).toBe(from === "old");
  });

  it.each([
    [["--seedPhrase", "test ".repeat(12)], /checksum/],
    [["--seedPhrase", PHRASE.replace("junk", "jnuk")], /word 12 is not/],
    [["--seedPhrase", ...PHRASE.split(" ")], /needs quotes/],
    [["--privateKey", KEY.slice(0, -1)], /64 hex digits/],
    [["--privateKey", "f".repeat(64)], /range/],
    [["--from", KEY], /takes a path/],
    [[], /Give one of/],
  ])("refuses %j without quoting it", async (args, fault) => {
    const { run } = await offline();
    const { stderr, exit } = await run("import-wallet", ...args);
    expect([exit, stderr]).toEqual([2, expect.stringMatching(fault)]);
    expect(stderr).not.toMatch(/test|jnuk|ac0974|ffff/);
  });

  it("stores no secret in a plan, and confirms only the same one", async () => {
    const { json, home } = await offline({ "w/signer.json": "damaged" });
    const { plan, warning } = await json("import-wallet", "--privateKey", KEY);
    expect([warning, read(home, `.openclaw/clawkit/wallet/plans/${plan}.json`).includes(KEY.slice(2))]).toEqual([
      expect.stringContaining("command line"),
      false,
    ]);
    expect((await json("import-wallet", "--confirm", plan, "--privateKey", "1".repeat(64))).code).toBe("plan_changed");
    expect((await json("import-wallet", "--confirm", plan, "--privateKey", KEY)).address).toBe(ME);
  });
});

describe("backup", () => {
  it("writes a keystore that can be imported, and overwrites nothing", async () => {
    const { json } = await offline({ "w/signer.json": OLD_SIGNER, wrong: "wrong\n" });
    expect(await json("backup", "--to", "key.json")).toMatchObject({ address: ME, exit: 0 });
    expect((await json("backup", "--to", "key.json")).code).toBe("already_exists");
    expect((await json("import-wallet", "--wallet", "b", "--from", "key.json", "--password-file", "wrong")).code).toBe(
      "wrong_secret",
    );
    expect((await json("import-wallet", "--wallet", "b", "--from", "key.json")).address).toBe(ME);
  });

  it("shows a key only on a terminal, to someone who types the secret", async () => {
    const { json, home, env } = await offline({ "w/signer.json": OLD_SIGNER });
    expect((await json("backup", "--show")).code).toBe("terminal_needed");
    const shown = [];
    const typing = (line) =>
      commandLine(skill, {
        cwd: home,
        env,
        terminal: { askHidden: async () => line, show: (text) => shown.push(text.trim()) },
      });
    expect([(await typing("").json("backup", "--show")).code, shown]).toEqual(["wrong_secret", []]);
    expect((await typing(SECRET).run("backup", "--show")).stdout).toBe(`${ME}\n`);
    expect(shown).toEqual([PHRASE]);
  });
});
