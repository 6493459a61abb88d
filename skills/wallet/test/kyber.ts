// KyberSwap's aggregator, on loopback. It quotes `rate` smallest units for a thousand.
import { jsonBody, serve } from "@clawkit/testing";
import { encodeAbiParameters, encodeFunctionData } from "viem";
import { CONTRACTS } from "../../../test/support/anvil.ts";

export const ROUTER = "0x6131B5fae19EA4f9D964eAc0408E4408b66337b5";
export const COIN = "0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE";

export async function kyberSwap() {
  const state = { rate: 2000n, drift: 0n, simpleMode: false, terms: {}, reply: {}, route: {}, builds: [] };
  const quotes = new Set();
  const { url, requests } = await serve(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://double");
    const answer = (status, json) => response.writeHead(status).end(JSON.stringify(json));
    if (!request.headers["x-client-id"]) return answer(429, { message: "no client id" });
    if (pathname === "/base/api/v1/routes") {
      const { tokenIn, tokenOut, amountIn } = Object.fromEntries(searchParams);
      if (state.rate === 0n) return answer(400, { code: 4008, message: "route not found" });
      const amountOut = `${(BigInt(amountIn) * state.rate) / 1000n}`;
      const routeSummary = {
        tokenIn: tokenIn.toLowerCase(),
        tokenOut: tokenOut.toLowerCase(),
        amountIn,
        amountOut,
        gas: "150000",
        route: [[{ pool: "p" }]],
        ...state.route,
      };
      quotes.add(JSON.stringify(routeSummary));
      return answer(200, { code: 0, message: "successfully", data: { routerAddress: ROUTER, routeSummary } });
    }
    const body = await jsonBody(request);
    if (pathname !== "/base/api/v1/route/build" || !quotes.has(JSON.stringify(body.routeSummary)))
      return answer(400, { code: 4002, message: "bad request" });
    state.builds.push(body);
    const { tokenIn, tokenOut, amountIn } = body.routeSummary;
    const out = BigInt(body.routeSummary.amountOut) + state.drift;
    const desc = {
      srcToken: tokenIn,
      dstToken: tokenOut,
      srcReceivers: [],
      srcAmounts: [],
      feeReceivers: [],
      feeAmounts: [],
      dstReceiver: body.recipient,
      amount: BigInt(amountIn),
      minReturnAmount: (out * BigInt(10_000 - body.slippageTolerance)) / 10_000n,
      flags: 0n,
      permit: "0x",
      ...state.terms,
    };
    const payout = encodeAbiParameters([{ type: "uint256" }], [out]);
    const call = state.simpleMode
      ? { functionName: "swapSimpleMode", args: [ROUTER, desc, payout, "0x"] }
      : {
          functionName: "swap",
          args: [{ callTarget: ROUTER, approveTarget: ROUTER, targetData: payout, desc, clientData: "0x" }],
        };
    const data = encodeFunctionData({ abi: CONTRACTS.Router.abi, ...call });
    const transactionValue = tokenIn === COIN.toLowerCase() ? amountIn : "0";
    return answer(200, {
      code: 0,
      data: { routerAddress: ROUTER, data, transactionValue, amountOut: `${out}`, gas: "150000", ...state.reply },
    });
  });
  return { url, requests, state };
}
