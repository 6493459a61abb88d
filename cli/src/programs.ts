import { execFile } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import type { Context } from "@clawkit/runtime";
import which from "which";

const TIMEOUT_MS = 5 * 60_000;

export interface Finished {
  ok: boolean;
  stdout: string;
  /** The last lines that it printed, for an error message. */
  tail: string;
}

export function findProgram(name: string, { env }: Context): string | undefined {
  return (env.PATH && which.sync(name, { nothrow: true, path: env.PATH })) || undefined;
}

export function runProgram(path: string, args: string[], { cwd, env }: Context): Promise<Finished> {
  return new Promise((resolve) => {
    const child = execFile(
      path,
      args,
      { cwd, env, timeout: TIMEOUT_MS, maxBuffer: 64 * 1024 * 1024 },
      (error, stdout, stderr) => {
        const said = error?.killed
          ? "it did not finish in five minutes"
          : stderr.trim() || stdout.trim() || (error?.message ?? "");
        resolve({ ok: !error, stdout, tail: stripVTControlCharacters(said).split("\n").slice(-5).join(" ") });
      },
    );
    child.stdin?.end();
  });
}
