import {
  Choice,
  type Context,
  defineCommand,
  defineGuardedCommand,
  Field,
  fieldsOf,
  jsonIn,
  outline,
  proposalText,
  Type,
  usageError,
} from "@clawkit/runtime";
import type { Target } from "../client.ts";
import type { Verdict } from "../verdicts.ts";
import type { Phase } from "../verify.ts";

const secret = (variable: string) =>
  Type.Optional(Type.String({ title: "SECRET", writeOnly: true, description: `Better given as ${variable}` }));

const target = {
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

async function open(input: Target, context: Context) {
  const engine = await import("../engine.ts");
  return [engine, engine.deploymentOf(input, context)] as const;
}

const summarised = { text: ({ summary }: { summary: object }) => outline(summary) };
const judged = {
  text: ({ scope, failures, channelsReady }: Verdict) =>
    [
      `${failures.length > 0 ? "FAIL" : "PASS"} (${scope})${channelsReady ? ": channels are ready" : ""}`,
      ...failures.map((failure) => `> ${failure}`),
    ].join("\n"),
};
const phaseText = ({ phase, state, message }: Phase) => `> ${phase}: ${state}${message && ` (${message})`}`;
const disruption = (baseUrl: string) => ({
  summary: `Put the sandbox of ${baseUrl} to sleep, and wake it again. Whoever is using it is cut off for a minute or so.`,
  sends: {},
});

/** A command that is one call, with at most one switch. */
const simple = (
  name: "status" | "readiness" | "watchdog" | "keepalive",
  effect: "read" | "write",
  summary: string,
  switches: Record<string, Type.TOptional<Type.TBoolean>> = {},
) =>
  defineCommand({
    name,
    summary,
    effect,
    input: Type.Object({ ...switches, ...target }),
    async run(input, context) {
      const [engine, deployment] = await open(input, context);
      return engine[name](
        deployment,
        Object.keys(switches).some((each) => fieldsOf(input)[each]),
      );
    },
    formats: summarised,
  });

export const commands = [
  simple("status", "read", "Show the sandbox, the gateway and the channels", {
    live: Field.flag("Probe now, instead of using the last probe"),
  }),
  defineCommand({
    name: "preflight",
    summary: "Check the configuration only",
    effect: "read",
    input: Type.Object(target),
    run: (input, context) => open(input, context).then(([engine, deployment]) => engine.preflight(deployment)),
    formats: judged,
  }),
  defineGuardedCommand({
    name: "verify",
    summary: "Start the sandbox and have its gateway answer. Only --destructive needs confirming",
    input: Type.Object({
      destructive: Field.flag("Also put it to sleep and wake it, which proves the channels"),
      stream: Field.flag("Print each phase as it ends"),
      ...target,
    }),
    async plan(input, context) {
      const [engine, deployment] = await open(input, context);
      const onPhase = (phase: Phase) =>
        void (input.stream ? context.emit?.(phase) : context.progress(phaseText(phase)));
      return {
        preview: disruption(deployment.baseUrl),
        harmless: !input.destructive,
        run: () => engine.verify(deployment, input.destructive ? "destructive" : "safe", onPhase),
      };
    },
    describe: proposalText,
    describeEvent: phaseText,
    formats: judged,
  }),
  simple("readiness", "read", "Say whether channels have been proven on this deployment"),
  simple("watchdog", "write", "Show the watchdog's last report", {
    run: Field.flag("Run it now, which may repair the sandbox"),
  }),
  simple("keepalive", "write", "Put off the sandbox's sleep"),
  defineGuardedCommand({
    name: "connect",
    summary: "Save a channel's credentials, or say what blocks that",
    input: Type.Object({
      channel: Choice(["slack", "telegram", "discord", "whatsapp"]),
      file: Type.String({
        pattern: "^[^[{]",
        examples: ["a file's name"],
        description: "JSON with the credentials, sent as it is",
      }),
      ...target,
    }),
    positionals: ["channel", "file"],
    async plan(input, context) {
      const [[engine, deployment], credentials] = [
        await open(input, context),
        fieldsOf(await jsonIn(input.file, context)),
      ];
      if (Object.keys(credentials).length === 0)
        throw usageError("usage", `${input.file} holds no credentials.`, "Write them as a JSON object.");
      const preview = {
        summary: `Connect ${input.channel} to ${deployment.baseUrl}, replacing any credentials that it has.`,
        sends: { fields: Object.keys(credentials) },
      };
      return {
        preview,
        basis: [preview, credentials],
        run: () => engine.connect(deployment, input.channel, credentials),
      };
    },
    describe: proposalText,
    formats: summarised,
  }),
  defineGuardedCommand({
    name: "ready",
    summary:
      "A gate for CI. It exits 0 on a pass, 1 on a failure, 2 for wrong usage, 3 with no connection and 4 on a bad reply",
    input: Type.Object({
      mode: Type.Optional(
        Choice(["safe", "destructive"], { description: "To give it is to confirm it (default: safe)" }),
      ),
      preflightOnly: Field.flag("Check the configuration only"),
      expectStore: Field.note("With that, such as redis", 40),
      expectAiGatewayAuth: Field.note("With that, such as oidc", 40),
      jsonOnly: Field.flag("The same as --json"),
      ...target,
    }),
    // A pipeline cannot answer a preview, and its exit 3 means something else.
    confirmedBy: "mode",
    async plan(input, context) {
      if (input.preflightOnly ? input.mode === "destructive" : input.expectStore || input.expectAiGatewayAuth)
        throw usageError(
          "usage",
          "--preflight-only goes with the --expect flags, and not with --mode destructive.",
          "Run them as separate checks.",
        );
      const [engine, deployment] = await open(input, context);
      return {
        preview: disruption(deployment.baseUrl),
        harmless: input.mode !== "destructive",
        run: () => engine.ready(deployment, input),
      };
    },
    describe: proposalText,
    formats: judged,
  }),
];
