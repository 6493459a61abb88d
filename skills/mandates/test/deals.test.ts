import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { sealSigner } from "@clawkit/keys";
import { serve, writeTree } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { signTerms } from "../src/document/signatures.ts";
import { wrap } from "../src/post/envelope.ts";
import { retryHeld, takeIn } from "../src/post/receive.ts";
import { party, TERMS } from "./parties.ts";

const key = (digit) => `0x${digit.repeat(64)}`;
const [SERVER, CLIENT] = [TERMS.server.slice(9), TERMS.client.slice(9)];
const ID = TERMS.mandateId;
const SWAP = { tokenIn: `0x${"a".repeat(40)}`, tokenOut: `0x${"b".repeat(40)}`, amountIn: "100", minOut: "7" };

async function signed(changes = {}, ...digits) {
  const terms = { ...TERMS, ...changes };
  const [serverSig, clientSig] = await Promise.all(
    (digits.length ? digits : ["1"]).map((digit) => signTerms(terms, key(digit))),
  );
  return { ...terms, signatures: { serverSig, clientSig } };
}
const stored = ({ home }, id = ID) => readFileSync(join(home, ".wachai/mandates", `${id}.json`), "utf8");

describe("create-mandate", () => {
  const create = ({ json }, ...args) => json("create-mandate", "--client", CLIENT.toLowerCase(), "--yes", ...args);

  it("checks a swap offline, fills in its gaps, and stores what it prints", async () => {
    const server = party("1");
    const args = [
      "create-mandate",
      "--from-registry",
      "--client",
      CLIENT,
      "--kind",
      "swap@1",
      "--chain-id",
      "8453",
      "--body",
      JSON.stringify(SWAP),
    ];
    const { plan, preview } = await server.json(...args);
    expect(preview.terms).toContain(`give 100 of ${SWAP.tokenIn}`);
    const { stdout } = await server.run("create-mandate", "--confirm", plan);
    const mandate = JSON.parse(stdout);
    expect(stdout).toBe(stored(server, mandate.mandateId));
    expect(Object.keys(mandate)).toEqual([...Object.keys(TERMS), "signatures"]);
    expect(mandate).toMatchObject({
      client: `eip155:8453:${CLIENT}`,
      server: `eip155:8453:${SERVER}`,
      core: { payload: { recipient: CLIENT, chainId: 8453, deadline: mandate.deadline } },
    });
    expect(Date.parse(mandate.deadline) - Date.parse(mandate.createdAt)).toBe(600_000);
    expect(await server.json("verify", mandate.mandateId)).toMatchObject({
      exit: 1,
      code: "not_signed",
      server: { ok: true },
    });
  });

  it.each([
    [["--from-registry", "--body", JSON.stringify({ ...SWAP, minOut: 7 })], /at minOut/],
    [["--from-registry", "--body", JSON.stringify({ ...SWAP, tip: "1" })], /"tip"/],
    [["--from-registry", "--body", "{}"], /required property/],
    [["--custom", "--body", "[]"], /not an object/],
    [["--custom", "--body", '{"wei": 12345678901234567890}'], /would round/],
    [["--custom", "--body", `${'{"a":'.repeat(40)}1${"}".repeat(40)}`], /nested/],
    [["--custom", "--body", "{}", "--deadline", "2020-01-01T00:00:00Z"], /has passed/],
    [["--custom", "--body", "{}", "--deadline", "2130-02-30T00:00:00Z"], /not a time/],
    [["--custom", "--body", "{}", "--deadline", "2130-01-01T00:00:00"], /with a zone/],
    [["--custom", "--from-registry", "--body", "{}"], /exactly one/],
  ])("refuses %j", async (args, fault) => {
    expect(await create(party("1"), "--kind", "swap@1", ...args)).toMatchObject({
      exit: 2,
      error: expect.stringMatching(fault),
    });
  });

  it("fetches another kind once, and then works offline", async () => {
    const payloadSchema = {
      type: "object",
      properties: { words: { type: "integer" } },
      required: ["words"],
      additionalProperties: false,
    };
    const primitives = [
      { kind: "text@1", schemaPath: "primitives/text.json" },
      { kind: "odd@1", schemaPath: "../../x" },
    ];
    const { url, server } = await serve((request, response) =>
      response.end(
        JSON.stringify(request.url === "/spec/primitives/registry.json" ? { primitives } : { payloadSchema }),
      ),
    );
    const me = party("1");
    const order = (kind, body) =>
      create(me, "--from-registry", "--registry-base-url", `${url}/spec`, "--kind", kind, "--body", body);
    expect([(await order("text@2", "{}")).error, (await order("odd@1", "{}")).code]).toEqual([
      expect.stringContaining("Did you mean text@1?"),
      "bad_reply",
    ]);
    expect((await order("text@1", "{}")).code).toBe("bad_payload");
    server.close().closeAllConnections();
    expect((await order("text@1", '{"words": 9}')).mandate).toMatchObject({
      intent: "Mandate: text@1",
      core: { payload: { words: 9 } },
    });
  });
});

