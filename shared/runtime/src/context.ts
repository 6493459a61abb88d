import { printable } from "./untrusted.ts";

/** All that a handler may know of the world around it. Tests and the plugin supply their own. */
export interface Context {
  /** Relative paths start here. */
  cwd: string;
  env: Readonly<Record<string, string | undefined>>;
  /** Set when a model calls the command as a tool, with no shell of its own. */
  caller?: "plugin";
  /** Tells a waiting person what is going on. Programs never see it. */
  progress(message: string): void;
  /** Present only when a terminal is both read and written. What passes through it is in no result. */
  terminal?: { askHidden(question: string): Promise<string>; show(text: string): void };
}

export function processContext(): Context {
  return {
    cwd: process.cwd(),
    env: process.env,
    progress(message) {
      if (process.stderr.isTTY) process.stderr.write(`${printable(message)}\n`);
    },
    // Asked for late, since merely looking at stdin takes time.
    get terminal() {
      if (!process.stdout.isTTY || !process.stderr.isTTY || !process.stdin.isTTY) return undefined;
      return {
        askHidden: async (question: string) => (await import("./terminal.ts")).askHidden(question),
        show: (text: string) => void process.stderr.write(`${text}\n`),
      };
    },
  };
}
