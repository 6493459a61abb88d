import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CONFIRMING_FLAGS, commandHelp, kebab, type Manifest, type Skill, selectorOf, textOf } from "@clawkit/runtime";
import { parseSkillFile } from "@clawkit/skill-format";
import type { SourceSkill } from "../workspace.ts";
import { bundle } from "./bundle.ts";
import { launcher } from "./launcher.ts";

/** Writes a skill as it ships: a folder that runs wherever it is copied. */
export async function buildSkill(skill: SourceSkill, out: string): Promise<void> {
  const { folder, definition } = skill;
  const { name, aliases = {} } = definition;
  const scripts = join(out, "scripts");
  await bundle({
    entry: join(folder, "scripts", `${name}.ts`),
    program: definition,
    version: skill.version,
    folder: scripts,
    notices: join(out, "THIRD_PARTY_NOTICES.txt"),
  });
  chmodSync(join(scripts, `${name}.mjs`), 0o755);
  for (const [alias, args] of Object.entries(aliases)) {
    writeFileSync(join(scripts, alias), launcher(alias, `${name}.mjs`, args), { mode: 0o755 });
  }

  cpSync(join(folder, "SKILL.md"), join(out, "SKILL.md"));
  mkdirSync(join(out, "references"));
  if (existsSync(join(folder, "references")))
    cpSync(join(folder, "references"), join(out, "references"), { recursive: true });
  writeFileSync(join(out, "references/commands.md"), commandReference(definition));
  writeFileSync(join(out, "manifest.json"), `${JSON.stringify(await manifestOf(skill), null, 2)}\n`);
}

async function manifestOf({ folder, version, definition }: SourceSkill): Promise<Manifest> {
  const { name, summary, capabilities, shortcut, aliases = {}, commands, services, chat, installPolicy } = definition;
  const { openclaw } = await parseSkillFile(readFileSync(join(folder, "SKILL.md"), "utf8"));
  return {
    clawkit: 1,
    name,
    version,
    summary,
    entry: `scripts/${name}.mjs`,
    shortcut,
    aliases: Object.keys(aliases),
    aliasArguments: aliases,
    confirms: confirmersOf(definition),
    capabilities,
    services,
    chat,
    installPolicy,
    primaryEnv: textOf(200, openclaw.block.primaryEnv) || undefined,
    requires: openclaw.requires,
    commands: commands.map((command) => ({
      name: command.name,
      summary: command.summary,
      effect: command.effect,
      selector: selectorOf(definition, command),
      positionals: command.positionals ?? [],
      input: command.input,
    })),
  };
}

function confirmersOf({ commands, aliases = {}, olderArguments }: Skill): Manifest["confirms"] {
  const guarded = commands.filter((command) => command.effect === "guarded");
  const own = guarded.flatMap(({ confirmedBy }) => (confirmedBy ? kebab(confirmedBy) : []));
  const flags = guarded.length > 0 ? [...new Set([...CONFIRMING_FLAGS, ...own])] : [];
  const confirms = (args: readonly string[]) =>
    !!olderArguments || args.some((word) => flags.includes(word.replace(/^--|=.*/g, "")) && word.startsWith("--"));
  return { flags, scripts: Object.keys(aliases).filter((alias) => confirms(aliases[alias] ?? [])) };
}

function commandReference(skill: Skill): string {
  const sections = skill.commands.map(
    (command) => `## ${command.name}\n\n\`\`\`text\n${commandHelp(skill, command)}\n\`\`\``,
  );
  const intro = `Below, \`${skill.name}\` stands for \`node {baseDir}/scripts/${skill.name}.mjs\`.`;
  return `${[`# ${skill.name} commands`, intro, skill.helpFooter, ...sections].filter(Boolean).join("\n\n")}\n`;
}
