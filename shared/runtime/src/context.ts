import { printable } from "./untrusted.ts";

/** A reason to wake the agent. */
export interface Notice {
  name: string;
  text: string;
  /** It need not start a turn of its own, and can come with the next heartbeat. */
  canWait?: boolean;
}

/** All that a handler may know of the world around it. Tests and the plugin supply their own. */
export interface Context {
  /** Relative paths start here. */
  cwd: string;
  env: Readonly<Record<string, string | undefined>>;
  /** Set when a model calls the command as a tool, with no shell of its own. */
  caller?: "plugin";
  /** The plan that a command which is confirmed in one step must match. */
  onlyPlan?: string;
  /** Tells a waiting person what is going on. Programs never see it. */
  progress(message: string): void;
  /** For a command that runs on: hands over one event at once, and says whether it could. */
  emit?(event: object): Promise<boolean>;
  /** Fires when the caller wants the command to end. Once asked for, ending in good order is the command's job. */
  stopSignal?(): AbortSignal;
  /** Set by a host that can start a model turn itself. */
  wake?(notice: Notice): Promise<void>;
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
    stopSignal() {
      const stop = new AbortController();
      for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stop.abort());
      return stop.signal;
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
