import * as fc from "fast-check";
import { maxUint256, parseEther } from "viem";
import { describe, expect, it } from "vitest";
import { chainById } from "../src/chain/chains.ts";
import { enforce } from "../src/policy/enforce.ts";
import { CAP_DECIMALS } from "../src/policy/policy.ts";
import { BASE_USDC, ME, PAYEE, SHOP, STRANGER, TOKEN, world } from "./world.ts";

describe("with no policy file, a mainnet", () => {
  it("has cautious caps, checked before the key is opened", async () => {
    const { send, env, token, json } = await world({ chainId: 8453 });
    await token({ at: BASE_USDC });
    await token({ symbol: "USDC" });
    expect([
      (await send("50", "--tokenAddress", "USDC")).exit,
      (await send("49", "--tokenAddress", BASE_USDC)).exit,
    ]).toEqual([0, 0]);
    env.WALLET_SECRET_KEY = "wrong";
    expect((await send("0.021")).code).toBe("over_transfer_cap");
    expect((await send("1.000001", "--tokenAddress", "USDC")).error).toContain("1 USDC is left of the 100 USDC");
    expect((await send("1", "--tokenAddress", TOKEN)).code).toBe("no_cap");
    expect((await send("1", "--tokenAddress", "USDC")).code).toBe("wrong_secret");
    expect((await json("policy")).limits.find(({ asset }) => asset === "USDC")).toMatchObject({
      spentToday: "99",
      leftToday: "1",
    });
  });

  it("allows no contract write but taking an approval back", async () => {
    const { json, token } = await world({ chainId: 8453 });
    await token({ at: BASE_USDC });
    const approve = (amount) =>
      json("contract", "base", "USDC", "approve(address,uint256)", STRANGER, amount, "--yes", "--confirmMainnet");
    expect([(await approve("1")).code, (await approve("0")).exit]).toEqual(["not_allowed", 0]);
  });
});

it.each([
  [{ chains: ["base"] }, "not_allowed"],
  [{ recipients: [STRANGER] }, "not_allowed"],
  [{ chains: [31337], recipients: [PAYEE.toLowerCase()] }, undefined],
  [{ limits: [{ asset: "eth", perTransfer: "1" }] }, undefined],
  [{ limits: [{ asset: "ETH", perDay: "1" }] }, "over_daily_cap"],
  [{ limits: [{ asset: "ETH", maxFee: 1e-7 }] }, "over_fee_cap"],
  [
    {
      limits: [
        { asset: "ETH", chain: "local", perTransfer: "5" },
        { asset: "native", perTransfer: "0.9" },
      ],
    },
    "over_transfer_cap",
  ],
  [{ limits: [{ asset: "ETH", chain: "mainnets", perTransfer: "0" }] }, undefined],
  [{ limits: [{ asset: "ETH", perday: "0.1" }] }, "bad_policy"],
  [{ limits: [{ asset: "ETHH", perDay: "0.1" }] }, "bad_policy"],
  [{ limits: [{ asset: "ETH", perDay: "1,000" }] }, "bad_policy"],
  [{ limits: [{ asset: "ETH", chain: "bsae" }] }, "bad_policy"],
])("answers a send of 1 ETH under %j with %s", async (policy, code) => {
  const { send, chain } = await world({ policy });
  expect([(await send("1")).code, await chain.nonce(ME)]).toEqual([code, code ? 0 : 1]);
});

it("holds a plan to the policy of the moment when it is confirmed", async () => {
  const { json, write } = await world();
  const { plan } = await json("send", "--to", PAYEE, "--amount", "1");
  write("policy.json", { limits: [{ asset: "ETH", perTransfer: "0.5" }], signMessages: false });
  expect((await json("send", "--confirm", plan)).code).toBe("over_transfer_cap");
  expect((await json("sign-messages", "--message", "hi", "--yes")).code).toBe("not_allowed");
});

it("shares a day's cap between wallets", async () => {
  const { json, send, chain } = await world({ policy: { limits: [{ asset: "ETH", perDay: "1.5" }] } });
  await chain.rpc("anvil_setBalance", (await json("generate-wallet", "--wallet", "b")).address, "0xffffffffffffffffff");
  await send("1");
  expect((await send("1", "--wallet", "b")).code).toBe("over_daily_cap");
});

