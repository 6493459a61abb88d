// Whether each setting that OpenClaw finds means what its author thinks.
import { nearest } from "@clawkit/runtime";
import { type Fields, fieldsOf, isFields, itemsOf, type SkillFile } from "@clawkit/skill-format";
import type { DocumentRule } from "../rule.ts";
import { placeOf, replaceWord } from "./entry.ts";
import { isEmpty } from "./metadata.ts";

const SWITCHES = ["user-invocable", "disable-model-invocation"];
const TOP_KEYS = [
  "name",
  "description",
  "metadata",
  "command-dispatch",
  "command-tool",
  "command-arg-mode",
  ...SWITCHES,
];
const BLOCK_KEYS = ["always", "emoji", "homepage", "install", "os", "primaryEnv", "requires", "skillKey"];
const REGISTRY_KEYS = ["author", "cliHelp", "config", "dependencies", "env", "envVars", "links", "nix"];
const REQUIREMENTS = ["bins", "anyBins", "env", "config"];

export function blockPath({ openclaw }: SkillFile): string[] {
  return ["metadata", openclaw.blockKey ?? "openclaw"];
}

export const unknownKey: DocumentRule = {
  id: "frontmatter.unknown_key",
  severity: "warn",
  outcome: "misread",
  summary: "A key is misspelt, or is not a requirement that OpenClaw knows.",
  details: `Keys are case-sensitive, and unknown ones are silently ignored. Under requires, only these count: ${REQUIREMENTS.join(", ")}.`,
  fix: "Correct the key, or state the requirement in the body.",
  *check(file) {
    const { yaml, block } = file.openclaw;
    const levels: [path: string[], found: Fields, known: string[]][] = [
      [[], yaml.value, TOP_KEYS],
      [blockPath(file), block, [...BLOCK_KEYS, ...REGISTRY_KEYS]],
      [[...blockPath(file), "requires"], fieldsOf(block.requires), REQUIREMENTS],
    ];
    for (const [path, found, known] of levels) {
      for (const key of Object.keys(found).filter((name) => !known.includes(name) && !isEmpty(found[name]))) {
        const meant = known.find((name) => !(name in found) && isSlipFor(key, name));
        if (!meant && known !== REQUIREMENTS) continue;
        const cause = `${[...path, key].join(".")} is not a key that OpenClaw knows, so it is silently ignored.`;
        yield { ...placeOf(file, ...path, key), cause, fix: meant && `Write ${meant}.` };
      }
    }
  },
};

function isSlipFor(key: string, name: string): boolean {
  if (key[0]?.toLowerCase() !== name[0]) return false;
  const plain = (word: string) => word.toLowerCase().replace(/[-_]|s$/g, "");
  return (
    plain(key) === plain(name) ||
    (name.length >= 7 && nearest(key, [name]) === name && Math.abs(key.length - name.length) < 2)
  );
}

interface Type {
  name: string;
  fits(value: unknown): boolean;
}

const MAPPING: Type = { name: "a mapping", fits: isFields };
const TEXT: Type = { name: "one string", fits: (value) => typeof value === "string" };
const NAMES: Type = { name: "a list of names", fits: (value) => typeof value === "string" || Array.isArray(value) };
const SWITCH: Type = {
  name: "true or false",
  fits: (value) => typeof value !== "object" && /^(true|false|yes|no|on|off|1|0)$/i.test(String(value).trim()),
};

const TOP_TYPES = Object.fromEntries(SWITCHES.map((key) => [key, SWITCH]));
const REQUIREMENT_TYPES = Object.fromEntries(REQUIREMENTS.map((key) => [key, NAMES]));
const BLOCK_TYPES: Record<string, Type> = {
  always: { name: "true or false, without quotes", fits: (value) => typeof value === "boolean" },
  install: { name: "a list", fits: Array.isArray },
  requires: { name: "a mapping, such as { bins: [jq] }", fits: isFields },
  os: NAMES,
  emoji: TEXT,
  homepage: TEXT,
  primaryEnv: TEXT,
  skillKey: TEXT,
};

