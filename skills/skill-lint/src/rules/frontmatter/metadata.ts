// Whether OpenClaw and ClawHub find the block of settings under `metadata` at all.
import { type Fields, fieldsOf, isFields, isKeptKey, type SkillFile } from "@clawkit/skill-format";
import type { DocumentRule } from "../rule.ts";
import { entriesOf, placeOf, replaceWord } from "./entry.ts";

/** The settings that change what OpenClaw does. */
const EFFECTIVE = ["requires", "install", "os", "primaryEnv", "skillKey"];

export const metadataDropped: DocumentRule = {
  id: "frontmatter.metadata_dropped",
  severity: "critical",
  outcome: "misread",
  summary: "OpenClaw silently drops the metadata, with every requirement in it.",
  details:
    "If the line of the metadata key holds another colon, even in a comment, the loader reads that one line as JSON5 and nothing else. So JSON that starts there and goes on below is lost, as is YAML's flow style with unquoted values. So is a string that is not JSON5.",
  fix: "Leave `metadata:` alone on its line, and indent the value below it.",
  fixable: true,
  check(file) {
    const { yaml, metadata, cutToOneLine, fields } = file.openclaw;
    if (metadata !== undefined || !fields.has("metadata")) return [];
    const entry = entriesOf(file).find(({ key }) => key === "metadata");
    if (!entry || !/openclaw|clawdbot/.test(JSON.stringify(yaml.value.metadata ?? ""))) return [];
    const { line, text, rest, more } = entry;
    if (!cutToOneLine.has("metadata")) {
      const cause = "The metadata is text that is not valid JSON5, so OpenClaw silently drops it.";
      return [{ line, text, cause, fix: "Write the metadata as a YAML mapping, or correct the JSON." }];
    }
    const why = more.length > 0 ? "the value goes on below it" : "it is not valid JSON5";
    const indent = rest.startsWith("#") ? "" : "  ";
    return [
      {
        line,
        text,
        cause: `OpenClaw reads only this line of the metadata, since it has a second colon. But ${why}, so the metadata is silently dropped.`,
        repair: {
          line,
          remove: 1 + more.length,
          insert: ["metadata:", `  ${rest}`, ...more.map((part) => part && indent + part)],
        },
      },
    ];
  },
};

export const metadataNotJson: DocumentRule = {
  id: "frontmatter.metadata_not_json",
  severity: "warn",
  outcome: "misread_by_registry",
  registryOnly: true,
  summary: "The metadata is a JSON5 string, which OpenClaw reads and ClawHub drops.",
  details: "In a string ClawHub forgives trailing commas, but not unquoted keys, single quotes or comments.",
  fix: "Write the metadata as a YAML mapping.",
  check: (file) =>
    file.clawhub.parsed && file.openclaw.blockKey && file.clawhub.metadata === undefined
      ? [placeOf(file, "metadata")]
      : [],
};

export const ignoredBlock: DocumentRule = {
  id: "frontmatter.ignored_block",
  severity: "warn",
  outcome: "misread",
  summary: "Settings stand under a key that OpenClaw silently ignores.",
  details:
    "OpenClaw reads metadata.openclaw, or else metadata.clawdbot. It does not read clawdis, moltbot, another spelling, or a block outside metadata.",
  fix: "Move the settings under metadata.openclaw. They then apply: where a requirement is not met, the skill is no longer offered.",
  fixable: true,
  *check(file) {
    const { blockKey, metadata, yaml } = file.openclaw;
    if (blockKey) return;
    const isBlock = ([key, value]: [string, unknown]) =>
      isFields(value) && /^(open[-_]?claw|clawd?(bot|is)|moltbot)$/i.test(key);
    const nested = Object.entries(fieldsOf(metadata)).filter(
      (entry) => isBlock(entry) || "requires" in fieldsOf(entry[1]),
    );
    for (const entry of nested) {
      const place = placeOf(file, "metadata", entry[0]);
      const repair = nested.length === 1 && isBlock(entry) ? replaceWord(place, entry[0], "openclaw") : undefined;
      yield { ...place, cause: `OpenClaw silently ignores metadata.${entry[0]}.`, repair };
    }
    if ("metadata" in yaml.value && yaml.value.openclaw === null) {
      const cause = "The lines under metadata have lost their indentation, so each is a top-level key.";
      yield { ...placeOf(file, "openclaw"), cause, fix: "Indent each level by two more spaces." };
    }
    for (const [key] of Object.entries(yaml.value).filter(isBlock)) {
      yield { ...placeOf(file, key), cause: `OpenClaw silently ignores ${key} at the top level.` };
    }
  },
};

