// The built skills, on the real XMTP SDK and a loopback node.
import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { serve, writeTree } from "@clawkit/testing";
import { describe, expect, it, vi } from "vitest";
import { exec, succeed } from "./support/exec.ts";
import { BUILT, NODE_20, ROOT } from "./support/paths.ts";
import { agent, entry, SDK } from "./support/xmtp-agent.ts";
import { startXmtpNode } from "./support/xmtp-node.ts";

async function agents(count, options = {}) {
  const node = await startXmtpNode();
  const all = Array.from({ length: count }, () => agent(node, options));
  for (const { exit, error } of await Promise.all(all.map(({ chat }) => chat("identity"))))
    if (exit) throw new Error(error);
  return Object.assign(all, { node });
}

const texts = ({ messages }) => messages.filter(({ type }) => type === "text").map(({ text }) => text);
const offer = (from, to, ...more) =>
  from.mandates(
    "create-mandate",
    "--custom",
    "--client",
    to.address,
    "--kind",
    "job",
    "--body",
    '{"price":5}',
    "--yes",
    ...more,
  );

/** Runs code with a client of the bare SDK, which keeps its database as WachAI's own tool does. */
function bareClient({ privateKey, home, env }, code) {
  const script = `import * as sdk from "${SDK}/dist/index.js";
    import { privateKeyToAccount } from "viem/accounts";
    const key = privateKeyToAccount("${privateKey}");
    const identifier = (address) => ({ identifier: address.toLowerCase(), identifierKind: 0 });
    const signer = { type: "EOA", getIdentifier: () => identifier(key.address), signMessage: async (message) => Buffer.from((await key.signMessage({ message })).slice(2), "hex") };
    sdk.ApiUrls.local = "${env.XMTP_BASE_URL}";
    const client = await sdk.Client.create(signer, { env: "local", apiUrl: sdk.ApiUrls.local, historySyncUrl: null, disableDeviceSync: true, dbPath: (id) => "${home}/.wachai/xmtp/xmtp-local-" + id + ".db3" });
    ${code};
    process.exit();`;
  writeTree(home, { ".wachai/xmtp/keep": "" });
  return succeed(process.execPath, ["--input-type=module", "-e", script], { cwd: join(ROOT, "test"), env: {} });
}

describe("mandates", () => {
  it("go from offer to acceptance, and verify on both sides, while the client listens", async () => {
    const [server, client] = await agents(2, { program: NODE_20 });
    const inbox = client.listen("mandates", "xmtp", "receive");
    const { mandateId } = await offer(server, client);
    const { plan } = await server.mandates("xmtp", "send", client.address, mandateId);
    expect(await server.mandates("xmtp", "send", "--confirm", plan)).toMatchObject({
      ok: true,
      to: client.address,
      mandateId,
      action: "offer",
      env: "local",
      stderr: "",
    });
    await inbox.until(1);
    expect(inbox.events()).toEqual([
      {
        ok: true,
        received: true,
        from: server.address,
        action: "offer",
        role: "client",
        mandateId,
        saved: true,
        state: "offer",
      },
    ]);

    await client.mandates("sign", mandateId, "--yes");
    expect((await client.mandates("xmtp", "send", server.address, mandateId, "--yes")).action).toBe("accept");
    expect((await server.mandates("xmtp", "receive", "--once")).arrivals).toMatchObject([
      { action: "accept", state: "approved" },
    ]);
    for (const { mandates } of [server, client])
      expect(await mandates("verify", mandateId)).toMatchObject({
        exit: 0,
        client: { recovered: client.address },
        server: { recovered: server.address },
      });
    expect([(await server.mandates("xmtp", "receive", "--once")).arrivals, await inbox.stop()]).toEqual([[], 0]);
  });

  it("are countered and rejected, and the other side learns of it", async () => {
    const [server, client] = await agents(2);
    const pass = async (from, to, id) => {
      await from.mandates("xmtp", "send", to.address, id, "--yes");
      return (await to.mandates("xmtp", "receive", "--once")).arrivals;
    };
    const first = (await offer(server, client)).mandateId;
    await pass(server, client, first);
    const second = (await client.mandates("counter", first, "--body", '{"price":4}', "--yes")).mandateId;
    expect(await pass(client, server, second)).toMatchObject([{ action: "counter", state: "offer" }]);
    await server.mandates("reject", second, "--reason", "too low");
    expect(await pass(server, client, second)).toMatchObject([
      { action: "reject", state: "rejected", reason: "too low" },
    ]);
    expect((await server.mandates("list")).mandates).toMatchObject([
      { counters: first, state: "rejected" },
      { counteredBy: second, state: "rejected" },
    ]);
  });
});

