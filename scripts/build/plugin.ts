// The plugin as it ships: its code, its manifest, and the built skills with their instructions turned to its tools.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startsOn, toolName } from "@clawkit/plugin/catalog";
import type { Skill } from "@clawkit/runtime";
import { ROOT, type SourceSkill } from "../workspace.ts";
import { bundle } from "./bundle.ts";
import { forTools, gated, toolReference } from "./plugin-pages.ts";

const SOURCE = join(ROOT, "plugins/clawkit");
/** The OpenClaw that it is tested in. */
const HOST = JSON.parse(readFileSync(join(ROOT, "test/package.json"), "utf8")).devDependencies.openclaw;

const writeJson = (path: string, value: object) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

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
      reviewed: {
        type: "array",
        items: { type: "string" },
        description: "Skills that may be installed though the scanner says REVIEW",
      },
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
    writeFileSync(join(folder, "references/commands.md"), toolReference(skill));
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
