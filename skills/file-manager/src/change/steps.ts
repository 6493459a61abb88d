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

export interface Transfer {
  action: "copy" | "move";
  from: string;
  to: string;
  /** Set if either end is in the trash. */
  label?: Label;
}

export type Step = Transfer | { action: "make-folder" | "remove-folder"; path: string; mode?: number };

export const isTransfer = (step: Step): step is Transfer => "from" in step;
