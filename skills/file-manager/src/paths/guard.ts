// Whether a path may be used. Every path given here has had its links resolved.
import { CommandError } from "@clawkit/runtime";
import { isCredential } from "@clawkit/runtime/credentials";
import { show } from "../report/words.ts";
import type { Area } from "./area.ts";
import { isWithin } from "./resolve.ts";

export function refusal(code: string, message: string, hint: string): CommandError {
  return new CommandError({ code, message, hint });
}

export function protectedError(path: string, area: Area): CommandError {
  return refusal(
    "protected",
    `${show(path, area)} holds credentials or settings, and is protected.`,
    "Leave it out. Only the owner handles such files, by hand.",
  );
}

export function isProtected(path: string, { roots, closed }: Area): boolean {
  // The workspace is inside OpenClaw's own folder, which is otherwise closed.
  const isOpened = (folder: string) =>
    roots.some((root) => root !== folder && isWithin(root, folder) && isWithin(path, root));
  return path.split("/").some(isCredential) || closed.some((folder) => isWithin(path, folder) && !isOpened(folder));
}

export function requireAllowed(path: string, area: Area): string {
  if (isWithin(path, area.trash)) {
    throw refusal(
      "in_trash",
      `${show(path, area)} is the trash, or in it.`,
      "Use delete, trash, restore or empty-trash.",
    );
  }
  if (!area.roots.some((root) => isWithin(path, root))) {
    const roots = area.roots.map((root) => show(root, area)).join(", ");
    throw refusal(
      "outside_roots",
      `${show(path, area)} is outside the allowed folders: ${roots}.`,
      `Only the owner can add one, under "roots" in ${show(area.state, area)}/config.json.`,
    );
  }
  if (isProtected(path, area)) throw protectedError(path, area);
  return path;
}

/** For something that is to be moved away, replaced or deleted. */
export function requireRemovable(path: string, area: Area): void {
  const fixed = [...area.roots, area.trash].find((folder) => isWithin(folder, path));
  if (!fixed) return;
  const what = fixed === area.trash ? "the trash" : "one of the allowed folders";
  throw refusal(
    "is_root",
    `${show(path, area)} ${fixed === path ? "is" : "holds"} ${what}, so it must stay.`,
    "Name the things inside it instead.",
  );
}
