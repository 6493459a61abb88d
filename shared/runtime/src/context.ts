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
}

export function processContext(): Context {
  return {
    cwd: process.cwd(),
    env: process.env,
    progress(message) {
      if (process.stderr.isTTY) process.stderr.write(`${printable(message)}\n`);
    },
  };
}
