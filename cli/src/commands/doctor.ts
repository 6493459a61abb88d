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
      // That a skill is off in the plugin is the owner's choice, and no fault unless they ask about it.
      const wanted = data.skills.filter(({ off }) => !off || skills?.length);
      const unready = wanted.filter(({ ready }) => !ready).length;
      const [first] = [...data.host, ...wanted.flatMap(({ needs }) => needs)];
      return {
        data,
        next: "Keys and accounts were not checked. A skill that lacks one says so when it is run.",
        problem: first && { code: "not_ready", message: `${count(unready, "skill")} not ready.`, hint: first.fix },
      };
    },
    formats: {
      text({ host, skills }) {
        const lines = (needs: Need[]) => needs.map(({ problem, fix }) => `  ${problem}\n    Fix: ${fix}`);
        return [
          ...(host.length > 0 ? ["This machine", ...lines(host)] : []),
          ...skills.flatMap(({ name, version, ready, needs, off, hidesPlugin }) => [
            `${name} ${version}: ${ready ? "ready" : off ? "off" : needs.length > 0 ? "not ready" : "needs nothing more of its own"}`,
            ...lines(needs),
            ...(hidesPlugin
              ? [`  Note: ${hidesPlugin} hides the plugin's instructions. To use its tool, remove that.`]
              : []),
          ]),
        ].join("\n");
      },
    },
  });
