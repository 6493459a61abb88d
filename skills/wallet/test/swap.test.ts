import { parseEther, toFunctionSelector } from "viem";
import { expect, it } from "vitest";
import { CONTRACTS } from "../../../test/support/anvil.ts";
import { COIN, kyberSwap, ROUTER } from "./kyber.ts";
import { BASE_USDC, ME, PAYEE, STRANGER, TOKEN, world } from "./world.ts";

const GO = ["--yes", "--confirmMainnet"];

async function market({ policy = undefined, oddity = 0 } = {}) {
  const place = await world({ chainId: 8453, policy });
  const { url, state } = await kyberSwap();
  place.env.KYBERSWAP_BASE_URL = url;
  await place.chain.deploy("Router", ROUTER);
  await place.chain.rpc("anvil_setBalance", ROUTER, "0xffffffffffffffffff");
  const [usdc, other] = [await place.token({ at: BASE_USDC, oddity }), await place.token()];
  return {
    ...place,
    kyber: state,
    usdc,
    other,
    swap: (...more) => place.json("swap", "base", "USDC", TOKEN, "10", ...more),
  };
}

it("is tested against the router's real selectors", () => {
  expect(CONTRACTS.Router.abi.map(toFunctionSelector)).toEqual(["0xe21fd0e9", "0x8af033fb"]);
});

it("quotes without signing", async () => {
  const { swap, chain, kyber } = await market();
  expect(await swap("--quote-only", "--yes", "--slippage", "1")).toMatchObject({
    success: true,
    quote: {
      fromToken: { address: BASE_USDC, symbol: "USDC", amount: "10" },
      toToken: { amount: "20" },
      minimumAmount: "19.8",
      slippage: 1,
      chain: "base",
    },
  });
  kyber.rate = 0n;
  expect([(await swap("--quote-only")).code, await chain.nonce(ME)]).toEqual(["no_route", 0]);
});

it.each([false, true])("approves the exact amount, swaps, and counts it once (simple mode: %s)", async (simpleMode) => {
  const { swap, json, usdc, other, kyber, chain } = await market();
  kyber.simpleMode = simpleMode;
  const { plan, preview } = await swap();
  expect([preview.summary, await chain.nonce(ME)]).toEqual(["Swap 10 USDC for at least 19.9 TST", 0]);
  const done = await json("swap", "--confirm", plan, "--confirmMainnet");
  expect(done).toMatchObject({
    success: true,
    from: ME,
    input: { symbol: "USDC", amount: "10" },
    output: { expectedAmount: "20" },
    received: "20",
    slippage: 0.5,
  });
  expect([await usdc.allowance(ME, ROUTER), await usdc.balanceOf(ME), await other.balanceOf(ME)]).toEqual([
    0n,
    990_000_000n,
    1_020_000_000n,
  ]);
  expect(kyber.builds[0]).toMatchObject({ sender: ME, recipient: ME, slippageTolerance: 50 });
  expect([(await json("swap", "--confirm", plan)).txHash, await chain.nonce(ME)]).toEqual([done.txHash, 2]);
  expect((await json("policy")).limits.find(({ asset }) => asset === "USDC").spentToday).toBe("10");
  expect(parseEther("10000") - (await chain.balance(ME))).toBeLessThanOrEqual(parseEther(preview.maxFee));
});

it("swaps the chain's coin with no approval, and back", async () => {
  const { json, chain } = await market();
  expect([(await json("swap", "base", "eth", "USDC", "0.01", ...GO)).input.token, await chain.nonce(ME)]).toEqual([
    COIN,
    1,
  ]);
  expect((await json("swap", "base", "USDC", "native", "1", ...GO)).exit).toBe(0);
});

