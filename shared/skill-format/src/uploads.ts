import { type Dirent, lstatSync, readdirSync } from "node:fs";
import { causeOf } from "@clawkit/runtime";
import { readIgnoreRules } from "./ignore-rules.ts";
import { isSkillFileName } from "./names.ts";

const MAX_ENTRIES = 100_000;

export type Omission = "hidden" | "node_modules" | "symlink" | "special" | "ignored" | "reserved" | "mac_metadata";

export interface Listing {
  /** Paths use `/`, relative to the folder. */
  paths: string[];
  /** A folder that is left out stands for all that is in it. */
  omitted: { path: string; reason: Omission }[];
  unreadable: { path: string; cause: string }[];
}

interface Policy {
  ignoreFiles: string[];
  hides(name: string): boolean;
}

const HUB_IGNORE_FILES = [".clawhubignore", ".clawdhubignore"];

/** The files that `clawhub` uploads from a skill's folder, and why it leaves out each of the others. */
export function listSkillUploads(root: string): Listing {
  const listing = walk(root, { ignoreFiles: [".gitignore", ...HUB_IGNORE_FILES], hides: (name) => name[0] === "." });
  const { paths, omitted } = listing;

  for (const card of paths.filter((path) => path.trim().toLowerCase() === "skill-card.md")) {
    paths.splice(paths.indexOf(card), 1);
    omitted.push({ path: card, reason: "reserved" });
  }
  const ignoredMain = omitted.find(({ path }) => isSkillFileName(path) && lstatSync(`${root}/${path}`).isFile());
  if (ignoredMain && !paths.some(isSkillFileName)) {
    omitted.splice(omitted.indexOf(ignoredMain), 1);
    paths.push(ignoredMain.path);
  }
  return listing;
}

/** The same for a bundle plugin, which keeps its dotfiles and disregards `.gitignore`. */
export function listBundleUploads(root: string): Listing {
  return walk(root, { ignoreFiles: HUB_IGNORE_FILES, hides: (name) => /^\.(git|clawd?hub)$/.test(name) });
}

/** Follows no link and opens no file, so it cannot loop or block. */
function walk(root: string, policy: Policy): Listing {
  const listing: Listing = { paths: [], omitted: [], unreadable: [] };
  const top = readdirSync(root, { withFileTypes: true });
  const present = policy.ignoreFiles.filter((name) => top.some((entry) => entry.name === name));
  const ignores = readIgnoreRules(root, present);
  let seen = 0;

  function omission(entry: Dirent, path: string): Omission | undefined {
    if (policy.hides(entry.name)) return "hidden";
    if (entry.name === "node_modules") return "node_modules";
    if (ignores(entry.isDirectory() ? `${path}/` : path)) return "ignored";
    if (entry.isSymbolicLink()) return "symlink";
    if (!entry.isFile() && !entry.isDirectory()) return "special";
    return entry.isDirectory() && entry.name.toLowerCase() === "__macosx" ? "mac_metadata" : undefined;
  }

  function visit(entries: Dirent[], prefix: string) {
    seen += entries.length;
    if (seen > MAX_ENTRIES) throw new Error(`it holds over ${MAX_ENTRIES} files and folders`);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + entry.name;
      const reason = omission(entry, path);
      let children: Dirent[] | undefined;
      try {
        if (reason) listing.omitted.push({ path, reason });
        else if (entry.isFile()) listing.paths.push(path);
        else children = readdirSync(`${root}/${path}`, { withFileTypes: true });
      } catch (error) {
        listing.unreadable.push({ path, cause: path.includes("\ufffd") ? "its name is not UTF-8" : causeOf(error) });
      }
      if (children) visit(children, `${path}/`);
    }
  }

  visit(top, "");
  return listing;
}
