// From evidence to a risk and a recommendation.
import { posix } from "node:path";
import { count } from "@clawkit/runtime";
import picomatch from "picomatch";
import type { Changes } from "./changes.ts";
import type { Check } from "./checks.ts";

export interface Evidence {
  changes?: Pick<Changes, "files" | "prefix" | "reverted" | "overlapping" | "dirtySubmodules" | "historyRewritten">;
  lint: Check;
  build: Check;
  scope?: string[];
  finished: boolean;
  hasBaseline: boolean;
}

/** Globs start at the work folder. A folder's name covers all that is in it, and `!glob` takes files out. */
export function outsideScope(files: string[], prefix: string, scope: string[]): string[] {
  const matcher = (globs: string[]) => {
    const from = (start: string) => globs.map((glob) => posix.join(start, glob).replace(/\/$/, ""));
    const patterns = from(prefix.replace(/[^\w/-]/g, "\\$&")).flatMap((glob) =>
      glob === "." ? "**" : [glob, `${glob}/**`],
    );
    const matches = picomatch(patterns, { dot: true });
    // A folder such as app/(auth) is also just itself.
    return (file: string) => matches(file) || from(prefix).some((path) => `${file}/`.startsWith(`${path}/`));
  };
  const wanted = scope.filter((glob) => !glob.startsWith("!"));
  const isWanted = matcher(wanted.length > 0 ? wanted : ["**"]);
  const isBarred = matcher(scope.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
  return files.filter((file) => !isWanted(file) || isBarred(file));
}

export function assess({ changes, lint, build, scope = [], finished, hasBaseline }: Evidence) {
  const files = changes?.files ?? [];
  const outOfScope = scope.length > 0 ? outsideScope(files, changes?.prefix ?? "", scope) : [];
  const grave = [
    !lint.ok && "Lint failed.",
    !build.ok && "The build failed.",
    changes?.historyRewritten && "The commit that it began on is no longer in the branch.",
    !!changes?.reverted.length &&
      `The owner's uncommitted changes to ${count(changes.reverted.length, "file")} are gone.`,
  ].filter(Boolean);
  const doubts = [
    !finished && "The agent was not seen to finish.",
    outOfScope.length > 0 && `It changed ${count(outOfScope.length, "file")} outside its scope.`,
    !!changes?.overlapping.length &&
      `It changed ${count(changes.overlapping.length, "file")} in which the owner had uncommitted work.`,
    !!changes?.dirtySubmodules.length && "A submodule has changes inside, which are not listed.",
    !changes && "Git does not track this folder, so its changes are unknown.",
    changes && !hasBaseline && "How the project stood at the start is unknown, so this is all that is uncommitted.",
    changes && files.length === 0 && "Nothing was changed.",
    lint.skipped && build.skipped && "Neither lint nor a build was run.",
  ].filter(Boolean);
  const isAllAstray = files.length > 0 && outOfScope.length === files.length;
  const needsUndoing = (grave.length > 0 && files.length > 0) || outOfScope.length > 0;
  return {
    risk: grave.length > 0 ? "high" : doubts.length > 0 ? "medium" : "low",
    scopeDrift: outOfScope.length > 0,
    outOfScope,
    recommendation: isAllAstray ? "rollback" : needsUndoing ? "partial_rollback" : "keep",
    notes: [...grave, ...doubts, ...(scope.length > 0 ? [] : ["No scope was given."])].join(" "),
  };
}
