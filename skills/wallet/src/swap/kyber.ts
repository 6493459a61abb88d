// KyberSwap's aggregator. Nothing that it says is trusted: see calldata.ts.
import { CommandError, type Context, oneLine, type Static, Type } from "@clawkit/runtime";
import { baseUrlFrom, callService, type Service } from "@clawkit/runtime/http";
import type { Address } from "viem";
import type { Chain } from "../chain/chains.ts";

const BASE_URL = "https://aggregator-api.kyberswap.com";
/** A swap that is not mined by then fails, rather than fill at an old price. */
const DEADLINE_SECONDS = 20 * 60;

const Digits = Type.String({ pattern: "^\\d{1,78}$" });
const Gas = Type.Optional(Type.Union([Digits, Type.Integer({ minimum: 0 })]));
const Route = Type.Object({
  routerAddress: Type.String(),
  routeSummary: Type.Object({
    tokenIn: Type.String(),
    tokenOut: Type.String(),
    amountIn: Digits,
    amountOut: Digits,
    gas: Gas,
    amountInUsd: Type.Optional(Type.Unknown()),
    amountOutUsd: Type.Optional(Type.Unknown()),
  }),
});
const Built = Type.Object({
  routerAddress: Type.String(),
  data: Type.String(),
  transactionValue: Type.Optional(Digits),
  amountOut: Digits,
  gas: Gas,
});

export type Route = Static<typeof Route>;
export type Built = Static<typeof Built>;

function kyberSwap({ name }: Chain, { env }: Context): Service {
  const base = env.KYBERSWAP_BASE_URL ? baseUrlFrom(env.KYBERSWAP_BASE_URL, "KYBERSWAP_BASE_URL") : BASE_URL;
  return {
    name: "KyberSwap",
    baseUrl: `${base}/${name}/api/v1`,
    headers: { "x-client-id": "clawkit" },
    explain: ({ status }) =>
      status === 400 ? { code: "no_route", hint: "Check the tokens and the amount." } : undefined,
  };
}

const enveloped = <Data extends Type.TSchema>(data: Data) =>
  Type.Object({
    code: Type.Number(),
    message: Type.Optional(Type.String()),
    data: Type.Optional(Type.Union([data, Type.Null()])),
  });

function unwrap<Data>({ code, message = "", data }: { code: number; message?: string; data?: Data | null }): Data {
  if (code === 0 && data) return data;
  throw new CommandError({
    code: "no_route",
    message: `KyberSwap offers no route (code ${code}): "${oneLine(message)}".`,
    hint: "Check the tokens and the amount.",
  });
}

export async function findRoute(
  chain: Chain,
  query: { tokenIn: Address; tokenOut: Address; amountIn: string },
  context: Context,
): Promise<Route> {
  return unwrap(
    await callService(
      kyberSwap(chain, context),
      { path: "/routes", query, reply: enveloped(Route), timeoutMs: 20_000 },
      context,
    ),
  );
}

export async function buildRoute(
  chain: Chain,
  { routeSummary }: Route,
  wallet: Address,
  slippageTolerance: number,
  context: Context,
): Promise<Built> {
  const deadline = Math.floor(Date.now() / 1000) + DEADLINE_SECONDS;
  const json = { routeSummary, sender: wallet, recipient: wallet, slippageTolerance, deadline, source: "clawkit" };
  const call = { method: "POST", path: "/route/build", json, idempotent: true, timeoutMs: 20_000 } as const;
  return unwrap(await callService(kyberSwap(chain, context), { ...call, reply: enveloped(Built) }, context));
}
