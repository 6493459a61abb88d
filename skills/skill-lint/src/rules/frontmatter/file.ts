// What stops OpenClaw before it reads the frontmatter.
import { basename } from "node:path";
import { MAX_LOADED_BYTES } from "@clawkit/skill-format";
import type { DocumentRule } from "../rule.ts";

export const fileName: DocumentRule = {
  id: "load.file_name",
  severity: "critical",
  outcome: "not_loaded",
  summary: "The main file is not named exactly SKILL.md.",
  details:
    "ClawHub accepts skill.md and skills.md in any case, but OpenClaw opens only SKILL.md, and says nothing if it is not there. A file system that ignores case hides the fault until someone installs the skill on Linux.",
  fix: "Rename it to SKILL.md.",
  fixable: true,
  check: ({ path }) =>
    basename(path) === "SKILL.md" ? [] : [{ text: basename(path), repair: { rename: "SKILL.md" } }],
};

export const tooLarge: DocumentRule = {
  id: "load.too_large",
  severity: "critical",
  outcome: "not_loaded",
  summary: `SKILL.md is over ${MAX_LOADED_BYTES} bytes.`,
  details: "That is the loader's default limit. ClawHub publishes larger files.",
  fix: "Move detail into files under references/, and link to them.",
  check: ({ size }) => (size > MAX_LOADED_BYTES ? [{ text: `${size} bytes` }] : []),
};

export const hardLink: DocumentRule = {
  id: "load.hard_link",
  severity: "warn",
  outcome: "none",
  summary: "SKILL.md is a hard link, so OpenClaw does not load it from this folder. A published copy loads.",
  details: "The loader refuses a SKILL.md that has a second name on the same disk.",
  fix: "Replace the link with a copy.",
  check: ({ links }) => (links > 1 ? [{ text: `${links} links` }] : []),
};

export const encoding: DocumentRule = {
  id: "load.encoding",
  severity: "critical",
  outcome: "not_loaded",
  summary: "SKILL.md is saved as UTF-16.",
  details:
    "OpenClaw reads the file as UTF-8, and so finds no frontmatter. Windows PowerShell's redirection writes UTF-16.",
  fix: "Save it as UTF-8.",
  fixable: true,
  check: ({ decoded }) => (decoded.encoding.startsWith("utf-16") ? [{ repair: { reencode: true } }] : []),
};

export const byteOrderMark: DocumentRule = {
  id: "frontmatter.bom",
  severity: "info",
  outcome: "none",
  summary: "SKILL.md starts with a byte-order mark. OpenClaw and ClawHub both read past it.",
  details: "The mark is harmless to both, but a tool that expects the dashes in the first byte finds no frontmatter.",
  fix: "Save it as UTF-8 without a byte-order mark.",
  fixable: true,
  check: ({ decoded }) => (decoded.encoding === "utf-8" && decoded.bom ? [{ repair: { reencode: true } }] : []),
};
