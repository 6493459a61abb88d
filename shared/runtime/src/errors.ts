export const EXIT = { success: 0, failure: 1, usage: 2, needsConfirmation: 3 } as const;

export interface Problem {
  /** Stable and snake_case, for programs. */
  code: string;
  /** The cause, quoting the bad value. */
  message: string;
  /** What to do about it; it becomes `next_step`. */
  hint: string;
  retryable?: boolean;
  exit?: number;
}

/** A failure that the caller can act on. Anything else that a handler throws is reported as a bug. */
export class CommandError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

export function usageError(code: string, message: string, hint: string): CommandError {
  return new CommandError({ code, message, hint, exit: EXIT.usage });
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "it already exists",
  EIO: "the disk reported an error",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  ENOTEMPTY: "the folder is not empty",
  EPERM: "the operation is not permitted",
  EROFS: "the file system is read-only",
};

/** Why something failed, in words that can follow a colon. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
}

export function toProblem(error: unknown): Problem {
  if (error instanceof CommandError) return error.problem;
  const { path, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  if (path && syscall) {
    return { code: "io_error", message: `Cannot use ${path}: ${causeOf(error)}.`, hint: "Put that right and retry." };
  }
  return { code: "internal_error", message: causeOf(error), hint: "This is a bug in clawkit. Please report it." };
}