it("refuses calldata that is not the quoted swap, before it approves anything", async () => {
  const { swap, kyber, chain } = await market();
  for (const [fault, tampering] of [
    ["another router", { reply: { routerAddress: STRANGER } }],
    ["chain's coin", { reply: { transactionValue: "1" } }],
    ["not a swap", { reply: { data: `0xa9059cbb${"0".repeat(128)}` } }],
    ["sells another token", { terms: { srcToken: TOKEN } }],
    ["buys another token", { terms: { dstToken: STRANGER } }],
    ["another amount", { terms: { amount: 10_000_001n } }],
    ["another amount", { terms: { srcReceivers: [STRANGER], srcAmounts: [10_000_001n] } }],
    ["another receiver", { terms: { dstReceiver: STRANGER } }],
    ["minimum is lower", { terms: { minReturnAmount: 19_899_999n } }],
    ["a fee", { terms: { feeReceivers: [STRANGER], feeAmounts: [1n] } }],
    ["a permit", { terms: { permit: "0x01" } }],
    ["its route", { route: { amountIn: "20000000" } }],
  ]) {
    Object.assign(kyber, { terms: {}, reply: {}, route: {} }, tampering);
    expect(await swap(...GO)).toMatchObject({ code: "swap_mismatch", error: expect.stringContaining(fault) });
  }
  expect(await chain.nonce(ME)).toBe(0);
});

it("checks the calldata that comes after the approval too", async () => {
  const { swap, kyber, hooks, usdc } = await market();
  hooks.eth_sendRawTransaction = () => void Object.assign(kyber.terms, { dstReceiver: STRANGER });
  expect([(await swap(...GO)).error, await usdc.balanceOf(ME)]).toEqual([
    expect.stringMatching(/approval 0x.* stands.*another receiver/),
    1_000_000_000n,
  ]);
});

it("keeps to the minimum that was previewed when the price moves", async () => {
  const { swap, json, kyber } = await market();
  const { plan } = await swap();
  kyber.rate = 1989n;
  expect((await json("swap", "--confirm", plan, "--confirmMainnet")).code).toBe("plan_changed");
  Object.assign(kyber, { rate: 1994n, drift: -5000n });
  expect(await json("swap", "--confirm", plan, "--confirmMainnet")).toMatchObject({
    exit: 0,
    output: { minimumAmount: "19.9" },
    received: "19.935",
  });
});

it("resets an allowance for a token that needs it, also where the RPC cannot trace", async () => {
  const { swap, chain, hooks } = await market({ oddity: 3 });
  await chain.rpc("eth_sendTransactionSync", {
    from: ME,
    to: BASE_USDC,
    data: `0x095ea7b3${ROUTER.slice(2).padStart(64, "0")}${"1".padStart(64, "0")}`,
  });
  hooks.eth_simulateV1 = () => ({ error: { code: -32601, message: "no such method" } });
  expect([(await swap(...GO)).exit, await chain.nonce(ME)]).toEqual([0, 4]);
});

it("goes on from a pending approval without making another", async () => {
  const { swap, chain } = await market();
  await chain.rpc("evm_setAutomine", false);
  for (const _ of [1, 2])
    expect((await swap(...GO, "--timeout", "0", "--idempotency-key", "k")).code).toBe("approval_incomplete");
  await chain.rpc("evm_mine");
  await chain.rpc("evm_setAutomine", true);
  expect([(await swap(...GO, "--idempotency-key", "k")).exit, await chain.nonce(ME)]).toEqual([0, 2]);
  expect([(await swap(...GO)).exit, await chain.nonce(ME)]).toEqual([0, 4]);
});

it("warns of a ruinous price, and of a token that could not be sold again", async () => {
  const { swap, kyber } = await market();
  kyber.route = { amountInUsd: "10", amountOutUsd: "2.5" };
  expect((await swap()).preview.warnings).toEqual([
    expect.stringContaining("loses 75%"),
    expect.stringContaining("cannot be sold"),
  ]);
});

it("is held to the policy", async () => {
  const { swap, json, write, chain } = await market();
  const limits = [{ asset: "ETH" }, { asset: "USDC" }];
  expect((await json("swap", "base", "USDC", "ETH", "51", ...GO)).code).toBe("over_transfer_cap");
  expect((await swap(...GO, "--slippage", "3.5")).error).toContain("maxSlippagePercent");
  for (const policy of [{ contracts: [] }, { recipients: [PAYEE] }]) {
    write("policy.json", { limits, ...policy });
    expect((await swap(...GO)).code).toBe("not_allowed");
  }
  expect((await json("contract", "base", ROUTER, "swap()", "--mode", "write")).next_step).toBe("Use `swap`.");
  await chain.rpc("anvil_setCode", ROUTER, "0x");
  expect([(await json("swap", "base", "ETH", "USDC", "0.01", ...GO)).code, await chain.nonce(ME)]).toEqual([
    "not_a_contract",
    0,
  ]);
});