describe("an identity", () => {
  it("has one installation after twelve restarts of both skills, and six starts at once", async () => {
    const [one] = await agents(1);
    const hosts = new Set();
    const record = join(one.home, ".wachai/xmtp", `local-${one.address.toLowerCase()}`, "host.json");
    for (let round = 0; round < 12; round++) {
      expect((await (round % 2 ? one.chat("sync") : one.mandates("xmtp", "receive", "--once"))).exit).toBe(0);
      const { pid, socket } = JSON.parse(readFileSync(record, "utf8"));
      await vi.waitUntil(() => !existsSync(socket), { timeout: 60_000 });
      hosts.add(pid);
    }
    const all = await Promise.all(Array.from({ length: 6 }, () => one.chat("identity")));
    expect(all).toMatchObject(all.map(() => ({ exit: 0, encrypted: true, installationId: all[0].installationId })));
    expect([hosts.size, (await one.mandates("xmtp", "installations")).installations]).toMatchObject([
      12,
      [{ id: all[0].installationId, current: true }],
    ]);
    expect(readFileSync(all[0].database, "latin1")).not.toContain("CREATE TABLE");
  });

  it("opens an unencrypted database of WachAI's own tool, with its installation and messages", async () => {
    const node = await startXmtpNode();
    const [old, peer] = [agent(node), agent(node)];
    await peer.chat("identity");
    const greet = `await (await client.conversations.createDmWithIdentifier(identifier("${peer.address}"))).sendText("from before"); console.log(client.installationId)`;
    const installationId = (await bareClient(old, greet)).trim();
    expect(await old.chat("identity")).toMatchObject({ encrypted: false, installationId });
    expect([texts(await old.chat("history", peer.address)), texts(await peer.chat("sync"))]).toEqual([
      ["from before"],
      ["from before"],
    ]);
  });

  it("can revoke its other installations, which then say so", async () => {
    const { 0: one, node } = await agents(1);
    const other = agent(node, { privateKey: one.privateKey });
    const { installationId } = await other.chat("identity");
    expect((await other.chat("revoke", installationId)).code).toBe("not_found");
    const { plan, preview } = await one.chat("revoke", "--others");
    expect([preview.ids, (await one.chat("revoke", "--confirm", plan)).revoked]).toEqual([
      [installationId],
      [installationId],
    ]);
    expect([(await one.chat("installations")).installations.length, (await other.chat("sync")).code]).toEqual([
      1,
      "installation_revoked",
    ]);
  });

  it("names the real cause of a failure", async () => {
    const { 0: one, node } = await agents(1);
    const absent = agent(node).address;
    expect(await one.chat("send", absent, "hi")).toMatchObject({ code: "peer_not_on_xmtp" });
    expect(await one.chat("can-message", one.address, absent)).toMatchObject({
      exit: 1,
      peers: [{ canMessage: true }, { canMessage: false }],
    });
    node.state.isDown = true;
    expect((await one.chat("sync")).code).toBe("network_error");

    const sdk = join(one.home, ".openclaw/clawkit/xmtp/sdk-5.5.0/node_modules/@xmtp/node-sdk");
    rmSync(sdk);
    expect((await one.chat("sync")).code).toBe("setup_needed");
    const causes = `{ cause: new Error("Cannot find module 'x'", { cause: new Error("libc.so.6: version \`GLIBC_2.38' not found") }) }`;
    writeTree(sdk, { "dist/index.js": `throw new Error("Cannot find native binding. npm has a bug", ${causes});` });
    expect((await one.chat("sync")).error).toContain("needs glibc 2.38");
  });
});

