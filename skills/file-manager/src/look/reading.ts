import { closeSync, constants, openSync } from "node:fs";

/** Since the folder was listed, a file could have become a link out of it, or a pipe that never ends. */
const FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

export function withOpen<Result>(path: string, use: (file: number) => Result): Result {
  const file = openSync(path, FLAGS);
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}
