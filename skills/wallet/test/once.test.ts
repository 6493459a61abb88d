import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommandLine } from "@clawkit/runtime";
import { parseEther } from "viem";
import { describe, expect, it } from "vitest";
import skill from "../src/skill.ts";
import { ME, PAYEE, SHOP, STRANGER, TOKEN, world } from "./world.ts";

const ONE = parseEther("1");
const NOW = ["--timeout", "0"];

function age({ home, write }, hours) {
  const then = new Date(Date.now() - hours * 3_600_000).toISOString();
  write(
    "journal.jsonl",
    readFileSync(join(home, "w/journal.jsonl"), "utf8").replace(/"time":"[^"]+"/g, `"time":"${then}"`),
  );
}

describe("a repeat", () => {
  it("of a plan gives the same hash, also at the same moment", async () => {
    const { json, chain } = await world();
    const { plan } = await json("send", "--to", PAYEE, "--amount", "6000");
    const replies = [
      ...(await Promise.all([1, 2, 3].map(() => json("send", "--confirm", plan)))),
      await json("send", "--confirm", plan),
    ];
    expect(replies).toMatchObject(replies.map(() => ({ exit: 0, txHash: replies[0].txHash })));
    expect([replies.filter(({ repeated }) => !repeated).length, await chain.nonce(ME)]).toEqual([1, 1]);
  });

  it("of a key gives the same hash, though the wallet is now empty, and a key names one payment", async () => {
    const { send, chain } = await world();
    const { txHash } = await send("6000", "--idempotency-key", "a");
    expect(await send("6000.0", "--idempotency-key", "a")).toMatchObject({ exit: 0, txHash, repeated: true });
    expect([(await send("1", "--idempotency-key", "a")).code, await chain.nonce(ME)]).toEqual([
      "idempotency_conflict",
      1,
    ]);
  });

  it("after a result was given is a second payment", async () => {
    const { send, chain } = await world();
    await send("1");
    await send("1");
    expect(await chain.balance(PAYEE)).toBe(2n * ONE);
  });

  it("is stopped for as long as nobody has been told the result", async () => {
    const { send, json, chain, home, env } = await world();
    await runCommandLine(
      skill,
      ["send", "--to", PAYEE, "--amount", "1", "--yes"],
      { cwd: home, env, progress() {} },
      async () => false,
    );
    const stopped = await send("1");
    expect([stopped, await send("1", "--idempotency-key", "new")]).toMatchObject(
      [1, 2].map(() => ({ code: "duplicate_send", txStatus: "confirmed" })),
    );
    expect([(await json("tx", "status", stopped.txHash)).exit, await chain.balance(PAYEE)]).toEqual([0, ONE]);
    expect([(await send("1", "--idempotency-key", "new")).code, (await send("1")).exit]).toEqual(["duplicate_send", 0]);
  });

  it("of a preview is one payment, and a used plan takes no other arguments", async () => {
    const { json, chain } = await world();
    const preview = async () => (await json("send", "--to", PAYEE, "--amount", "1")).plan;
    const [first, second] = [await preview(), await preview()];
    await json("send", "--confirm", first);
    expect([(await json("send", "--confirm", second)).code, await chain.nonce(ME)]).toEqual(["plan_changed", 1]);
    expect((await json("send", "--confirm", first, "--to", STRANGER)).code).toBe("plan_mismatch");
  });
});

