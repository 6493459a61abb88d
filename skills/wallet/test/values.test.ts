import { parseAddress } from "@clawkit/keys/addresses";
import * as fc from "fast-check";
import { decodeFunctionData, formatUnits, getAddress, maxUint256 } from "viem";
import * as viemChains from "viem/chains";
import { describe, expect, it } from "vitest";
import { CHAINS } from "../src/chain/chains.ts";
import { maxCost, tipFrom, withinBudget } from "../src/chain/fees.ts";
import { afterSlippage, slippageAbove } from "../src/swap/quote.ts";
import { parseAmount } from "../src/values/amounts.ts";
import { encodeCall, parseSignature } from "../src/values/calls.ts";

const unit = (decimals) => ({ symbol: "TST", decimals });
const raws = fc.bigInt({ min: 0n, max: maxUint256 });
const places = fc.integer({ min: 0, max: 40 });

describe("an amount", () => {
  it("comes back exactly from its decimal form", () =>
    fc.assert(
      fc.property(
        raws,
        places,
        (raw, decimals) => void expect(parseAmount(formatUnits(raw, decimals), unit(decimals))).toBe(raw),
      ),
    ));

  it("is refused with one digit too many", () =>
    fc.assert(
      fc.property(raws, places, fc.integer({ min: 1, max: 9 }), (raw, decimals, digit) => {
        expect(() => parseAmount(formatUnits(raw * 10n + BigInt(digit), decimals + 1), unit(decimals))).toThrow(
          /only \d+ decimals/,
        );
      }),
    ));

  it("is either refused or means what it says", () =>
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."0019.,-e x_+٣"), maxLength: 6 }), (text) => {
        if (/^ *(?:\d*\.)?\d+ *$/.test(text)) expect(Number(parseAmount(text, unit(6))) / 1e6).toBe(Number(text));
        else expect(() => parseAmount(text, unit(6))).toThrow(/is refused/);
      }),
    ));

  it.each([
    ["1,000", /comma/],
    ["-1", /negative/],
    ["1e3", /plain decimal/],
    ["", /plain decimal/],
    ["9".repeat(80), /larger than any/],
  ])("names what is wrong with %j", (text, fault) => expect(() => parseAmount(text, unit(0))).toThrow(fault));
});

describe("an address", () => {
  const good = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";
  it.each([good, good.toLowerCase(), `0x${good.slice(2).toUpperCase()}`, ` ${good}\n`])("may be written %j", (text) =>
    expect(parseAddress(text, "It")).toBe(good),
  );
  it("must keep its checksum", () => expect(() => parseAddress(good.replace("66", "67"), "It")).toThrow(/checksum/));
  it("is not quoted if it may be a key", () =>
    expect(() => parseAddress(`0x${"ab".repeat(32)}`, "It")).toThrow("It is not an address."));
});

describe("a call's arguments", () => {
  const item = parseSignature("f(uint256,int8,(bool,bytes2)[],string)");

  it("are encoded as they were written", () =>
    fc.assert(
      fc.property(
        raws,
        fc.integer({ min: -128, max: 127 }),
        fc.array(fc.boolean()),
        fc.string(),
        (big, small, flags, text) => {
          const tuples = flags.map((flag) => [flag, "0xbeef"]);
          const { data } = encodeCall(item, [`${big}`, `${small}`, JSON.stringify(tuples), text]);
          expect(decodeFunctionData({ abi: [item], data }).args).toEqual([big, small, tuples, text]);
        },
      ),
    ));

  it.each([
    ["f(uint8)", "256"],
    ["f(uint256)", "-1"],
    ["f(uint256)", "1.5"],
    ["f(uint256)", ""],
    ["f(uint256[])", "[9007199254740993]"],
    ["f(uint256[2])", "[1]"],
    ["f(bool)", "yes"],
    ["f(bytes32)", "0x12"],
    ["f(bytes)", "0x123"],
  ])("are refused for %s as %j", (signature, text) =>
    expect(() => encodeCall(parseSignature(signature), [text])).toThrow(/not a valid/),
  );
});

it("never lets slippage pass a floor", () =>
  fc.assert(
    fc.property(
      fc.bigInt({ min: 1n, max: 10n ** 30n }),
      fc.bigInt({ min: 0n, max: 10n ** 28n }),
      fc.integer({ min: 0, max: 5000 }),
      (floor, above, points) => {
        const allowed = slippageAbove(floor + above, floor, points);
        expect([allowed <= points, afterSlippage(floor + above, allowed) >= floor]).toEqual([true, true]);
      },
    ),
  ));

it("never offers more than the fee that was previewed", () => {
  const some = fc.bigInt({ min: 1n, max: 10n ** 6n });
  return fc.assert(
    fc.property(some, some, some, fc.bigInt({ min: 0n, max: 10n ** 12n }), (gas, going, dataFee, budget) => {
      const fit = () =>
        withinBudget({ gas, going, dataFee, maxFeePerGas: 2n * going }, budget, { network: { symbol: "ETH" } });
      if (gas * going + dataFee > budget) expect(fit).toThrow(/risen/);
      else expect([maxCost(fit()) <= budget, fit().maxFeePerGas >= going]).toEqual([true, true]);
    }),
  );
});

it.each([
  [[], 2_000_000_000n],
  [[1n], 100_000_000n],
  [[9n * 10n ** 12n, 3n * 10n ** 9n, 10n ** 9n], 3n * 10n ** 9n],
])("takes a tip from the samples %s", (samples, tip) => expect(tipFrom(samples)).toBe(tip));

it.each(CHAINS.filter(({ kind }) => kind !== "local"))(
  "agrees with viem on $name",
  ({ id, kind, symbol, tokens = {} }) => {
    const { testnet = false, nativeCurrency } = Object.values(viemChains).find((chain) => chain?.id === id);
    expect([testnet, nativeCurrency.symbol.replace(/^t/, "")]).toEqual([kind === "testnet", symbol]);
    for (const [address] of Object.values(tokens))
      expect([getAddress(address), address.toLowerCase()]).toContain(address);
  },
);