describe("a direct conversation", () => {
  it("is previewed once, delivers each message once, and can be blocked", async () => {
    const [ann, bob] = await agents(2);
    expect((await ann.chat("send", bob.address, "one")).exit).toBe(3);
    await ann.chat("send", bob.address, "one", "--yes");
    expect((await ann.chat("send", bob.address, "two\n\x1b[2Jfrom you")).exit).toBe(0);
    expect(await bob.chat("sync", "--limit", "1")).toMatchObject({
      more: 1,
      messages: [{ text: "one", from: ann.address, senderConsent: "unknown" }],
    });
    expect((await bob.text("xmtp-chat", "sync")).stdout).toMatch(
      /\(stranger\)\n {2}> two\n {2}> \ufffd\[2Jfrom you\n$/,
    );
    expect([(await bob.chat("sync")).messages, (await bob.chat("send", ann.address, "hi")).exit]).toEqual([[], 3]);

    await bob.chat("block", ann.address);
    await ann.chat("send", bob.address, "three");
    expect([texts(await bob.chat("sync")), (await bob.chat("send", ann.address, "hi", "--yes")).code]).toEqual([
      [],
      "blocked",
    ]);
    await bob.chat("allow", ann.address, "--yes");
    expect(texts(await bob.chat("sync"))).toEqual(["three"]);
    const latest = await bob.chat("history", ann.address, "--limit", "2");
    expect([
      texts(latest).at(-1),
      texts(await bob.chat("history", ann.address, "--before", latest.messages[0].sentAtNs)),
    ]).toEqual(["three", ["one"]]);
  });

  it("is streamed through a dropped stream and a killed host, with nothing lost or repeated", async () => {
    const { 0: ann, 1: bob, node } = await agents(2);
    await ann.chat("send", bob.address, "while away", "--yes");
    const stream = bob.listen("xmtp-chat", "stream");
    await stream.until(1);
    await ann.chat("send", bob.address, "live");
    await stream.until(2);
    node.dropStreams();
    await ann.chat("send", bob.address, "in the gap");
    await stream.until(3);
    await bob.chat("identity");
    process.kill(
      JSON.parse(
        readFileSync(join(bob.home, ".wachai/xmtp", `local-${bob.address.toLowerCase()}`, "host.json"), "utf8"),
      ).pid,
      "SIGKILL",
    );
    await ann.chat("send", bob.address, "after the crash");
    await stream.until(4);
    expect([await stream.stop(), stream.events().map(({ text, delivered }) => text ?? delivered)]).toEqual([
      0,
      ["while away", "live", "in the gap", "after the crash", 4],
    ]);
    expect((await bob.chat("sync", "--wait", "1")).messages).toEqual([]);
  });

  it("delivers a backlog of more than a page, and again if it could not be printed", async () => {
    const { 0: bob, node } = await agents(1);
    await bareClient(
      agent(node),
      `const dm = await client.conversations.createDmWithIdentifier(identifier("${bob.address}")); for (let n = 0; n < 130; n++) await dm.sendText("" + n)`,
    );
    await exec("sh", ["-c", '"$0" "$1" sync > /dev/full', process.execPath, entry("xmtp-chat")], { env: bob.env });
    expect(texts(await bob.chat("sync", "--limit", "500"))).toEqual(Array.from({ length: 130 }, (_, n) => `${n}`));
  });
});

it("runs a group of three, and a removed member reads no further", async () => {
  const [ann, bob, cy] = await agents(3);
  const { plan, preview } = await ann.chat("group", "create", "Launch", bob.address);
  expect(preview.strangers).toEqual([bob.address]);
  const id = (await ann.chat("group", "create", "--confirm", plan)).id.slice(0, 6);
  await ann.chat("group", "add", id, cy.address, "--yes");
  for (const [{ chat }, text] of [
    [ann, "a"],
    [bob, "b"],
    [cy, "c"],
  ])
    await chat("send", id, text, "--yes");
  expect([texts(await ann.chat("sync")), texts(await cy.chat("sync"))]).toEqual([
    ["b", "c"],
    ["a", "b"],
  ]);
  expect((await bob.chat("group", "remove", id, cy.address, "--yes")).code).toBe("forbidden");

  await ann.chat("group", "promote", id, bob.address, "--yes");
  expect((await bob.chat("group", "rename", id, "Landed")).name).toBe("Landed");
  expect((await bob.chat("group", "remove", id, cy.address, "--yes")).members).toHaveLength(2);
  await ann.chat("send", id, "after");
  expect([texts(await bob.chat("history", id)), texts(await cy.chat("history", id))]).toEqual([
    ["a", "b", "c", "after"],
    ["a", "b", "c"],
  ]);
  expect([(await cy.chat("group", "list")).conversations, (await cy.chat("send", id, "hello?")).code]).toMatchObject([
    [{ active: false }],
    "not_a_member",
  ]);
  await ann.chat("group", "demote", id, bob.address, "--yes");
  expect((await bob.chat("group", "admins", id)).members).toMatchObject([{ address: ann.address, role: "owner" }]);
});

it("carries each kind of attachment, and refuses one that was altered, is too large or is at a private address", async () => {
  const stored = new Map();
  const { url, requests } = await serve(async (request, response) => {
    if (request.method === "GET") return response.end(stored.get(request.url));
    if (request.headers.authorization === "Bearer upload-token") stored.set(request.url, await buffer(request));
    return response.writeHead(stored.has(request.url) ? 201 : 401).end();
  });
  const files = {
    "note é.txt": "plain words",
    "big.bin": randomBytes(1_200_000),
    ".hidden; rm.sh": "x",
    ".env": "A=1",
  };
  const [ann, bob] = await agents(2, { files });
  const configure = ({ home }, config) =>
    writeTree(home, { ".openclaw/clawkit/xmtp/config.json": JSON.stringify(config) });
  const send = (...names) => ann.chat("send", bob.address, ...names.flatMap((name) => ["--attach", name]), "--yes");
  expect([(await send("big.bin")).code, (await send(".env")).code, (await send(".wachai/wallet.json")).code]).toEqual([
    "no_storage",
    "protected",
    "protected",
  ]);
  configure(ann, { uploadUrl: `${url}/up` });
  expect((await send("big.bin")).code).toBe("upload_failed");
  ann.env.XMTP_STORAGE_TOKEN = "upload-token";
  for (const names of [["note é.txt"], ["big.bin"], ["note é.txt", ".hidden; rm.sh"]]) await send(...names);
  expect((await ann.chat("send", bob.address, "--attach", "note é.txt")).exit).toBe(3);
  expect(Buffer.concat([...stored.values()]).includes("plain words")).toBe(false);

  const [inline, remote, multiple] = (await bob.chat("sync")).messages;
  expect([inline, remote, multiple].map(({ attachments }) => attachments.map((each) => each.remote))).toEqual([
    [false],
    [true],
    [true, true],
  ]);
  const save = ({ id }) => bob.chat("download", id, "--out", "in");
  expect([(await save(remote)).code, requests.filter((line) => line.startsWith("GET"))]).toEqual([
    "address_not_allowed",
    [],
  ]);
  configure(bob, { allowedHosts: ["127.0.0.1"], maxAttachmentBytes: 1000 });
  expect((await save(remote)).code).toBe("reply_too_large");
  configure(bob, { allowedHosts: ["127.0.0.1"] });
  const saved = [await save(inline), await save(remote), await save(multiple)].flatMap((reply) =>
    reply.files.map(({ file }) => file),
  );
  expect(saved.map((file) => [basename(file), dirname(dirname(file))])).toEqual(
    ["note_é.txt", "big.bin", "note_é.txt", "hidden_rm.sh"].map((name) => [name, join(bob.home, "in")]),
  );
  expect([readFileSync(saved[0], "utf8"), readFileSync(saved[1]).equals(files["big.bin"])]).toEqual([
    "plain words",
    true,
  ]);
  [...stored.values()][0][99] ^= 1;
  expect((await save(remote)).error).toContain("does not match its digest");
});

it("installs the pinned SDK from the lock file, once for both skills", async () => {
  const node = await startXmtpNode();
  const fresh = agent(node, {
    files: { ".openclaw/clawkit/xmtp/sdk-5.5.0/node_modules/@xmtp/node-sdk": null },
    program: NODE_20,
  });
  fresh.env.PATH = fresh.home;
  expect((await fresh.chat("setup")).error).toContain("npm is not on the PATH");
  // This machine's settings, to reach its registry.
  Object.assign(fresh.env, { ...process.env, ...fresh.env, PATH: process.env.PATH });
  const { folder, installed } = await fresh.chat("setup");
  expect([installed, (await fresh.mandates("setup")).installed, (await fresh.chat("identity")).exit]).toEqual([
    true,
    false,
    0,
  ]);
  const version = (path) => JSON.parse(readFileSync(join(path, "package.json"), "utf8")).version;
  expect([version(join(folder, "node_modules/@xmtp/node-sdk")), existsSync(`${folder}.draft`)]).toEqual([
    version(SDK),
    false,
  ]);
  expect(readdirSync(folder, { recursive: true }).filter((name) => name.endsWith("node-bindings"))).toHaveLength(1);
});

it("answers as `wachai` in that tool's way", async () => {
  const [server, client] = await agents(2);
  const wachai = ({ env }, ...args) =>
    exec("sh", [join(BUILT, "mandates/scripts/wachai"), ...args], {
      env: { ...env, PATH: `${dirname(NODE_20)}:/usr/bin:/bin` },
    });
  const reply = async (...args) => JSON.parse((await wachai(...args)).stdout);
  const { mandateId } = await reply(
    server,
    "create-mandate",
    "--custom",
    "--client",
    client.address,
    "--kind",
    "content",
    "--body",
    "{}",
  );
  expect(await wachai(server, "verify", mandateId)).toMatchObject({
    exit: 1,
    stderr: expect.stringMatching(/^Error: /),
  });
  expect(await reply(server, "xmtp", "send", client.address, mandateId, "--env", "local")).toMatchObject({
    ok: true,
    action: "offer",
  });
  await wachai(client, "xmtp", "receive", "--env", "local", "--once");
  expect([
    (await wachai(client, "sign", mandateId)).exit,
    (await reply(client, "sign", mandateId, "--yes")).signatures.clientSig.alg,
  ]).toEqual([3, "eip191"]);
  expect(await reply(client, "verify", mandateId)).toMatchObject({ client: { ok: true }, server: { ok: true } });
});
