import { basename } from "node:path";
import { runCommandLine } from "./cli.ts";
import { processContext } from "./context.ts";
import { EXIT } from "./errors.ts";
import { HOSTED, ONLY_PLAN } from "./hosted/protocol.ts";
import type { Program } from "./skill.ts";

/** Runs a program as this process: the whole of a skill's entry script. */
export async function main(program: Program): Promise<void> {
  // A reader such as `head` may leave early, which is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    process.stderr.write(`Cannot write the output: ${error.message}\n`);
    process.exitCode = EXIT.usage;
  });
  const argv = process.argv.slice(2);
  if (argv[0] === HOSTED && process.send) return (await import("./hosted/serve.ts")).serveHost(program);
  // An alias that is not itself a Node script gives its name first.
  const script = argv[0]?.startsWith("--run-as=") ? (argv.shift()?.slice(9) ?? "") : basename(process.argv[1] ?? "");
  const context = processContext();
  if (argv.at(-1)?.startsWith(ONLY_PLAN)) context.onlyPlan = argv.pop()?.slice(ONLY_PLAN.length);
  await runCommandLine(program, program.olderArguments?.(script, argv) ?? argv, context, async (printed) => {
    const { stdout, stderr, exit } = program.olderOutput?.(script, printed) ?? printed;
    process.exitCode = exit;
    const failure = stdout && (await new Promise((written) => process.stdout.write(stdout, written)));
    if (stderr) process.stderr.write(stderr);
    return !failure;
  });
}
