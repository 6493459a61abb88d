import { lstatSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { causeOf, hideSecrets, writeFileAtomic } from "@clawkit/runtime";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { DOCUMENT_RULES } from "./rules/frontmatter/index.ts";
import type { Repair } from "./rules/rule.ts";
import type { SkillDocument } from "./target/bundle.ts";
import type { Target } from "./target/discover.ts";
import { loadBundle, readDocument } from "./target/load.ts";

/** One repair can uncover the next, but a real file needs few. */
const MAX_REPAIRS = 50;

export interface Change {
  path: string;
  /** The rules whose findings it repairs. */
  rules: string[];
  /** For reading: what looks like a secret is hidden in it. */
  diff: string;
}

/** Repairs a target's SKILL.md files, or only works out how. Nothing else is ever changed. */
export async function repairTarget(target: Target, dryRun: boolean): Promise<{ changes: Change[]; errors: string[] }> {
  const changes: Change[] = [];
  const errors: string[] = [];
  // What cannot be loaded is reported by the lint that follows.
  const bundle = target.packed
    ? undefined
    : await loadBundle(target, { tier: "low", existing: true }).catch(() => undefined);
  for (const document of bundle?.documents ?? []) {
    const file = join(target.location, document.path);
    const siblings = readdirSync(dirname(file));
    const { before, text, name, rules } = await repairDocument(document, (taken) => siblings.includes(taken));
    if (rules.length === 0) continue;
    const path = join(target.path, document.path);
    try {
      if (!dryRun) save(file, text, name);
      const patch = createTwoFilesPatch(path, join(dirname(path), name), before, text, undefined, undefined, {
        context: 2,
        headerOptions: FILE_HEADERS_ONLY,
      });
      changes.push({
        path,
        rules,
        diff: patch
          .split("\n")
          .map((line, index) => (index < 2 ? line : hideSecrets(line.slice(0, 2000))))
          .join("\n"),
      });
    } catch (error) {
      errors.push(`Cannot repair ${path}: ${causeOf(error).replace(/\.$/, "")}.`);
    }
  }
  return { changes, errors };
}

function save(file: string, text: string, name: string): void {
  if ((lstatSync(file).mode & 0o200) === 0) throw new Error("it is read-only");
  if (!readFileSync(file).equals(Buffer.from(text))) writeFileAtomic(file, text);
  if (name !== basename(file)) renameSync(file, join(dirname(file), name));
}

interface Draft {
  document: SkillDocument;
  /** With its own line ends, which the document's text has lost. */
  text: string;
}

/** Applies repairs one at a time, since each moves the lines and can uncover the next. */
async function repairDocument(original: SkillDocument, isTaken: (name: string) => boolean) {
  const { decoded } = original;
  const before = decoded.encoding === "unknown" ? "" : decoded.text;
  const rules = new Set<string>();
  let draft: Draft = { document: original, text: before };
  // Writing back a file in an unknown code page would destroy its other characters.
  for (let round = 0; round < MAX_REPAIRS && decoded.encoding !== "unknown"; round++) {
    const step = await improve(draft, isTaken);
    if (!step) break;
    draft = step.draft;
    rules.add(step.rule);
  }
  return { before, text: draft.text, name: basename(draft.document.path), rules: [...rules] };
}

/** The first repair that proves itself: it removes its finding or gets the parser further, and never less far. */
async function improve(
  { document, text }: Draft,
  isTaken: (name: string) => boolean,
): Promise<{ draft: Draft; rule: string } | undefined> {
  for (const rule of DOCUMENT_RULES) {
    const hits = [...rule.check(document)];
    for (const { repair } of hits.slice(0, MAX_REPAIRS)) {
      if (!repair || ("rename" in repair && isTaken(repair.rename))) continue;
      const edited = edit(text, repair);
      const path = "rename" in repair ? join(dirname(document.path), repair.rename) : document.path;
      const next = await readDocument(path, Buffer.from(edited));
      const gain = unparsedLines(document) - unparsedLines(next);
      if (gain > 0 || (gain === 0 && [...rule.check(next)].length < hits.length)) {
        return { draft: { document: next, text: edited }, rule: rule.id };
      }
    }
  }
  return undefined;
}

/** How many lines of the frontmatter lie at or beyond its first fault. */
function unparsedLines({ frontmatter }: SkillDocument): number {
  if (typeof frontmatter === "string") return Number.MAX_SAFE_INTEGER;
  const { block, yaml } = frontmatter;
  return yaml.fault ? block.split("\n").length + 2 - yaml.fault.line : 0;
}

/** Edits lines, leaving every other line and its ending as it is. */
function edit(text: string, repair: Repair): string {
  if (!("line" in repair)) return text;
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const start = repair.line - 1;
  const endingOf = (line = "") => /\r?\n$|\r$/.exec(line)?.[0] ?? "";
  const replacement = repair.insert.join(endingOf(lines[start]) || "\n") + endingOf(lines[start + repair.remove - 1]);
  return lines.toSpliced(start, repair.remove, replacement).join("");
}
