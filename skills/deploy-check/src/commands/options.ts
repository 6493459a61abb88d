import { type Context, outline, Type } from "@clawkit/runtime";
import type { Target } from "../client.ts";
import type { Verdict } from "../verdicts.ts";

const secret = (variable: string) =>
  Type.Optional(Type.String({ title: "SECRET", writeOnly: true, description: `Better given as ${variable}` }));

export const target = {
  baseUrl: Type.Optional(Type.String({ title: "URL", description: "The deployment (default: OPENCLAW_BASE_URL)" })),
  adminSecret: secret("ADMIN_SECRET"),
  authCookie: secret("SMOKE_AUTH_COOKIE"),
  protectionBypass: secret("VERCEL_AUTOMATION_BYPASS_SECRET"),
  timeoutMs: Type.Integer({
    minimum: 1,
    maximum: 3_600_000,
    default: 180_000,
    title: "MS",
    description: "How long to wait",
  }),
};

export async function open(input: Target, context: Context) {
  const engine = await import("../engine.ts");
  return [engine, engine.deploymentOf(input, context)] as const;
}

export const summarised = { text: ({ summary }: { summary: object }) => outline(summary) };

export const judged = {
  text: ({ scope, failures, warnings, actions, channelsReady }: Verdict) =>
    [
      `${failures.length > 0 ? "FAIL" : "PASS"} (${scope})${channelsReady ? ": channels are ready" : ""}`,
      ...failures.map((failure) => `> ${failure}`),
      ...(warnings.length > 0 ? ["Warnings:", ...warnings.map((warning) => `> ${warning}`)] : []),
      ...(actions.length > 0 ? ["Actions:", outline(actions)] : []),
    ].join("\n"),
};

export const disruption = (baseUrl: string) => ({
  summary: `Put the sandbox of ${baseUrl} to sleep, and wake it again. Whoever is using it is cut off for a minute or so.`,
  sends: {},
});
