import { existsSync } from "node:fs";
import { join } from "node:path";
import { count, defineCommand, resolvePath, stateFolder, Type, usageError } from "@clawkit/runtime";
import { builtSkills } from "../collection.ts";

const USUAL = ["workspace/skills", "skills", "extensions/clawkit/skills"];

export const allowlist = defineCommand({
  name: "allowlist",
  summary: "Print or apply the exec allowlist that lets installed skills run, but never confirm",
  effect: "write",
  input: Type.Object({
    folders: Type.Optional(
      Type.Array(Type.String(), { title: "DIR", description: "Folders of skills (default: OpenClaw's)" }),
    ),
    agent: Type.String({ title: "ID", default: "main", description: "Whose list it is" }),
    apply: Type.Optional(Type.Boolean({ description: "Add it to OpenClaw's approvals, and keep all else there" })),
  }),
  positionals: ["folders"],
  async run({ folders, agent, apply }, context) {
    const { allowlistEntry, allowlistIn, readApprovals, setAllowlist } = await import("@clawkit/runtime/openclaw");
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
    if (apply) {
      const { file } = await readApprovals(context);
      const scriptOf = ({ argPattern }: { argPattern?: unknown }) => `${argPattern}`.split("(?![^]*")[0];
      const others = allowlistIn(file, agent).filter((entry) => !entries.map(scriptOf).includes(scriptOf(entry)));
      await setAllowlist(file, agent, [...others, ...entries], context);
    }
    const next = [
      apply
        ? "It holds once you run `openclaw config set tools.exec.mode allowlist`."
        : "Nothing was changed. Use --apply, since `openclaw approvals set` would replace all your approvals with these.",
      open.length > 0 &&
        `Left out, since it can run any command: ${[...new Set(open.map(({ name }) => name))].join(", ")}.`,
    ];
    return {
      data: {
        approvals: { version: 1, agents: { [agent]: { allowlist: entries } } },
        applied: apply ? entries.length : undefined,
      },
      next: next.filter(Boolean).join(" "),
    };
  },
  formats: {
    text: ({ approvals, applied }) =>
      applied ? `${count(applied, "script")} on the allowlist.` : JSON.stringify(approvals, null, 2),
  },
});
