import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { lineAt } from "@clawkit/scanning";
import { MAX_LOADED_BYTES, type Omission } from "@clawkit/skill-format";
import type { Bundle, SkillDocument } from "../../target/bundle.ts";
import { OMISSIONS } from "../../target/omissions.ts";
import { once } from "../../target/once.ts";
import type { Hit, Rule } from "../rule.ts";
import { isScriptOrDocument, type Pointer, pointersOf } from "./pointers.ts";

interface Reference extends Pointer {
  document: SkillDocument;
  shipped: boolean;
  omission?: Omission;
  /** A shipped file whose path differs only in case. */
  lookalike?: string;
}

/** The references that a rule may have something to say about. */
const referencesOf = once(({ path: root, documents, files, omitted }: Bundle): Reference[] => {
  const references: Reference[] = [];
  const uploads = new Set(files.map(({ path }) => path));
  let folded: Map<string, string> | undefined;
  const reasons = new Map(omitted.map(({ path, reason }) => [path, reason]));
  for (const document of documents) {
    for (const pointer of pointersOf(document.text.slice(0, MAX_LOADED_BYTES))) {
      const path = document.path.includes("/") ? posix.join(document.path, "..", pointer.path) : pointer.path;
      if (uploads.has(path) || path === ".") {
        if (pointer.runAt !== undefined)
          references.push({ ...pointer, offset: pointer.runAt, document, shipped: true });
        continue;
      }
      const omission =
        reasons.size > 0
          ? withParents(path)
              .map((part) => reasons.get(part))
              .find(Boolean)
          : undefined;
      // A path that may be in the user's project counts only if that very file is here.
      if (!pointer.certain && !(omission && existsSync(join(root, path)))) continue;
      folded ??= new Map(
        [...uploads].flatMap(withParents).map((part) => [part.normalize().toLowerCase(), part.normalize()]),
      );
      const lookalike = folded.get(path.normalize().toLowerCase());
      if (lookalike !== path.normalize())
        references.push({ ...pointer, document, shipped: false, omission, lookalike });
    }
  }
  return references;
});

function withParents(path: string): string[] {
  const paths = [];
  for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1))
    paths.push(path.slice(0, slash));
  return [...paths, path];
}

function each(
  condition: (reference: Reference) => boolean,
  describe: (reference: Reference) => Partial<Hit>,
): Rule["check"] {
  return function* (bundle) {
    for (const reference of referencesOf(bundle)) {
      const { document, offset } = reference;
      if (condition(reference))
        yield {
          file: document.path,
          ...lineAt(document.text, offset),
          subject: reference.path,
          ...describe(reference),
        };
    }
  };
}

/** What users install or create for themselves. */
const DEPENDENCY = /(^|\/)(node_modules|\.?venv)(\/|$)/;
const DOTFILE = /(^|\/)\.[^./]/;

function isLeftOut({ omission, path, certain }: Reference): boolean {
  return certain && omission !== undefined && isScriptOrDocument(path) && !DEPENDENCY.test(path);
}

export const notShipped: Rule = {
  id: "reference.not_shipped",
  severity: "critical",
  outcome: "broken",
  summary: "SKILL.md points to a script or document that will not be uploaded.",
  details:
    "clawhub silently leaves out dotfiles, node_modules, symbolic links and whatever the folder's ignore files match. An ignored dist folder is the usual cause.",
  fix: "Move or rename it, or bring it back with a ! line in .clawhubignore.",
  check: each(isLeftOut, ({ path, omission = "ignored" }) => ({
    cause: `${path} will not be uploaded: ${OMISSIONS[omission]}.`,
  })),
};

export const missing: Rule = {
  id: "reference.missing",
  severity: "warn",
  outcome: "broken",
  summary: "SKILL.md points to a file that the published skill will not have.",
  details:
    "Relative links count, as do paths after {baseDir} and scripts or documents under scripts/ or references/; so does any script or document that is here but ignored. Names must match in case, as they must on Linux. Dotfiles, which users create, pass.",
  fix: "Add the file, or correct the path.",
  check: each(
    (reference) =>
      !reference.shipped && !isLeftOut(reference) && !DEPENDENCY.test(reference.path) && !DOTFILE.test(reference.path),
    ({ path, lookalike, omission }) => {
      if (omission)
        return {
          cause: `${path} will not be uploaded: ${OMISSIONS[omission]}.`,
          fix: "If users need it, bring it back with a ! line in .clawhubignore.",
        };
      if (lookalike) return { cause: `${path} differs in case from the file's name.`, fix: `Write ${lookalike}.` };
      return { cause: `${path} is ${path.startsWith("../") ? "outside" : "not in"} the skill's folder.` };
    },
  ),
};

export const runDirectly: Rule = {
  id: "reference.needs_exec_bit",
  severity: "warn",
  outcome: "broken",
  summary: "A script is run directly, but loses its executable bit when installed from ClawHub.",
  details: "The registry keeps no file modes, so the command fails with permission denied.",
  fix: "Put the interpreter first, as in `bash {baseDir}/scripts/run.sh`.",
  check: each(
    ({ shipped, path, document }) =>
      shipped && !/\.(md|json|ya?ml|txt)$/.test(path) && !/chmod [\w-]*(?:\+x|[57]\d\d\b)/.test(document.text),
    ({ path }) => ({ cause: `${path} is run directly, but loses its executable bit when installed from ClawHub.` }),
  ),
};
