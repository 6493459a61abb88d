import { existsSync } from "node:fs";
import { join } from "node:path";
import { defineCommand, resolvePath, stateFolder, Type, usageError } from "@clawkit/runtime";
import { builtSkills } from "../collection.ts";

const USUAL = ["workspace/skills", "skills", "extensions/clawkit/skills"];

export const allowlist = defineCommand({
  name: "allowlist",
  summary: "Print the exec allowlist that lets installed skills run, but never confirm",
  effect: "read",
  input: Type.Object({
    folders: Type.Optional(
      Type.Array(Type.String(), { title: "DIR", description: "Folders of skills (default: OpenClaw's)" }),
    ),
    agent: Type.String({ title: "ID", default: "main", description: "Whose list it is" }),
  }),
  positionals: ["folders"],
  async run({ folders, agent }, context) {
    const { allowlistEntry } = await import("@clawkit/runtime/openclaw");
    const roots =
      folders?.map((folder) => resolvePath(folder, context)) ??
      USUAL.map((folder) => join(stateFolder(context), folder));
    const skills = roots.filter((root) => existsSync(root)).flatMap(builtSkills);
    if (skills.length === 0)
      throw usageError(
        "not_installed",
        `No clawkit skill is in ${roots.join(", ")}.`,
        "Install some, or name their folder.",
      );
    const open = skills.filter(({ capabilities }) => capabilities.includes("run-any-command"));
    const entries = skills
      .filter((skill) => !open.includes(skill))
      .map(({ folder, entry, confirms }) => allowlistEntry(join(folder, entry), confirms?.flags));
    const next = [
      "Merge this into what `openclaw approvals get` shows, load it with `openclaw approvals set`, and set tools.exec.mode to allowlist.",
      open.length > 0 &&
        `Left out, since it can run any command: ${[...new Set(open.map(({ name }) => name))].join(", ")}.`,
    ];
    return {
      data: { approvals: { version: 1, agents: { [agent]: { allowlist: entries } } } },
      next: next.filter(Boolean).join(" "),
    };
  },
  formats: { text: ({ approvals }) => JSON.stringify(approvals, null, 2) },
});
