// A report is in the task's own folder, with a private copy where the older scripts put it.
import { randomBytes } from "node:crypto";
import { lstatSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { type Context, writeFileAtomic } from "@clawkit/runtime";
import { makePrivateFolder } from "@clawkit/runtime/state";
import { taskPath } from "../task/store.ts";

export function reportPaths(label: string, context: Context) {
  const [own, older] = [taskPath(label, context, "completion-report"), `/tmp/cc-${label}-completion-report`];
  return { json: `${own}.json`, md: `${own}.md`, olderJson: `${older}.json`, olderMd: `${older}.md` };
}

const isMine = (path: string) => lstatSync(path, { throwIfNoEntry: false })?.uid === process.getuid?.();

/** One from before its session began is stale. */
export function hasOlderReport(label: string, since = 0): boolean {
  const path = `/tmp/cc-${label}-completion-report.json`;
  return isMine(path) && lstatSync(path).mtimeMs >= since;
}

export function removeReports(label: string, context: Context): void {
  for (const path of [...Object.values(reportPaths(label, context)), taskPath(label, context, "transcript.txt")])
    if (isMine(path)) rmSync(path, { force: true });
}

/** Anyone can put a link or a file in /tmp, so this writes through neither. It says whether it could. */
function copyToShared(path: string, content: string): boolean {
  const temporary = `${path}.${randomBytes(6).toString("hex")}`;
  try {
    writeFileSync(temporary, content, { flag: "wx", mode: 0o600 });
    renameSync(temporary, path);
    return true;
  } catch {
    rmSync(temporary, { force: true });
    return false;
  }
}

/** It says whether the copies in /tmp are ours. */
export function writeReports(label: string, json: string, markdown: string, context: Context): boolean {
  const paths = reportPaths(label, context);
  makePrivateFolder(taskPath(label, context));
  writeFileAtomic(paths.json, json, 0o600);
  writeFileAtomic(paths.md, markdown, 0o600);
  return [copyToShared(paths.olderJson, json), copyToShared(paths.olderMd, markdown)].every(Boolean);
}