describe("sign", () => {
  it("shows the terms, signs nothing until it is confirmed, and refuses a file that changed meanwhile", async () => {
    const client = party("2", { "m.json": JSON.stringify(await signed()) });
    const { exit, stdout, stderr } = await client.run("sign", "m.json");
    expect([exit, stdout, (await client.json("list")).total]).toEqual([
      3,
      expect.stringMatching(/> +"price": 5,.*> Translate «this»/s),
      0,
    ]);
    writeTree(client.home, { "m.json": JSON.stringify(await signed({ intent: "Other" })) });
    expect((await client.json("sign", "--confirm", /p[\da-f]{12}/.exec(stderr)[0])).code).toBe("plan_changed");
    await client.json("sign", "m.json", "--yes");
    expect([(await client.json("verify", ID)).exit, (await client.json("sign", ID)).exit]).toEqual([0, 0]);
  });

  it.each([
    ["bad_signature", () => signed({}, "3")],
    ["bad_signature", async () => ({ ...(await signed()), intent: "Changed" })],
    ["bad_signature", () => ({ ...TERMS })],
    ["expired", () => signed({ deadline: "2026-01-01T00:10:00Z" })],
    ["not_the_client", () => signed({ client: TERMS.server })],
    ["bad_mandate", () => signed({ version: "0.2.0" })],
  ])("answers %s", async (code, make) => {
    expect(await party("2", { "m.json": JSON.stringify(await make()) }).json("sign", "m.json", "--yes")).toMatchObject({
      code,
      exit: 1,
    });
  });

  it("warns of a swap that pays someone else, or anything at all", async () => {
    const payload = { ...SWAP, minOut: "0", chainId: 1, recipient: SERVER, deadline: TERMS.deadline };
    const { json } = party("2", { "m.json": JSON.stringify(await signed({ core: { kind: "swap@1", payload } })) });
    expect((await json("sign", "m.json")).preview.warnings).toEqual([
      expect.stringContaining("do not go to the client"),
      expect.stringContaining("no minimum"),
    ]);
  });
});

describe("a received mandate", () => {
  const deliver = (to, action, mandate, from = SERVER, extras = {}) =>
    takeIn({ text: wrap(action, mandate, extras), from, senderAddresses: [from] }, undefined, to.context);

  it("is stored only if it verifies, and never outside its folder", async () => {
    const client = party("2");
    const wallet = readFileSync(join(client.home, ".wachai/wallet.json"), "utf8");
    for (const mandate of [
      await signed({ mandateId: "../wallet" }),
      await signed({}, "3"),
      await signed({}, "1", "3"),
      null,
    ])
      expect(await deliver(client, "offer", mandate)).toMatchObject({ ok: false, saved: false });
    expect([
      readdirSync(join(client.home, ".wachai")).sort(),
      readFileSync(join(client.home, ".wachai/wallet.json"), "utf8"),
    ]).toEqual([["locks", "wallet.json"], wallet]);
    expect(
      await takeIn({ text: '{"type": "wachai.mandate", "version": "9"}' }, undefined, client.context),
    ).toBeUndefined();
  });

  it("never replaces a different or a more complete copy, and a replay changes nothing", async () => {
    const server = party("1");
    expect(await deliver(server, "accept", { ...(await signed()), note: "unsigned" })).toMatchObject({
      state: "offer",
      note: expect.stringContaining("has not signed"),
    });
    expect(await deliver(server, "accept", await signed({}, "1", "2"))).toMatchObject({
      saved: true,
      state: "approved",
    });
    const before = stored(server);
    for (const [action, mandate] of [
      ["offer", await signed()],
      ["accept", await signed({}, "1", "2")],
      ["reject", await signed()],
      ["accept", await signed({ intent: "Other" }, "1", "2")],
    ])
      expect((await deliver(server, action, mandate)).saved).toBe(false);
    expect([stored(server), before.includes("unsigned"), (await server.json("list")).mandates[0].state]).toEqual([
      before,
      false,
      "approved",
    ]);
  });

  it("repairs a forged copy that an older tool stored", async () => {
    const server = party("1", { [`.wachai/mandates/${ID}.json`]: JSON.stringify(await signed({}, "1", "3")) });
    expect([(await server.json("list")).mandates[0].state, (await server.json("counterparties")).total]).toEqual([
      "unverified",
      0,
    ]);
    expect((await deliver(server, "accept", await signed({}, "1", "2"))).state).toBe("approved");
  });

  it("is rejected or countered only by a party to it", async () => {
    const [server, stranger] = [party("1"), party("3").address];
    expect(await deliver(server, "reject", await signed(), stranger)).toMatchObject({
      state: "offer",
      note: expect.stringContaining("ignored"),
    });
    const theirs = await signed({ mandateId: ID.replace("G", "H"), server: `eip155:1:${stranger}` }, "3");
    await deliver(server, "counter", theirs, stranger, { inReplyTo: ID });
    expect((await server.json("print", ID)).state).toBe("offer");
    expect((await deliver(server, "reject", await signed(), CLIENT)).state).toBe("rejected");
  });
});

