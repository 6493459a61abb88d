import { isSkillFileName } from "@clawkit/skill-format";
import { classOf } from "../../target/contents.ts";
import { pluginMarker } from "../../target/markers.ts";
import type { Rule } from "../rule.ts";
import { holdsBlockedName } from "../scan/blocked-signature.ts";
import { MAX_FILE_BYTES, MAX_PATH_CHARS, MAX_TOTAL_BYTES } from "./limits.ts";

const rejects = { severity: "critical", outcome: "rejected" } as const;

export const path: Rule = {
  ...rejects,
  id: "publish.path",
  summary: "A file's path is not allowed.",
  details: `No path may hold two dots in a row, even inside a name, or a backslash, or be over ${MAX_PATH_CHARS} characters long.`,
  fix: "Rename the file, or list it in .clawhubignore.",
  *check({ files }) {
    for (const { path: file } of files) {
      if (file.includes("..")) yield { file, cause: "The path holds two dots in a row." };
      else if (file.includes("\\")) yield { file, cause: "The path holds a backslash." };
      else if (file.length > MAX_PATH_CHARS)
        yield { file, cause: `The path is over ${MAX_PATH_CHARS} characters long.` };
    }
  },
};

export const fileSize: Rule = {
  ...rejects,
  id: "publish.file_size",
  summary: `The file is over 10 MiB (${MAX_FILE_BYTES} bytes).`,
  details: "That is the limit for each file of a skill or a bundle. The linter does not read such a file.",
  fix: "Split the file, or list it in .clawhubignore.",
  check: ({ files, kind }) =>
    files
      .filter(({ size }) => size > MAX_FILE_BYTES && kind !== "code-plugin")
      .map(({ path: file, size }) => ({ file, text: `${size} bytes` })),
};

export const totalSize: Rule = {
  ...rejects,
  id: "publish.total_size",
  summary: `The files come to over 50 MiB (${MAX_TOTAL_BYTES} bytes).`,
  details: "That is the limit for a skill or plugin, unpacked. The linter reads no more than that.",
  fix: "Run the linter with --files to see what is large, and leave out what users do not need.",
  check({ files }) {
    const total = files.reduce((sum, { size }) => sum + size, 0);
    return total > MAX_TOTAL_BYTES ? [{ file: "metadata", text: `${total} bytes` }] : [];
  },
};

export const skillFile: Rule = {
  ...rejects,
  id: "publish.skill_file",
  summary: "There is no SKILL.md that ClawHub can read.",
  details: "SKILL.md must be a regular file, since links are not uploaded, and valid UTF-8.",
  fix: "Save it as UTF-8.",
  check({ kind, files, omitted, unreadable, documents: [document], undecoded }) {
    if (kind !== "skill") return [];
    if (
      !files.some((entry) => isSkillFileName(entry.path)) &&
      !unreadable.some((entry) => isSkillFileName(entry.path))
    ) {
      const file = omitted.find((entry) => isSkillFileName(entry.path))?.path ?? "SKILL.md";
      return [
        {
          file,
          cause: "SKILL.md is not a regular file, so it is not uploaded.",
          fix: "Put the file itself there, not a link or a folder.",
        },
      ];
    }
    if (!document || !undecoded.includes(document.path)) return [];
    const { decoded, path: file } = document;
    if (decoded.encoding !== "unknown") return [{ file, cause: "SKILL.md is saved as UTF-16." }];
    return [
      {
        file,
        line: decoded.badLine,
        cause: "SKILL.md is not valid UTF-8; it may be in a legacy code page such as Windows-1252.",
      },
    ];
  },
};

export const pluginFolder: Rule = {
  ...rejects,
  id: "publish.plugin_folder",
  summary: "The folder looks like a plugin, and cannot be published as a skill.",
  details:
    "clawhub refuses a skill's folder that has openclaw.plugin.json, a Claude, Codex or Cursor plugin manifest, or a package.json with an openclaw object.",
  fix: "Move the skill into a folder of its own. If this is a plugin, lint it with --plugin and publish it with `clawhub package publish`.",
  check({ kind, path: root, files, omitted }) {
    if (kind !== "skill") return [];
    const file = pluginMarker(
      root,
      [...files, ...omitted].map((entry) => entry.path),
    );
    return file ? [{ file }] : [];
  },
};

export const blockedName: Rule = {
  id: "publish.blocked_name",
  severity: "critical",
  outcome: "hidden",
  summary: "The frontmatter or a path holds the name of known malware.",
  details:
    "ClawHub looks for the name behind malicious.known_blocked_signature here too, and hides the skill until it is reviewed.",
  fix: "Remove that name.",
  check({ kind, files, documents: [document], summary }) {
    if (kind !== "skill" || holdsBlockedName(summary)) return [];
    const paths = files.map((entry) => entry.path).filter(holdsBlockedName);
    if (document && holdsBlockedName(document.text.slice(0, document.text.length - document.clawhub.body.length)))
      paths.push(document.path);
    return paths.map((file) => ({ file }));
  },
};

export const symlink: Rule = {
  id: "publish.symlink",
  severity: "warn",
  outcome: "broken",
  summary: "This symbolic link is not uploaded.",
  details:
    "clawhub silently leaves out every link, so what works from your folder is missing for those who install it.",
  fix: "Replace the link with a copy, or list it in .clawhubignore if users do not need it.",
  check: ({ omitted }) =>
    omitted
      .filter((entry) => entry.reason === "symlink" && !isSkillFileName(entry.path))
      .map((entry) => ({ file: entry.path })),
};

export const unscanned: Rule = {
  id: "publish.not_utf8",
  severity: "warn",
  outcome: "none",
  summary: "This code or document is not UTF-8. ClawHub publishes it, but its scan skips it, and so did the linter.",
  details:
    "One invalid byte makes ClawHub treat a file as binary. The agent reads it as UTF-8 and sees the wrong characters.",
  fix: "Save it as UTF-8.",
  check: ({ undecoded, documents, kind }) =>
    undecoded
      .filter((file) => classOf(file) !== "other" && !(kind === "skill" && file === documents[0]?.path))
      .map((file) => ({ file })),
};

export const unreadable: Rule = {
  id: "lint.unreadable",
  severity: "critical",
  outcome: "unchecked",
  summary: "The linter could not read this.",
  details:
    "A file or folder cannot be opened, or the whole is beyond a limit: 100,000 entries, an ignore file of 256 KiB, or patterns that are too costly to match. The other skills of the run are still checked, and the exit code is 2.",
  fix: "Remove the cause, and lint again.",
  check: ({ unreadable }) =>
    unreadable.map(({ path: file, cause }) => ({ file, cause: `This cannot be read: ${cause}.` })),
};
