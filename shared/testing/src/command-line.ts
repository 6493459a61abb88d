import { type Context, type Printed, type Program, runCommandLine } from "@clawkit/runtime";

export interface CommandLine {
  run(...argv: string[]): Promise<Printed>;
  /** The same with `--json`. It gives the reply, with the exit code as `exit`. */
  json(...argv: string[]): Promise<Record<string, unknown>>;
}

/** Runs a program's commands in this process. */
export function commandLine(program: Program, context: Omit<Context, "progress">): CommandLine {
  const run = (...argv: string[]) => runCommandLine(program, argv, { progress() {}, ...context });
  return {
    run,
    async json(...argv) {
      const { stdout, exit } = await run(...argv, "--json");
      return { ...JSON.parse(stdout), exit };
    },
  };
}