it("keeps states, and a record for each counterparty", async () => {
  const id = (letter) => ID.replace("G", letter);
  const client = party("2", { [`.wachai/mandates/${id("Z")}.json`]: "{" });
  for (const [letter, deadline] of [["A"], ["B"], ["C"], ["D"], ["E", "2026-01-02T00:00:00Z"]]) {
    writeTree(client.home, {
      "m.json": JSON.stringify(await signed({ mandateId: id(letter), deadline: deadline ?? TERMS.deadline })),
    });
    await client.json("import", "m.json");
  }
  await client.json("sign", id("A"), "--yes");
  await client.json("reject", id("B"));
  const { mandate } = await client.json("counter", id("C"), "--body", '{"price": 4}', "--yes");
  expect(mandate).toMatchObject({
    server: TERMS.client,
    client: TERMS.server,
    core: { kind: "job", payload: { price: 4, pages: ["a", "b"] } },
  });
  expect([(await client.json("sign", id("B"), "--yes")).code, (await client.json("reject", id("A"))).code]).toEqual([
    "rejected",
    "already_approved",
  ]);
  expect(await client.json("list", "--state", "expired")).toMatchObject({
    mandates: [{ mandateId: id("E") }],
    unreadable: [expect.stringContaining("not valid JSON")],
  });
  expect((await client.json("counterparties")).counterparties).toMatchObject([
    { address: SERVER, approved: 1, open: 2, expired: 1, rejectedByUs: 2, rejectedByThem: 0 },
  ]);
  expect([
    (await client.json("xmtp", "send", SERVER, id("D"), "--action", "accept")).code,
    (await client.json("xmtp", "send", SERVER, id("A"))).code,
  ]).toEqual(["wrong_state", "setup_needed"]);
});

describe("the wallet", () => {
  it("is made in WachAI's format, where the variables say", async () => {
    const { json, context, home } = party("1");
    context.env.WACHAI_STORAGE_DIR = "portable";
    const { walletPath, address, ok } = await json("wallet", "init");
    expect([ok, walletPath, statSync(walletPath).mode & 0o777]).toEqual([
      true,
      join(home, "portable/wallet.json"),
      0o600,
    ]);
    expect(JSON.parse(readFileSync(walletPath, "utf8"))).toEqual({
      address,
      privateKey: expect.stringMatching(/^0x[\da-f]{64}$/),
      createdAt: expect.any(String),
    });
    context.env.WACHAI_WALLET_PATH = "~/.wachai/wallet.json";
    expect(await json("wallet", "info")).toMatchObject({ address: SERVER, permissions: { mode: "600" } });
    context.env.WACHAI_PRIVATE_KEY = key("2");
    expect(await json("wallet", "info")).toMatchObject({
      address: CLIENT,
      next_step: expect.stringContaining("deprecated"),
    });
  });

  it("is replaced only after confirmation, and kept", async () => {
    const { json } = party("1");
    expect([
      (await json("wallet", "init")).exit,
      (await json("wallet", "import", "--private-key", key("2"))).exit,
      (await json("wallet", "info")).address,
    ]).toEqual([3, 3, SERVER]);
    const { backupFile, address } = await json("wallet", "import", "--private-key", key("2"), "--yes");
    expect([address, JSON.parse(readFileSync(backupFile, "utf8")).address]).toEqual([CLIENT, SERVER]);
  });

  it("can be an encrypted one of the wallet skill", async () => {
    const { json, context } = party("3", {
      ".openclaw/clawkit/xmtp/config.json": '{"wallet": "deals"}',
      ".openclaw/clawkit/wallet/wallets/deals/signer.json": await sealSigner(
        { method: "private_key", value: key("2") },
        CLIENT,
        "the secret",
      ),
      "m.json": JSON.stringify(await signed()),
    });
    expect((await json("sign", "m.json", "--yes")).code).toBe("secret_missing");
    context.env.WALLET_SECRET_KEY = "the secret";
    expect([(await json("sign", "m.json", "--yes")).state, (await json("verify", ID)).exit]).toEqual(["approved", 0]);
  });
});

