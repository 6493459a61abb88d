// Every change is a list of these, and each has an exact opposite.

/** What the trash remembers of a thing. */
export interface Label {
  id: string;
  /** Its name in the trash. */
  name: string;
  original_path: string;
  size: number;
  files: number;
}

/** Enough to know a thing again. */
export interface Likeness {
  /** Stays through edits and through moves within a file system. */
  identity: string;
  /** Of the names and sizes in it. With `changed`, it stays through a copy. */
  shape: string;
  /** When a file in it last changed. */
  changed: number;
}

export interface Transfer {
  action: "copy" | "move";
  from: string;
  to: string;
  /** Set if either end is in the trash. */
  label?: Label;
  was: Likeness;
}

export type Step = Transfer | { action: "make-folder" | "remove-folder"; path: string; mode?: number };

export const isTransfer = (step: Step): step is Transfer => "from" in step;
