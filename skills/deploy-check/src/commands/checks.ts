import { defineCommand, Field, fieldsOf, Type } from "@clawkit/runtime";
import { judged, open, summarised, target } from "./options.ts";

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

export const status = simple("status", "read", "Show the sandbox, the gateway and the channels", {
  live: Field.flag("Probe now, instead of using the last probe"),
});

export const preflight = defineCommand({
  name: "preflight",
  summary: "Check the configuration only",
  effect: "read",
  input: Type.Object(target),
  run: (input, context) => open(input, context).then(([engine, deployment]) => engine.preflight(deployment)),
  formats: judged,
});

export const readiness = simple("readiness", "read", "Say whether channels have been proven on this deployment");

export const watchdog = simple("watchdog", "write", "Show the watchdog's last report", {
  run: Field.flag("Run it now, which may repair the sandbox"),
});

export const keepalive = simple("keepalive", "write", "Put off the sandbox's sleep");
