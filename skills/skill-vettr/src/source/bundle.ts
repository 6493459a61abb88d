export const MAX_FILE_BYTES = 10 * 1024 * 1024;
export const MAX_TOTAL_BYTES = 100 * 1024 * 1024;
export const MAX_FILES = 5000;
/** Enough of a file to tell what kind it is. */
export const HEAD_BYTES = 4096;

export interface Entry {
  /** From the skill's folder, with `/`. */
  path: string;
  /** All of it, or only its start if it is `unread`. */
  bytes: Buffer;
  /** Why it was not read, as in "not read, because…". */
  unread?: string;
  /** Where it points, if it is a symbolic link. */
  link?: string;
  /** It cannot hold anything that runs, or the owner chose to leave it out. */
  excused?: boolean;
  locked?: boolean;
}

/** A skill's files, wherever they came from. */
export interface Bundle {
  /** As the user would write it. */
  path: string;
  /** The name that it would be installed under. */
  name: string;
  entries: Entry[];
  /** The account that a registry says published it. */
  publisher?: string;
}

export function unreadEntry(path: string, unread: string, more?: Partial<Entry>): Entry {
  return { path, bytes: Buffer.alloc(0), unread, ...more };
}

export const TOO_LARGE = "it is over 10 MiB";
export const TOO_MANY = "the skill has over 5,000 files or 100 MiB";
