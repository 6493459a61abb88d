import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  type Context,
  readJsonFile,
  readTextFile,
  resolvePath,
  skillFolder,
  stateFolder,
  usageError,
  validate,
} from "@clawkit/runtime";
import { type Fields, fieldsOf } from "@clawkit/skill-format";
import { Config, type Settings } from "./config.ts";

const BUDGET_MS = 60_000;

/** OpenClaw's own config, which is JSON5. */
export async function hostConfig(context: Context): Promise<Fields> {
  const path = context.env.OPENCLAW_CONFIG_PATH ?? join(stateFolder(context), "openclaw.json");
  if (!existsSync(path)) return {};
  const text = readTextFile(path);
  try {
    return fieldsOf((await import("json5")).default.parse(text));
  } catch (error) {
    const { lineNumber } = error as { lineNumber?: number };
    throw usageError(
      "bad_config",
      `${path} is not valid JSON5 (line ${lineNumber}).`,
      "Correct it, or name another config with --config.",
    );
  }
}

export async function loadSettings(
  options: { config?: string; trustIgnore?: boolean },
  context: Context,
): Promise<Settings> {
  if (context.caller === "plugin" && options.config) {
    throw usageError("usage", "A tool call cannot choose the settings.", "Leave config out. The owner's are used.");
  }
  const own = options.config
    ? resolvePath(options.config, context)
    : join(skillFolder("skill-vettr", context), "config.json");
  const hasOwn = options.config !== undefined || existsSync(own);
  const given = hasOwn
    ? readJsonFile(own)
    : fieldsOf(fieldsOf(fieldsOf((await hostConfig(context)).skills).entries)["skill-vettr"]).config;
  const source = hasOwn ? own : "skills.entries.skill-vettr.config of openclaw.json";
  const config = await validate(Config, fieldsOf(given)["skill-vettr"] ?? (given === undefined ? {} : given), {
    code: "bad_config",
    hint: "Correct it; references/config.md lists the settings.",
    name: (place) => (place ? `"${place}" in ${source}` : source),
  });
  return { ...config, trustIgnore: options.trustIgnore ?? false, budgetMs: BUDGET_MS };
}
