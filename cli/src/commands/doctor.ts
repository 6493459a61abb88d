import { count, defineCommand, Type } from "@clawkit/runtime";
import { type BuiltSkill, pick } from "../collection.ts";
import type { Need } from "../diagnose.ts";
import { destination, requireOnePlace } from "./options.ts";

export const doctor = (built: readonly BuiltSkill[]) =>
  defineCommand({
    name: "doctor",
    summary: "Say what each skill is missing, and how to fix it",
    effect: "read",
    input: Type.Object(destination),
    positionals: ["skills"],
    async run({ skills, ...place }, context) {
      requireOnePlace(place);
      const data = await (await import("../diagnose.ts")).diagnose(pick(built, skills), place, context);
      const unready = data.skills.filter(({ ready }) => !ready).length;
      const [first] = [...data.host, ...data.skills.flatMap(({ needs }) => needs)];
      return {
        data,
        problem: first && { code: "not_ready", message: `${count(unready, "skill")} not ready.`, hint: first.fix },
      };
    },
    formats: {
      text({ host, skills }) {
        const lines = (needs: Need[]) => needs.map(({ problem, fix }) => `  ${problem}\n    Fix: ${fix}`);
        return [
          ...(host.length > 0 ? ["This machine", ...lines(host)] : []),
          ...skills.flatMap(({ name, version, ready, needs }) => [
            `${name} ${version}: ${ready ? "ready" : needs.length > 0 ? "not ready" : "needs nothing more of its own"}`,
            ...lines(needs),
          ]),
        ].join("\n");
      },
    },
  });
