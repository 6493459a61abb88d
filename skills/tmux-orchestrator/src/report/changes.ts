// What has changed in a project since a task began, as git sees it.
import type { Context } from "@clawkit/runtime";
import { type Place, quote, runOn } from "../machine/shell.ts";
import type { Task } from "../task/store.ts";

/**
 * Sets `$head`, and `$tree` to the whole working tree. It uses an index and an object store in `$run`,
 * so that the repository is left exactly as it is.
 */
export const SNAPSHOT = `snapshot() {
  top=$(git rev-parse --show-toplevel 2>/dev/null) || return
  prefix=$(git rev-parse --show-prefix); [ -n "$prefix" ] && git check-ignore -q . && return 1
  cd "$top" || return
  objects=$(cd "$(git rev-parse --git-path objects)" && pwd) && mkdir -p "$run/objects/info" || return
  printf '%s\\n' "$objects" > "$run/objects/info/alternates"
  export GIT_OPTIONAL_LOCKS=0 GIT_OBJECT_DIRECTORY="$run/objects"
  head=$(git rev-parse -q --verify HEAD) || head=$(git mktree)
  cp -p "$(git rev-parse --git-path index)" "$run/index.$$" 2>/dev/null
  tree=$(export GIT_INDEX_FILE="$run/index.$$"; git -c core.splitIndex=false add -A --ignore-errors 2>/dev/null; git write-tree)
  rm -f "$run/index.$$"; [ -n "$tree" ]
}`;

export interface Changes {
  committed: string[];
  staged: string[];
  unstaged: string[];
  untracked: string[];
  /** Changed before the task began. Those that it changed further are also in the lists above. */
  alreadyDirty: string[];
  /** Of those, the ones whose earlier changes are gone. */
  reverted: string[];
  /** And the ones that it changed further, where the owner's work may or may not have survived. */
  overlapping: string[];
  /** Submodules with uncommitted changes inside, which are not looked into. */
  dirtySubmodules: string[];
  commits: string[];
  /** The commit that it began on is no longer in the history. */
  historyRewritten: boolean;
  files: string[];
  diffStat: string;
  /** The work folder's path in the repository. */
  prefix: string;
}

/** Nothing, outside a git repository. With no baseline, it is all that has not been committed. */
export async function changesIn(
  place: Place,
  task: Pick<Task, "workdir" | "runFolder" | "baseline">,
  context: Context,
): Promise<Changes | undefined> {
  const { baseline } = task;
  const script = `run=${quote(task.runFolder)}; cd ${quote(task.workdir)} || exit 0
    ${SNAPSHOT}
    snapshot || exit 0
    first=${baseline ? quote(baseline.head) : "$head"}; before=${baseline ? quote(baseline.tree) : "$head"}
    part() { "$@" || exit; printf '\\0//\\0'; }
    names() { part git diff --name-only --no-renames --ignore-submodules=dirty -z "$@" --; }
    names "$first" "$before"; names "$before" "$tree"; names "$first" "$head"; names --cached; names; names "$head" "$tree"
    part git ls-files -z --others --exclude-standard
    part git -c core.quotePath=false diff --no-color --no-ext-diff --stat=120,80,100 "$before" "$tree" --
    isCommit() { [ "$(git cat-file -t "$1")" = commit ]; }
    range=$head; isCommit "$first" && range="$first..$head"
    isCommit "$head" && git log -z -n 100 --format='%h %s' "$range"; part true
    isCommit "$first" && ! git merge-base --is-ancestor "$first" "$head" 2>/dev/null && printf yes; part true
    part printf %s "$prefix"; names --ignore-submodules=untracked`;
  const output = await runOn(place, script, context, 600_000);
  if (!output) return undefined;
  const parts = output.split("\0//\0").map((part) => part.split("\0").filter(Boolean));
  const [
    alreadyDirty = [],
    touched = [],
    committed = [],
    staged = [],
    unstaged = [],
    uncommitted = [],
    untracked = [],
    stat = [],
    commits = [],
    rewritten = [],
    prefix = [],
    withSubmodules = [],
  ] = parts;
  const [wasDirty, isTouched, stillDiffers] = [
    new Set(alreadyDirty),
    new Set(touched),
    new Set([...committed, ...uncommitted]),
  ];
  const byTask = (paths: string[]) => [...new Set(paths)].filter((path) => !wasDirty.has(path) || isTouched.has(path));
  // To commit what the owner had left uncommitted is a change too.
  const kinds = { committed, staged: byTask(staged), unstaged: byTask(unstaged), untracked: byTask(untracked) };
  return {
    ...kinds,
    alreadyDirty,
    reverted: alreadyDirty.filter((path) => !stillDiffers.has(path)),
    overlapping: alreadyDirty.filter((path) => isTouched.has(path) && stillDiffers.has(path)),
    dirtySubmodules: withSubmodules.filter((path) => !unstaged.includes(path)),
    commits,
    historyRewritten: rewritten.length > 0,
    files: [...new Set([...touched, ...Object.values(kinds).flat()])].sort(),
    diffStat: (stat[0] ?? "").trimEnd(),
    prefix: prefix[0] ?? "",
  };
}
