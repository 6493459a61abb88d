import { posix } from "node:path";
import { MAX_LOADED_BYTES, type Omission } from "@clawkit/skill-format";
import type { Bundle } from "../../target/bundle.ts";
import { OMISSIONS } from "../../target/omissions.ts";
import { lineAt } from "../../text/lines.ts";
import type { Hit, Rule } from "../rule.ts";
import { isScriptOrDocument, type Pointer, pointersOf } from "./pointers.ts";

interface Reference extends Pointer {
  place(): Hit;
  shipped: boolean;
  omission?: Omission;
  /** A shipped file whose path differs only in case. */
  lookalike?: string;
}

const resolved = new WeakMap<Bundle, Reference[]>();

function referencesOf(bundle: Bundle): Reference[] {
  const references = resolved.get(bundle) ?? resolve(bundle);
  resolved.set(bundle, references);
  return references;
}

function resolve({ documents, files, omitted }: Bundle): Reference[] {
  const shipped = new Set(files.flatMap(({ path }) => withParents(path.normalize())));
  const byLowerCase = new Map([...shipped].map((path) => [path.toLowerCase(), path]));
  const reasons = new Map(omitted.map(({ path, reason }) => [path.normalize(), reason]));
  return documents.flatMap(({ path: file, text }) =>
    pointersOf(text.slice(0, MAX_LOADED_BYTES)).map((pointer) => {
      const path = posix.join(posix.dirname(file), pointer.path).normalize();
      return {
        ...pointer,
        place: () => ({ file, ...lineAt(text, pointer.offset) }),
        shipped: path === "." || shipped.has(path),
        omission: withParents(path)
          .map((part) => reasons.get(part))
          .find(Boolean),
        lookalike: byLowerCase.get(path.toLowerCase()),
      };
    }),
  );
}

function withParents(path: string): string[] {
  return path.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
}

/** Reports each path once, where it first meets the condition. */
function each(
  condition: (reference: Reference) => boolean,
  describe: (reference: Reference) => Partial<Hit>,
): Rule["check"] {
  return function* (bundle) {
    const seen = new Set<string>();
    for (const reference of referencesOf(bundle)) {
      if (seen.has(reference.path) || !condition(reference)) continue;
      seen.add(reference.path);
      yield { ...reference.place(), ...describe(reference) };
    }
  };
}

export const notShipped: Rule = {
  id: "reference.not_shipped",
  severity: "critical",
  outcome: "broken",
  summary: "SKILL.md points to a script or document that is here but will not be uploaded.",
  details:
    "clawhub silently leaves out dotfiles, node_modules, symbolic links and whatever the folder's ignore files match. An ignored dist folder is the usual cause.",
  fix: "Move or rename it, or bring it back with a ! line in .clawhubignore.",
  check: each(
    ({ shipped, omission, path }) => !shipped && omission !== undefined && isScriptOrDocument(path),
    ({ path, omission = "ignored" }) => ({ cause: `${path} will not be uploaded: ${OMISSIONS[omission]}.` }),
  ),
};

export const missing: Rule = {
  id: "reference.missing",
  severity: "warn",
  outcome: "broken",
  summary: "SKILL.md points to a file that the published skill will not have.",
  details:
    "Relative links count, as do paths after {baseDir} and scripts or documents under scripts/ or references/. Names must match in case, as they must on Linux. Dotfiles, which users create, pass.",
  fix: "Add the file, or correct the path.",
  check: each(
    ({ shipped, omission, path, certain }) =>
      certain && !shipped && !(omission && isScriptOrDocument(path)) && !/(^|\/)(\.[^./]|node_modules)/.test(path),
    ({ path, lookalike, omission }) => {
      if (omission) return { cause: `${path} will not be uploaded: ${OMISSIONS[omission]}.`, fix: notShipped.fix };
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
  check: (bundle) => (bundle.documents.some(({ text }) => text.includes("chmod ")) ? [] : runs(bundle)),
};

const runs = each(
  ({ shipped, run, path }) => shipped && run && !/\.(md|json|ya?ml|txt)$/.test(path) && path.includes("."),
  ({ path }) => ({ cause: `${path} is run directly, but loses its executable bit when installed from ClawHub.` }),
);