describe("a broadcast", () => {
  it.each([
    ["whose reply is dropped", "drop"],
    ["that is lost on the way", "lose"],
    ["that meets a vague error", { error: { code: -32603, message: "internal error" } }],
  ])("%s is on the chain once", async (_, mishap) => {
    const { send, hooks, chain } = await world();
    const mishaps = [mishap];
    hooks.eth_sendRawTransaction = () => mishaps.shift();
    expect([(await send("1")).exit, await chain.balance(PAYEE)]).toEqual([0, ONE]);
  });

  it("that is taken, and then called a failure, is on the chain once", async () => {
    const { send, hooks, chain } = await world();
    hooks.eth_sendRawTransaction = async (_, forward) =>
      (await forward()) && { error: { code: -32000, message: "nonce too low" } };
    expect([(await send("1")).exit, await chain.balance(PAYEE)]).toEqual([0, ONE]);
  });

  it("that is refused frees its nonce, its key and its share of the cap", async () => {
    const { send, hooks, chain } = await world({ policy: { limits: [{ asset: "ETH", perDay: "1.5" }] } });
    hooks.eth_sendRawTransaction = () => ({ error: { code: -32000, message: "transaction underpriced" } });
    expect((await send("1", "--idempotency-key", "a")).code).toBe("broadcast_refused");
    delete hooks.eth_sendRawTransaction;
    expect([await send("1", "--idempotency-key", "a"), await chain.balance(PAYEE)]).toMatchObject([
      { exit: 0, nonce: 0 },
      ONE,
    ]);
  });

  it("that was called refused, but is mined after all, is not made again", async () => {
    const { send, hooks, chain } = await world();
    let later;
    hooks.eth_sendRawTransaction = ([raw]) => {
      later = raw;
      return { error: { code: -32000, message: "transaction underpriced" } };
    };
    await send("1");
    await chain.rpc("eth_sendRawTransactionSync", later);
    expect((await send("1")).code).toBe("duplicate_send");
  });

  it.each(["nonce too low", "replacement transaction underpriced", "transaction underpriced"])(
    "that is taken and called %j by a lagging RPC is not made again",
    async (message) => {
      const { send, hooks, chain } = await world();
      hooks.eth_sendRawTransaction = async ([raw]) =>
        (await chain.rpc("eth_sendRawTransactionSync", raw)) && { error: { code: -32000, message } };
      hooks.eth_getTransactionByHash = hooks.eth_getTransactionReceipt = () => ({ result: null });
      await send("1", "--idempotency-key", "a", ...NOW);
      expect([(await send("1", "--idempotency-key", "a", ...NOW)).code, await chain.nonce(ME)]).toEqual([
        "tx_pending",
        1,
      ]);
    },
  );

  it("that no RPC takes says why, and is not handed over once the policy forbids it", async () => {
    const { send, hooks, chain, json, write } = await world({ chainId: 8453 });
    hooks.eth_sendRawTransaction = () => ({ error: { code: -32000, message: "this key is read-only" } });
    const { txHash, error } = await send("0.01", ...NOW);
    delete hooks.eth_sendRawTransaction;
    write("policy.json", { limits: [], chains: [], recipients: [] });
    expect([error, (await json("tx", "status", txHash)).code]).toEqual([
      expect.stringContaining("read-only"),
      "tx_pending",
    ]);
    expect([
      (await json("tx", "cancel", txHash, "--yes", "--confirmMainnet")).exit,
      await chain.balance(PAYEE),
    ]).toEqual([0, 0n]);
  });

  it("that never arrived is handed over before the next, unless it is old", async () => {
    const place = await world();
    const { send, hooks, chain, json } = place;
    const lost = async (amount) => {
      hooks.eth_sendRawTransaction = () => "lose";
      const { txHash } = await send(amount, ...NOW);
      delete hooks.eth_sendRawTransaction;
      return txHash;
    };
    await lost("1");
    expect([(await send("2")).nonce, await chain.balance(PAYEE)]).toEqual([1, 3n * ONE]);
    const hash = await lost("4");
    age(place, 2);
    expect([(await send("8")).code, (await json("tx", "status", hash)).code]).toEqual([
      "stuck_transaction",
      "tx_pending",
    ]);
    expect([
      (await json("tx", "cancel", hash, "--yes")).exit,
      (await send("8")).exit,
      await chain.balance(PAYEE),
    ]).toEqual([0, 0, 11n * ONE]);
  });

  it("does not reuse a nonce when the RPC lags", async () => {
    const { send, hooks } = await world({ chainId: 84532 });
    await send("1");
    hooks.eth_getTransactionCount = () => ({ result: "0x0" });
    expect(await send("1")).toMatchObject({ exit: 0, nonce: 1 });
  });
});