describe("counter", () => {
  const counter = async (changes, ...args) =>
    party("2", { "offer.json": JSON.stringify(await signed(changes)) }).json("counter", "offer.json", "--yes", ...args);

  it("keeps all that it does not change, and adds nothing", async () => {
    const { mandate } = await counter({ core: { ...TERMS.core, penalty: "5%" } }, "--body", '{"price": 4}');
    expect([mandate.intent, mandate.core]).toEqual([
      TERMS.intent,
      { kind: "job", penalty: "5%", payload: { ...TERMS.core.payload, price: 4 } },
    ]);
  });

  it("may change only the deadline, and refuses a payload that it cannot amend", async () => {
    expect((await counter({}, "--deadline", "2d")).state).toBe("offer");
    expect((await counter({ core: { kind: "job", payload: "ten apples" } }, "--intent", "More")).code).toBe(
      "bad_payload",
    );
  });
});

describe("a message that cannot be taken in yet", () => {
  it("waits until the damaged copy is moved away", async () => {
    const server = party("1", { [`.wachai/mandates/${ID}.json`]: '{"mandateId' });
    const message = { text: wrap("accept", await signed({}, "1", "2"), {}), from: CLIENT, senderAddresses: [CLIENT] };
    expect([
      (await takeIn(message, undefined, server.context)).held,
      await retryHeld(undefined, server.context),
    ]).toEqual([true, []]);
    rmSync(join(server.home, ".wachai/mandates", `${ID}.json`));
    expect([await retryHeld(undefined, server.context), await retryHeld(undefined, server.context)]).toMatchObject([
      [{ state: "approved" }],
      [],
    ]);
  });
});

it.each([
  ['"price":4000,"price":5', "twice"],
  ['"price":5.00000000000000000001', "digits"],
  ['"price":', "not valid JSON"],
])("does not verify a file that was edited to %s", async (edit, cause) => {
  const text = JSON.stringify(await signed({}, "1", "2")).replace('"price":5', edit);
  expect(await party("2", { "m.json": text }).json("verify", "m.json")).toMatchObject({
    exit: 1,
    error: expect.stringContaining(cause),
  });
});

it("puts its own signature in place of one that cannot be checked", async () => {
  const offer = await signed();
  const junk = { ...offer, signatures: { ...offer.signatures, clientSig: { alg: "eip712", signature: "0x00" } } };
  const client = party("2", {
    "offer.json": JSON.stringify(offer),
    [`.wachai/mandates/${ID}.json`]: JSON.stringify(junk),
  });
  await client.json("sign", "offer.json", "--yes");
  expect((await client.json("verify", ID)).exit).toBe(0);
});

it("shows neither a key that was given as a file's name, nor a wallet's backup", async () => {
  const me = party("1", { "pub/w.json": JSON.stringify({ privateKey: key("3") }), "pub/w.json.17.bak": "{}" });
  expect(JSON.stringify(await me.json("wallet", "import", "--key-file", key("4")))).not.toContain("4444");
  me.context.env.WACHAI_WALLET_PATH = "pub/w.json";
  const args = ["--custom", "--client", CLIENT, "--kind", "k", "--body-file", "pub/w.json.17.bak"];
  expect((await me.json("create-mandate", ...args)).code).toBe("protected");
});
