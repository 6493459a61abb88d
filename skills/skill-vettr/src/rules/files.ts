// Files that cannot be judged by reading them.
import { posix } from "node:path";
import { clues } from "@clawkit/scanning";
import { storeAt } from "../knowledge/paths.ts";
import type { Entry } from "../source/bundle.ts";
import { type Kind, MEDIA_NAME } from "../source/kinds.ts";
import { shown } from "./flows/judge.ts";
import type { Rule, Verdict } from "./rule.ts";

const EXECUTABLE: Rule = {
  id: "bundled-executable",
  category: "DEPENDENCY_RISK",
  severity: "WARNING",
  cwe: "CWE-506",
  summary: "The skill holds a compiled program",
  details:
    "Native code, an installer, WebAssembly or bytecode, known by its content. Nothing here can tell what it does.",
};

export const DISGUISED_FILE: Rule = {
  id: "disguised-file",
  category: "CODE_OBFUSCATION",
  severity: "CRITICAL",
  cwe: "CWE-646",
  summary: "A program is named as a picture or a document, or is locked in an archive",
  details: "Also a command that runs a picture as a script.",
};

const ESCAPE: Rule = {
  id: "path-escape",
  category: "PATH_TRAVERSAL",
  severity: "CRITICAL",
  cwe: "CWE-22",
  summary: "A link or an archive's entry leads out of the skill's folder",
  details:
    "An entry that would be written elsewhere, or a link to credentials, is critical. Any other link out of the folder is a warning.",
};

export const FILE_RULES = [EXECUTABLE, DISGUISED_FILE, ESCAPE];

export const MEDIA_CLUES = clues(".png .jpg .jpeg .gif .pdf .ico .mp3 .mp4 .ttf .git/objects".split(" "));
export const RUNS_MEDIA =
  /\.(?:png|jpe?g|gif|pdf|ico|mp[34]|ttf|git\/objects)\b(?<=(?:^|[\s;&|`])(?:(?:ba|z)?sh|source|python3?|node) ["']?[\w./{}$-]{1,100})/;

const leaves = (path: string) => /^(?:\.\.(?:\/|$)|\/|~|[a-z]:)/i.test(posix.normalize(path));

export function judgeEntry({ path, link, locked }: Entry, kind: Kind | undefined): Verdict | undefined {
  if (leaves(path.slice(path.lastIndexOf("!/") + 1).replace(/^\/(?=.)/, path.includes("!/") ? "" : "/"))) {
    return { rule: ESCAPE, message: "It has a file that would be written outside its own folder." };
  }
  if (link !== undefined && leaves(link.startsWith("/") ? link : posix.join(posix.dirname(path), link))) {
    return {
      rule: ESCAPE,
      severity: storeAt(link) ? "CRITICAL" : "WARNING",
      message: `It has a link to ${shown(link)}, outside its own folder.`,
    };
  }
  if (locked)
    return { rule: DISGUISED_FILE, message: "It holds a password-protected archive, which no scanner can look into." };
  const looksHarmless =
    MEDIA_NAME.test(path) || /\.(?:md|txt|json|csv|docx?|ya?ml)$|\.(?:pdf|docx?|jpg|png|txt)\.\w+$/i.test(path);
  if ((kind?.is === "program" && looksHarmless) || (kind?.is === "script" && MEDIA_NAME.test(path))) {
    return { rule: DISGUISED_FILE, message: "It holds a program that is named as if it were a harmless file." };
  }
  return kind?.is === "program" || kind?.is === "bytecode"
    ? { rule: EXECUTABLE, message: "It holds a compiled program, which cannot be read." }
    : undefined;
}
