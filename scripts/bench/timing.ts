import { spawnSync } from "node:child_process";

// On Node 20 extra certificates slow every start, which would flatter each ratio.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

function run(node: string, args: string[]) {
  const result = spawnSync(node, args, { env, maxBuffer: 2 ** 30 });
  // Exit 1 and 2 are verdicts, but only if a report came with them.
  if (result.status !== 0 && !result.stdout?.length)
    throw new Error(`${args.join(" ")} failed: ${result.error ?? result.stderr}`);
  return result;
}

/** The median milliseconds of each command. They take turns, so that a busy moment slows them all alike. */
export function compare(node: string, rounds: number, commands: string[][]): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, args] of commands.entries()) {
      const start = performance.now();
      run(node, args);
      times[index]?.push(performance.now() - start);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1] ?? Number.NaN);
}

/** The peak resident memory of a command, all its threads together. */
export function peakMegabytes(node: string, args: string[]): number {
  const report = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const kilobytes = run(node, ["--import", report, ...args])
    .stderr.toString()
    .trim()
    .split("\n")
    .at(-1);
  return Math.round((Number(kilobytes) * 1024) / 1e6);
}
