// The plugin as it ships: its code, its manifest, and the built skills with their instructions turned to its tools.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startsOn, toolName } from "@clawkit/plugin/catalog";
import { wordsOf } from "@clawkit/plugin/words";
import { chooseCommand, parseArguments, type Skill } from "@clawkit/runtime";
import { ROOT, type SourceSkill } from "../workspace.ts";
import { bundle } from "./bundle.ts";

const SOURCE = join(ROOT, "plugins/clawkit");
/** The OpenClaw that it is tested in. */
const HOST = JSON.parse(readFileSync(join(ROOT, "test/package.json"), "utf8")).devDependencies.openclaw;

const writeJson = (path: string, value: object) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

function asToolCall(skill: Skill, line: string): string[] {
  const { command, rest } = chooseCommand(skill, wordsOf(line).slice(2));
  if (!command) throw new Error(`In ${skill.name}, this names no command: ${line}`);
  const { confirm, exec: _, yes: __, json: ___, ...args } = parseArguments(skill, command, rest);
  return confirm ? [] : [JSON.stringify({ command: command.name, ...(Object.keys(args).length > 0 && { args }) })];
}

function forTools(skill: Skill, page: string): string {
  const note = `Use the tool \`${toolName(skill.name)}\` for all of this, and not a shell. Each JSON line is one call of it, and an option such as \`--dry-run\` is \`dryRun\` in its \`args\`. The tool asks the owner by itself wherever that is needed, so pass over what is said here of previews, plan ids and confirming. If they refuse, stop.`;
  return page
    .replace(/^```sh\n(.*?)\n```\n+/gms, (_, code: string) => {
      const calls = code.split("\n").flatMap((line) => asToolCall(skill, line));
      return calls.length > 0 ? `\`\`\`json\n${calls.join("\n")}\n\`\`\`\n\n` : "";
    })
    .replace(/`\{baseDir\}` stands for[^\n]*?in its place\./, note)
    .replace(/\n+$/, "\n");
}

/** OpenClaw offers a skill that starts off only once the owner has turned it on. */
function gated(skill: Skill, page: string): string {
  const gate = `    requires:\n      config: [plugins.entries.clawkit.config.skills.${skill.name}.enabled]\n`;
  const result = startsOn(skill) ? page : page.replace("    requires:\n", gate);
  if (!result.includes(toolName(skill.name)) || !(startsOn(skill) || result.includes(gate)))
    throw new Error(`The SKILL.md of ${skill.name} needs a "requires" block, and the usual sentence on {baseDir}.`);
  return result;
}

function manifestFor(skills: Skill[], description: string, version: string): object {
  const object = (properties: object) => ({ type: "object", additionalProperties: false, properties });
  const settings = (skill: Skill) =>
    object({
      enabled: { type: "boolean", description: `${skill.summary} (${startsOn(skill) ? "on" : "off"} unless set)` },
      ...(skill.services && { services: { type: "boolean", description: "Run its background work (on unless set)" } }),
      env: {
        type: "object",
        additionalProperties: { type: "string" },
        description: "Variables and secrets, for this skill alone",
      },
    });
  return {
    id: "clawkit",
    name: "clawkit",
    description,
    version,
    activation: { onStartup: true },
    contracts: { tools: skills.map(({ name }) => toolName(name)) },
    skills: ["./skills"],
    configSchema: object({
      skills: object(Object.fromEntries(skills.map((skill) => [skill.name, settings(skill)]))),
      sessionKey: { type: "string", description: "The session that services wake (default: the main one)" },
      approvalSeconds: {
        type: "integer",
        minimum: 1,
        maximum: 540,
        description: "How long the owner has to answer (default: 300)",
      },
    }),
    uiHints: Object.fromEntries(skills.map(({ name }) => [`skills.${name}.env.*`, { sensitive: true }])),
  };
}

export async function buildPlugin(skills: SourceSkill[], built: string, out: string): Promise<void> {
  const { description, version, license } = JSON.parse(readFileSync(join(SOURCE, "package.json"), "utf8"));
  const definitions = skills.map(({ definition }) => definition);
  await bundle({
    entry: join(SOURCE, "src/index.ts"),
    program: { name: "clawkit", summary: description, commands: [] },
    version,
    folder: out,
    notices: join(out, "THIRD_PARTY_NOTICES.txt"),
  });
  cpSync(built, join(out, "skills"), { recursive: true });
  cpSync(join(SOURCE, "README.md"), join(out, "README.md"));
  for (const skill of definitions) {
    const folder = join(out, "skills", skill.name);
    for (const page of ["SKILL.md", ...readdirSync(join(folder, "references")).map((name) => `references/${name}`)]) {
      const text = forTools(skill, readFileSync(join(folder, page), "utf8"));
      writeFileSync(join(folder, page), page === "SKILL.md" ? gated(skill, text) : text);
    }
  }
  writeJson(join(out, "openclaw.plugin.json"), manifestFor(definitions, description, version));
  writeJson(join(out, "package.json"), {
    name: "clawkit-plugin",
    version,
    description,
    license,
    type: "module",
    openclaw: {
      extensions: ["./index.mjs"],
      compat: { pluginApi: `>=${HOST}`, minGatewayVersion: HOST },
      build: { openclawVersion: HOST, pluginSdkVersion: HOST },
    },
  });
}
