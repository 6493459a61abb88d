import { posix } from "node:path";
import { fieldsOf, itemsOf, textOf } from "@clawkit/skill-format";
import type { Bundle } from "../../target/bundle.ts";
import type { Rule } from "../rule.ts";
import { fieldsIn, keyIn, rejects } from "./manifests.ts";

const TYPESCRIPT = /\.[cm]?ts$/;

function entriesOf(bundle: Bundle) {
  const pack = bundle.kind === "code-plugin" && fieldsIn(bundle, "package.json");
  if (!pack) return undefined;
  const list = (key: string) => itemsOf(fieldsOf(pack.openclaw)[key]).flatMap((entry) => textOf(entry) ?? []);
  const ships = (entry: string) => bundle.files.some(({ path }) => path === posix.normalize(entry));
  return { sources: list("extensions"), built: list("runtimeExtensions"), ships };
}

/** Where the JavaScript for a TypeScript entry may be: beside it, or under dist/ in place of src/. */
function twinsOf(entry: string): string[] {
  const stem = posix.normalize(entry).replace(TYPESCRIPT, "");
  return [stem, `dist/${stem.replace(/^src\//, "")}`].flatMap((base) =>
    ["js", "mjs", "cjs"].map((ending) => `${base}.${ending}`),
  );
}

export const entries: Rule = {
  ...rejects,
  id: "plugin.entry",
  summary: "The package has no compiled entry point.",
  details:
    "openclaw.extensions lists the entry points. If openclaw.runtimeExtensions is given, it has one packed file for each. Otherwise each TypeScript entry needs JavaScript beside it or under dist/. Nothing is built on install, and npm leaves out what .gitignore matches unless package.json has files.",
  fix: 'Build first, and list the output in the "files" of package.json.',
  *check(bundle) {
    const found = entriesOf(bundle);
    if (!found) return;
    const { sources, built, ships } = found;
    const at = (key: string) => keyIn(bundle, "package.json", key);
    if (sources.length === 0) {
      yield {
        ...at("openclaw"),
        cause: "openclaw.extensions is missing or empty.",
        fix: 'Add "extensions": ["./dist/index.js"].',
      };
    } else if (built.length > 0 && built.length !== sources.length) {
      const cause = `openclaw.runtimeExtensions has ${built.length} entries, and openclaw.extensions has ${sources.length}.`;
      yield { ...at("runtimeExtensions"), cause, fix: "List one built file for each entry, in the same order." };
    }
    for (const entry of built.filter((path) => !ships(path))) {
      yield { ...at("runtimeExtensions"), cause: `${entry} is not among the packed files.` };
    }
    for (const entry of built.length > 0
      ? []
      : sources.filter((path) => TYPESCRIPT.test(path) && !twinsOf(path).some(ships))) {
      yield { ...at("extensions"), cause: `${entry} has no compiled JavaScript among the packed files.` };
    }
  },
};

export const entryNotPacked: Rule = {
  id: "plugin.entry_not_packed",
  severity: "critical",
  outcome: "not_loaded",
  summary: "An entry point is not among the packed files.",
  details: "A JavaScript file that openclaw.extensions names is missing, or npm leaves it out.",
  fix: entries.fix,
  check(bundle) {
    const found = entriesOf(bundle);
    if (!found || found.built.length > 0) return [];
    return found.sources
      .filter((entry) => !TYPESCRIPT.test(entry) && !found.ships(entry))
      .map((entry) => ({
        ...keyIn(bundle, "package.json", "extensions"),
        cause: `${entry} is not among the packed files.`,
      }));
  },
};
