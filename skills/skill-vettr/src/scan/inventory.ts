// Accounts for every file: each is either handed on as text or listed as unread.
import { causeOf } from "@clawkit/runtime";
import { judgeEntry } from "../rules/files.ts";
import type { Allowance } from "../source/archive.ts";
import type { Entry } from "../source/bundle.ts";
import { kindOf, MEDIA_NAME } from "../source/kinds.ts";
import type { Flag } from "./findings.ts";
import type { TextFile } from "./subject.ts";

export interface Unread {
  file: string;
  reason: string;
  /** Whether it could hold code or instructions, which rules out INSTALL. */
  matters: boolean;
}

const MAX_ARCHIVE_DEPTH = 2;

const REASONS = {
  program: "it is a compiled program",
  bytecode: "it is compiled code",
  media: "it is a picture, a PDF, a recording or a font",
  binary: "it is in an unknown binary format",
  archive: "it is an archive within archives",
};

export async function takeInventory(
  entries: readonly Entry[],
  flag: Flag,
): Promise<{ files: TextFile[]; unread: Unread[] }> {
  const files: TextFile[] = [];
  const unread: Unread[] = [];
  let allowance: Allowance | undefined;

  async function unpack({ path, bytes }: Entry, depth: number) {
    const { fullAllowance, openArchive } = await import("../source/archive.ts");
    allowance ??= fullAllowance();
    try {
      const inner = await openArchive(bytes, allowance);
      await take(
        inner.map((entry) => ({ ...entry, path: `${path}!/${entry.path}` })),
        depth + 1,
      );
    } catch (error) {
      unread.push({ file: path, reason: causeOf(error), matters: true });
    }
  }

  async function take(list: readonly Entry[], depth: number) {
    for (const entry of list) {
      const { path, bytes } = entry;
      const kind = entry.unread && bytes.length === 0 ? undefined : kindOf(path, bytes);
      const verdict = judgeEntry(entry, kind);
      if (verdict) flag(verdict, entry);
      if (entry.unread || !kind) {
        const isHarmless = entry.excused || (kind?.is === "media" && MEDIA_NAME.test(path));
        unread.push({ file: path, reason: entry.unread ?? "", matters: !isHarmless });
      } else if ("text" in kind) files.push({ ...kind, path, bytes, isMain: /(?:^|\/)skills?\.md$/i.test(path) });
      else if (kind.is === "archive" && depth < MAX_ARCHIVE_DEPTH) await unpack(entry, depth);
      else {
        const isHarmless =
          (kind.is === "media" && (MEDIA_NAME.test(path) || path.endsWith(".DS_Store"))) ||
          /(?:^|\/)\.git\/index$/.test(path);
        unread.push({ file: path, reason: REASONS[kind.is], matters: !isHarmless });
      }
    }
  }

  await take(entries, 0);
  return { files, unread };
}