export const wrongType: DocumentRule = {
  id: "frontmatter.wrong_type",
  severity: "warn",
  outcome: "misread",
  summary: "A setting has the wrong type, so OpenClaw silently ignores it.",
  details:
    "metadata.openclaw and requires are mappings; bins, anyBins, env, config, os and install are lists; always is true or false, without quotes; primaryEnv is one name.",
  fix: "Give it the right type.",
  *check(file) {
    const { yaml, block, blockKey = "openclaw", metadata } = file.openclaw;
    const levels: [path: string[], found: Fields, types: Record<string, Type>][] = [
      [[], yaml.value, TOP_TYPES],
      [[], { metadata }, { metadata: MAPPING }],
      [["metadata"], fieldsOf(metadata), { [blockKey]: MAPPING }],
      [blockPath(file), block, BLOCK_TYPES],
      [[...blockPath(file), "requires"], fieldsOf(block.requires), REQUIREMENT_TYPES],
    ];
    for (const [path, found, types] of levels) {
      for (const key in found) {
        const type = Object.hasOwn(types, key) ? types[key] : undefined;
        if (!type || type.fits(found[key]) || isEmpty(found[key])) continue;
        const cause = `${[...path, key].join(".")} has the wrong type, so OpenClaw silently ignores it.`;
        yield { ...placeOf(file, ...path, key), cause, fix: `Make it ${type.name}.` };
      }
    }
  },
};

const PLAUSIBLE = { env: /^[A-Za-z_][\w.-]*$/, bins: /^[^\s<>=$]+$/, config: /^[^\s<>=$]+$/ };

export const unsatisfiable: DocumentRule = {
  id: "frontmatter.unsatisfiable",
  severity: "critical",
  outcome: "never_offered",
  summary: "A requirement is written so that nothing can meet it.",
  details:
    'OpenClaw looks for each entry of requires literally. A mapping in the list becomes the name "[object Object]"; "jq curl", "node>=20" and "$API_KEY" are each taken as one name.',
  fix: "List bare names, one to an entry. Describe variables under envVars.",
  *check(file) {
    const { requires, block } = file.openclaw;
    if (block.always === true) return;
    for (const key of ["env", "bins", "config"] as const) {
      const index = requires[key].findIndex((name) => !PLAUSIBLE[key].test(name));
      if (index < 0) continue;
      const mapping = itemsOf(fieldsOf(block.requires)[key]).some(isFields);
      const cause = mapping
        ? `requires.${key} holds a mapping, so OpenClaw looks for one named "[object Object]".`
        : `requires.${key} holds "${requires[key][index]}", which OpenClaw looks for as a single name.`;
      yield { ...placeOf(file, ...blockPath(file), "requires", key, index), cause };
    }
  },
};

const PLATFORMS = ["darwin", "linux", "win32", "aix", "android", "freebsd", "openbsd", "sunos"];
const MEANT_PLATFORM = new Map([
  ...PLATFORMS.map((name) => [name, name] as const),
  ...["macos", "mac", "osx"].map((name) => [name, "darwin"] as const),
  ...["windows", "win", "win64"].map((name) => [name, "win32"] as const),
]);

export const unknownOs: DocumentRule = {
  id: "frontmatter.unknown_os",
  severity: "warn",
  outcome: "misread",
  summary: "An entry of os matches no system.",
  details:
    "OpenClaw compares os with Node's platform names: darwin, linux and win32. On a system that is not listed, the model is not offered the skill.",
  fix: "Use darwin, linux or win32, or leave os out.",
  fixable: true,
  *check(file) {
    for (const [index, name] of file.openclaw.requires.os.entries()) {
      if (PLATFORMS.includes(name)) continue;
      const place = placeOf(file, ...blockPath(file), "os", index);
      const meant = MEANT_PLATFORM.get(name.toLowerCase());
      const cause = `os holds "${name}", which matches no system.`;
      yield {
        ...place,
        cause,
        fix: meant && `Write ${meant}.`,
        repair: meant ? replaceWord(place, name, meant) : undefined,
      };
    }
  },
};
