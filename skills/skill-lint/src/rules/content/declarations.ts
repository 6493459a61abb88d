import { lineAtByte } from "@clawkit/scanning";
import {
  declarationSites,
  declaredVariables,
  type Fields,
  fieldsOf,
  itemsOf,
  listOf,
  textOf,
} from "@clawkit/skill-format";
import type { Bundle } from "../../target/bundle.ts";
import { placeOf } from "../frontmatter/entry.ts";
import { blockPath } from "../frontmatter/settings.ts";
import type { Hit, Rule } from "../rule.ts";
import { COMES_WITH } from "./ambient.ts";
import { type Use, usageOf } from "./usage.ts";

/** Whatever either host reads as a declaration. Where only one does, a frontmatter rule says so. */
function sitesOf({ documents: [document] }: Bundle): Fields[] {
  return document
    ? declarationSites({
        fields: document.openclaw.yaml.value,
        metadata: document.openclaw.metadata ?? document.clawhub.metadata,
      })
    : [];
}

/** Unreadable frontmatter is reported once, not again for each name that it may declare. */
function applies({ kind, documents: [document] }: Bundle): boolean {
  return kind === "skill" && document !== undefined && !document.openclaw.yaml.fault;
}

function* undeclared(uses: Map<string, Use>, noun: string, isDeclared: (name: string) => boolean): Iterable<Hit> {
  for (const [name, { file, offset }] of uses) {
    if (isDeclared(name)) continue;
    const { line, text } = lineAtByte(file.bytes, offset);
    yield { file: file.path, line, text, subject: name, cause: `The ${noun} ${name} is used but not declared.` };
  }
}

export const undeclaredVariable: Rule = {
  id: "declare.variable",
  severity: "warn",
  outcome: "broken",
  summary: "An environment variable is used but not declared.",
  details:
    "OpenClaw offers the skill even where the variable is unset, and does not pass an undeclared secret from its settings. Scripts count, except under test, example, template and asset folders; in SKILL.md's shell examples, only credentials do. Variables of the system, such as HOME, pass.",
  fix: "Declare it under metadata.openclaw: in requires.env, or in envVars with required: false.",
  check(bundle) {
    if (!applies(bundle) || usageOf(bundle).variables.size === 0) return [];
    const declared = declaredVariables(sitesOf(bundle));
    for (const name of bundle.documents[0]?.openclaw.requires.env ?? []) declared.add(name.toUpperCase());
    return undeclared(usageOf(bundle).variables, "variable", (name) => declared.has(name.toUpperCase()));
  },
};

export const undeclaredProgram: Rule = {
  id: "declare.binary",
  severity: "warn",
  outcome: "broken",
  summary: "A program is used but not declared.",
  details:
    "OpenClaw offers the skill even where the program is missing. Commands count in shell scripts and SKILL.md's shell examples, as do programs that code starts by name. Standard Unix tools, system package managers, pip, a step that only installs something, and the skill's own scripts pass. Declaring node covers npm and npx.",
  fix: "Declare it under metadata.openclaw: in requires.bins, or if it is optional, in an installer's bins or in dependencies.",
  check(bundle) {
    if (!applies(bundle) || usageOf(bundle).programs.size === 0) return [];
    const declared: unknown[] = [];
    for (const { requires, install, dependencies } of sitesOf(bundle)) {
      declared.push(...listOf(fieldsOf(requires).bins), ...listOf(fieldsOf(requires).anyBins));
      for (const entry of itemsOf(install)) declared.push(...listOf(fieldsOf(entry).bins));
      for (const entry of itemsOf(dependencies)) declared.push(fieldsOf(entry).name ?? entry);
    }
    const isDeclared = (name: string) => declared.includes(name) || declared.includes(COMES_WITH.get(name) ?? name);
    return undeclared(usageOf(bundle).programs, "program", isDeclared);
  },
};

export const secretNotPassed: Rule = {
  id: "declare.secret_not_passed",
  severity: "info",
  outcome: "none",
  summary: "OpenClaw will not pass this secret from its settings; users must set it in the environment.",
  details:
    "Of the variables in a skill's settings, OpenClaw drops those with secret-like names, unless they are its primaryEnv or in requires.env. It does not read envVars.",
  fix: "If it is the skill's one optional key, make it primaryEnv.",
  *check(bundle) {
    const [document] = bundle.documents;
    if (!applies(bundle) || !document) return;
    const { block, requires } = document.openclaw;
    for (const [index, entry] of itemsOf(block.envVars).entries()) {
      const name = textOf(fieldsOf(entry).name) ?? textOf(entry) ?? "";
      if (
        !/_(?:API_KEY|TOKEN|PASSWORD|PRIVATE_KEY|SECRET)$/.test(name) ||
        name === block.primaryEnv ||
        requires.env.includes(name)
      )
        continue;
      yield { file: document.path, ...placeOf(document, ...blockPath(document), "envVars", index) };
    }
  },
};
