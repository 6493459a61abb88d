import { runCommandLine } from "@clawkit/runtime";
import { onTestFinished, vi } from "vitest";
import skill from "../src/skill.ts";

export const until = (test) => vi.waitFor(test, { timeout: 30_000 });

/** Runs a command that does not end, until the test does. */
export function keepRunning({ context }, ...argv) {
  const [stop, events] = [new AbortController(), []];
  const ended = runCommandLine(
    skill,
    [...argv, "--json"],
    { ...context, progress() {}, stopSignal: () => stop.signal },
    async ({ stdout }) => !!events.push(JSON.parse(stdout)),
  );
  onTestFinished(async () => void (await Promise.all([stop.abort(), ended])));
  return { events, ended, stop, troubles: () => events.flatMap(({ trouble }) => trouble ?? []) };
}
