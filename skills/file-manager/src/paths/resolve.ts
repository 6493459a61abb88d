import { lstatSync, type PathLike, readdirSync, realpathSync, type Stats } from "node:fs";
import { basename, dirname, join } from "node:path";

/** What is at a path, without following a link there. */
export function statOf(path: PathLike): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code?.match(/^E(?:NOTDIR|LOOP)$/)) return undefined;
    throw error;
  }
}

/** The number of an inode is soon used again, but not with the same time of birth. */
export function identityOf(path: string): string | undefined {
  const stats = statOf(path);
  return stats && `${stats.ino} ${stats.birthtimeMs}`;
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder === "/" ? "/" : `${folder}/`);
}

export const hasAccents = (name: string) => /[^\0-\x7f]/.test(name) && name.normalize("NFC") !== name.normalize("NFD");

/** The name in a folder that reads the same: accents can be stored composed or decomposed. */
export function spellingIn(folder: string, name: string): string {
  if (!hasAccents(name) || statOf(join(folder, name)) || !statOf(folder)?.isDirectory()) return name;
  return readdirSync(folder).find((other) => other.normalize() === name.normalize()) ?? name;
}

/**
 * Where an absolute path really leads, part by part as the system would go, so that `link/..` is the target's parent.
 * What does not exist yet is kept as written.
 */
export function resolveLinks(path: string): string {
  let real = "/";
  for (const part of path.split("/")) {
    real = join(real, spellingIn(real, part));
    // A link that leads nowhere stays as it is, and nothing can be made inside it.
    if (statOf(real)?.isSymbolicLink()) real = realOr(real);
  }
  return real;
}

function realOr(link: string): string {
  try {
    return realpathSync.native(link);
  } catch {
    return link;
  }
}

/** As `resolveLinks`, but a link at the very end stands for itself. */
export function resolveParent(path: string): string {
  if (/\/\.{0,2}$/.test(path)) return resolveLinks(path);
  const parent = resolveLinks(dirname(path));
  return join(parent, spellingIn(parent, basename(path)));
}