it("allows exactly what fits under a cap, whatever the chains' decimals", () => {
  const token = (id) => chainById(id).tokens.USDC[0];
  const order = fc.record({
    id: fc.constantFrom(1, 8453),
    decimals: fc.constantFrom(2, 6, 18),
    cents: fc.bigInt({ min: 1n, max: 6000n }),
  });
  const policy = { limits: [{ asset: "USDC", perDay: 100n * 10n ** BigInt(CAP_DECIMALS) }, { asset: "ETH" }] };
  return fc.assert(
    fc.property(fc.array(order, { minLength: 1 }), (orders) => {
      const payments = [];
      let spent = 0n;
      for (const { id, decimals, cents } of orders) {
        const spends = [{ token: token(id), symbol: "USDC", decimals, amount: cents * 10n ** BigInt(decimals - 2) }];
        const judge = () => enforce(policy, chainById(id), { spends, recipients: [], contracts: [] }, 0n, payments);
        if (spent + cents > 10_000n) expect(judge).toThrow(/24 hours/);
        else {
          expect(judge).not.toThrow();
          spent += cents;
          payments.push({ chainId: id, state: "pending", spends, attempts: [] });
        }
      }
    }),
    { numRuns: 100 },
  );
});

describe("contract", () => {
  async function shopping(policy) {
    const place = await world({ policy });
    const extras = { shop: await place.chain.deploy("Shop", SHOP), coin: await place.token() };
    return { ...place, ...extras, call: (...args) => place.json("contract", "local", ...args) };
  }

  it("tells a read from a write by what the call does", async () => {
    const { call, shop, chain } = await shopping();
    expect(await call(SHOP, "add(uint256[])", "[2, 3]")).toMatchObject({ exit: 3 });
    expect(await call(SHOP, "add(uint256[])", '[2, "3"]', "--value", "0.5", "--yes")).toMatchObject({
      success: true,
      mode: "write",
      args: [["2", "3"]],
    });
    expect([await shop.total(), await chain.balance(SHOP)]).toEqual([5n, parseEther("0.5")]);
    for (const [result, ...args] of [
      ["5", SHOP, "total()"],
      [false, SHOP, "closed()(bool)"],
      ["TST", TOKEN, "symbol()"],
      ["1000000000", TOKEN, "balanceOf(address)", ME],
      ["6", SHOP, "add(uint256[]) returns (uint256)", "[1]", "--mode", "read"],
    ])
      expect(await call(...args, "--yes")).toMatchObject({ mode: "read", result, exit: 0 });
    expect(await chain.nonce(ME)).toBe(1);
  });

  it("gives the reason of a call that would fail, and calls no empty address", async () => {
    const { call, shop } = await shopping();
    await shop.close();
    expect((await call(SHOP, "add(uint256[])", "[]")).error).toContain('"the shop is closed"');
    expect((await call(PAYEE, "pay()", "--value", "1")).code).toBe("not_a_contract");
  });

  it("is held to the caps and lists, however the tokens are moved", async () => {
    const { call, hooks, chain } = await shopping({
      limits: [
        { asset: TOKEN, perTransfer: "10", perDay: "15" },
        { asset: "ETH", perTransfer: "1" },
      ],
      recipients: [PAYEE],
      contracts: [TOKEN, SHOP],
    });
    for (const [code, ...args] of [
      ["over_transfer_cap", TOKEN, "transfer(address,uint256)", PAYEE, "10000001"],
      ["over_transfer_cap", TOKEN, "give(address,uint256)", PAYEE, "10000001"],
      // Another signature with transfer's selector, whose first word is then the recipient.
      ["not_allowed", TOKEN, "func_2093253501(bytes)", "0x"],
      ["over_transfer_cap", TOKEN, "approve(address,uint256)", SHOP, `${maxUint256}`],
      ["over_transfer_cap", SHOP, "add(uint256[])", "[]", "--value", "1.1"],
      ["not_allowed", TOKEN, "transfer(address,uint256)", STRANGER, "1"],
      ["not_allowed", TOKEN, "give(address,uint256)", STRANGER, "1"],
      ["not_allowed", TOKEN, "approve(address,uint256)", STRANGER, "1"],
      [undefined, TOKEN, "approve(address,uint256)", SHOP, "10000000"],
      ["over_daily_cap", SHOP, "charge(address,uint256)", TOKEN, "6000000"],
    ])
      expect((await call(...args, "--yes")).code, `${args}`).toBe(code);
    hooks.eth_simulateV1 = () => ({ error: { code: -32601, message: "no such method" } });
    expect((await call(TOKEN, "give(address,uint256)", PAYEE, "1", "--yes")).error).toContain("cannot show how much");
    expect((await call(SHOP, "charge(address,uint256)", TOKEN, "6000000", "--yes")).error).toContain(
      "cannot show how much",
    );
    await call(TOKEN, "approve(address,uint256)", SHOP, "0", "--yes");
    expect([(await call(SHOP, "close()")).preview.warnings, await chain.nonce(ME)]).toEqual([
      [expect.stringContaining("cannot trace")],
      2,
    ]);
  });
});
