// A large run lasts a few seconds, and by default V8 spends up to a third of them optimising code that is only
// lukewarm. These raise its thresholds, and change nothing but speed.
// Flags differ between V8 versions, so only those that were measured are tuned.
const FLAGS: Record<string, string[]> = {
  // Node 20
  "11.3": ["--interrupt-budget=1000000"],
  // Node 24
  "13.6": ["--invocation-count-for-maglev=2000", "--invocation-count-for-turbofan=30000"],
};

export async function tuneForLargeRun(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  for (const flag of FLAGS[process.versions.v8.split(".", 2).join(".")] ?? []) setFlagsFromString(flag);
}