describe("a pending transaction", () => {
  async function pending(...args) {
    const place = await world();
    const extras = { shop: await place.chain.deploy("Shop", SHOP), coin: await place.token() };
    await place.chain.rpc("evm_setAutomine", false);
    const sent = await place.json("send", "--amount", "1", "--yes", ...NOW, ...(args.length ? args : ["--to", PAYEE]));
    return {
      ...place,
      ...extras,
      sent,
      mine: () => place.chain.rpc("evm_mine"),
      status: () => place.json("tx", "status", sent.txHash),
    };
  }

  it("gives its hash, says not to resend, and stops an identical send", async () => {
    const { sent, send, mine, status, json, chain } = await pending();
    expect(sent).toMatchObject({
      exit: 1,
      code: "tx_pending",
      retryable: false,
      next_step: expect.stringContaining("Do not send it again"),
    });
    expect(await send("1")).toMatchObject({ code: "duplicate_send", txHash: sent.txHash });
    expect([(await send("9999", ...NOW)).code, (await send("2", ...NOW)).nonce]).toEqual(["insufficient_funds", 1]);
    await mine();
    expect((await json("history")).transactions).toMatchObject([
      { amount: "2", txStatus: "confirmed" },
      { amount: "1", txStatus: "confirmed" },
    ]);
    expect([(await status()).exit, await chain.balance(PAYEE)]).toEqual([0, 3n * ONE]);
  });

  it("can be sped up, and is then found by either hash", async () => {
    const { sent, json, mine, status, chain } = await pending();
    const { plan } = await json("tx", "speed-up", sent.txHash);
    const { txHash } = await json("tx", "speed-up", "--confirm", plan, ...NOW);
    await mine();
    expect([txHash === sent.txHash, await status(), await chain.balance(PAYEE)]).toMatchObject([
      false,
      { exit: 0, txHash },
      ONE,
    ]);
    expect(await json("tx", "speed-up", "--confirm", plan)).toMatchObject({ txHash, repeated: true });
    expect((await json("cancel", txHash, "--yes")).code).toBe("tx_not_pending");
  });

  it("can be cancelled", async () => {
    const { sent, json, mine, status, chain } = await pending();
    const { txHash } = await json("tx", "cancel", sent.txHash, "--yes", ...NOW);
    await mine();
    expect([
      (await status()).code,
      (await json("tx", "status", txHash)).exit,
      await chain.balance(PAYEE),
      await chain.nonce(ME),
    ]).toEqual(["tx_cancelled", 0, 0n, 1]);
  });

  it("is not sped up past the policy, but can still be cancelled", async () => {
    const { sent, json, write } = await pending();
    write("policy.json", { limits: [], recipients: [STRANGER] });
    expect([(await json("tx", "speed-up", sent.txHash)).code, (await json("tx", "cancel", sent.txHash)).exit]).toEqual([
      "not_allowed",
      3,
    ]);
  });

  it("fails if its receipt says so", async () => {
    const { shop, mine, status } = await pending("--to", SHOP);
    await shop.close();
    await mine();
    expect(await status()).toMatchObject({ exit: 1, code: "tx_reverted" });
  });

  it("fails if the token moved nothing", async () => {
    const { coin, mine, status } = await pending("--to", PAYEE, "--token-address", TOKEN);
    await coin.configure("TST", 6, 2);
    await mine();
    expect((await status()).code).toBe("tx_no_effect");
  });

  it("is called replaced only once the RPC has had time to find its receipt", async () => {
    const place = await pending();
    const { chain, mine, status, json } = place;
    const other = await chain.rpc("eth_sendTransaction", {
      from: ME,
      to: ME,
      nonce: "0x0",
      maxFeePerGas: "0xffffffffff",
      maxPriorityFeePerGas: "0xfffffffff",
    });
    await mine();
    expect([(await status()).code, (await json("tx", "status", other)).txStatus]).toEqual(["tx_pending", "confirmed"]);
    age(place, 1);
    expect((await status()).code).toBe("tx_replaced");
  });
});

it("counts a payment towards the cap for 24 hours", async () => {
  const place = await world({ policy: { limits: [{ asset: "native", perDay: 1.5 }] } });
  await place.send("1");
  age(place, 23.9);
  expect((await place.send("1")).code).toBe("over_daily_cap");
  age(place, 24.1);
  expect((await place.send("1")).exit).toBe(0);
});

it("sends nothing while the journal is damaged", async () => {
  const { send, write, chain, home } = await world();
  await send("1");
  for (const text of [readFileSync(join(home, "w/journal.jsonl"), "utf8").replace('"signed"', 'signed"'), "?"]) {
    write("journal.jsonl", text);
    expect([(await send("1")).next_step, await chain.nonce(ME)]).toEqual([
      expect.stringContaining("Do not move it"),
      1,
    ]);
  }
});
