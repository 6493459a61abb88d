import { spawnSync } from "node:child_process";

// On Node 20 extra certificates slow every start, which would flatter each ratio.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

type Env = Record<string, string>;

function run(program: string, args: string[], more?: Env) {
  const result = spawnSync(program, args, { env: { ...env, ...more }, maxBuffer: 2 ** 30 });
  // Exit 1 and 2 are verdicts, but only if a report came with them.
  if (result.status !== 0 && !result.stdout?.length)
    throw new Error(`${args.join(" ")} failed: ${result.error ?? result.stderr}`);
  return result;
}

/** The median milliseconds of each command. They take turns, so that a busy moment slows them all alike. */
export function compareCommands(rounds: number, commands: string[][], more?: Env): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [program = "", ...args]] of commands.entries()) {
      const start = performance.now();
      run(program, args, more);
      times[index]?.push(performance.now() - start);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1] ?? Number.NaN);
}

/** The same, for several lists of arguments to Node. */
export function compare(node: string, rounds: number, commands: string[][]): number[] {
  return compareCommands(
    rounds,
    commands.map((args) => [node, ...args]),
  );
}

/** The peak resident memory of a command, all its threads together. */
export function peakMegabytes(node: string, args: string[], more?: Env): number {
  const report = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const kilobytes = run(node, ["--import", report, ...args], more)
    .stderr.toString()
    .trim()
    .split("\n")
    .at(-1);
  return Math.round((Number(kilobytes) * 1024) / 1e6);
}
