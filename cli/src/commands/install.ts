import { defineCommand, type Problem, Type, table, toProblem } from "@clawkit/runtime";
import { type BuiltSkill, pick } from "../collection.ts";
import { commandFor, destination, hasPlugin, requireOnePlace } from "./options.ts";

interface Installed {
  name: string;
  version: string;
  /** Where it is, if it was copied. */
  path?: string;
  backup?: string;
}

export const install = (built: readonly BuiltSkill[]) =>
  defineCommand({
    name: "install",
    summary: "Install or update skills in OpenClaw, or copy them to another agent",
    effect: "write",
    input: Type.Object({
      ...destination,
      global: Type.Optional(Type.Boolean({ description: "For all OpenClaw agents" })),
      force: Type.Optional(
        Type.Boolean({
          description: "Replace a newer version or a different skill of the same name, and accept a policy's warning",
        }),
      ),
    }),
    positionals: ["skills"],
    async run({ skills: names, to, agent, global, force = false }, context) {
      const skills = pick(built, names);
      requireOnePlace({ to, agent, global });
      const { installer } = await import("../installers.ts");
      const put = await installer({ to, agent, global, force }, context);
      const installed: Installed[] = [];
      const failed: (Problem & { name: string })[] = [];
      for (const skill of skills) {
        context.progress(`Installing ${skill.name}…`);
        try {
          installed.push({ name: skill.name, version: skill.version, ...(await put(skill)) });
        } catch (error) {
          failed.push({ ...toProblem(error), name: skill.name });
        }
      }
      const [first] = failed;
      const shadow =
        to === undefined && hasPlugin(context) ? " These copies hide the plugin's instructions for its tools." : "";
      const check = commandFor("doctor", { to, agent });
      return {
        data: { installed, failed: failed.map(({ name, message }) => ({ name, error: message })) },
        next: `Start a new chat to use them. \`${check}\` shows what they still need.${shadow}`,
        problem: first && { ...first, message: failed.map(({ message }) => message).join("\n") },
      };
    },
    formats: {
      text: ({ installed }) =>
        table(
          installed.map(({ name, version, path = "", backup }) => [
            "Installed",
            name,
            version,
            path,
            backup ? `(the old folder is now ${backup})` : "",
          ]),
        ),
    },
  });