export const misplacedKey: DocumentRule = {
  id: "frontmatter.misplaced_key",
  severity: "warn",
  outcome: "misread",
  summary: "A setting stands where OpenClaw silently ignores it.",
  details:
    "requires, install, os, primaryEnv and skillKey count only inside metadata.openclaw, and bins and anyBins only inside its requires. The invocation switches count only at the top level.",
  fix: "Move it.",
  *check(file) {
    const { block, blockKey = "openclaw", metadata, yaml } = file.openclaw;
    const home = ["metadata", blockKey];
    const moves: [from: string[], found: Fields, keys: string[], to: string[], there: Fields][] = [
      [[], yaml.value, EFFECTIVE, home, block],
      [[], yaml.value, ["bins", "anyBins"], [...home, "requires"], fieldsOf(block.requires)],
      [["metadata"], fieldsOf(metadata), EFFECTIVE, home, block],
      [home, block, ["bins", "anyBins"], [...home, "requires"], fieldsOf(block.requires)],
      [home, block, ["user-invocable", "disable-model-invocation"], [], yaml.value],
    ];
    for (const [from, found, keys, to, there] of moves) {
      for (const key of keys.filter((name) => !isEmpty(found[name]) && !(name in there))) {
        const cause = `OpenClaw silently ignores ${[...from, key].join(".")}${from.length ? "" : " at the top level"}.`;
        yield {
          ...placeOf(file, ...from, key),
          cause,
          fix: `Move it to ${to.length ? [...to, key].join(".") : "the top level"}.`,
        };
      }
    }
  },
};

export const shadowedBlock: DocumentRule = {
  id: "frontmatter.shadowed_block",
  severity: "warn",
  outcome: "misread_by_registry",
  registryOnly: true,
  summary: "OpenClaw and ClawHub take their settings from different blocks, which disagree.",
  details: "OpenClaw prefers metadata.openclaw. ClawHub prefers metadata.clawdbot, then clawdis. Neither merges them.",
  fix: "Keep only metadata.openclaw.",
  check(file: SkillFile) {
    const { block, blockKey, metadata } = file.openclaw;
    const [, key] = file.clawhub.blockPath ?? [];
    if (!blockKey || !key || key === blockKey) return [];
    const other = fieldsOf(metadata)[key];
    const effect = (settings: unknown) => JSON.stringify(EFFECTIVE.map((name) => fieldsOf(settings)[name]));
    if (effect(block) === effect(other)) return [];
    const cause = `OpenClaw reads metadata.${blockKey}, but ClawHub shows metadata.${key}, and they differ.`;
    return [{ ...placeOf(file, "metadata", key), cause }];
  },
};

export const droppedKey: DocumentRule = {
  id: "frontmatter.dropped_key",
  severity: "info",
  outcome: "misread_by_registry",
  registryOnly: true,
  summary: "ClawHub drops a key that has characters other than ASCII letters, digits, _ and -.",
  details: "A space, a dot or an accent in a top-level key makes ClawHub leave the key and its value out.",
  fix: "Rename the key.",
  check: (file) =>
    Object.keys(file.clawhub.parsed ? file.openclaw.yaml.value : {})
      .filter((key) => !isKeptKey(key))
      .map((key) => placeOf(file, key)),
};

export function isEmpty(value: unknown): boolean {
  return (
    value === undefined ||
    value === null ||
    value === "" ||
    (typeof value === "object" && Object.keys(value).length === 0)
  );
}
