import { defineCommand, quoted, Type, table } from "@clawkit/runtime";
import type { View } from "../task/view.ts";
import { engine, flag, lines, place, seconds, which } from "./options.ts";

const statusText = ({ task }: { task: View }) =>
  [
    `STATUS=${task.status}`,
    `SESSION_ALIVE=${task.sessionAlive}`,
    `REPORT_EXISTS=${task.reportExists}`,
    `REASON=${task.reason}`,
    ...(task.status === "running" || !task.lastLines ? [] : [quoted(task.lastLines)]),
  ].join("\n");

export const lookingCommands = [
  defineCommand({
    name: "status",
    summary: "Say how a task stands: running, likely_done, idle, stuck, dead or done_session_ended",
    effect: "read",
    input: Type.Object(which),
    positionals: ["label"],
    run: async (input, context) => (await engine()).status(input, context),
    formats: { text: statusText },
  }),
  defineCommand({
    name: "wait",
    summary: "The same, once it is no longer running",
    effect: "read",
    input: Type.Object({ ...which, timeout: seconds(600, "Then give up, with exit 1") }),
    positionals: ["label"],
    run: async (input, context) => (await engine()).wait(input, context),
    formats: { text: statusText },
  }),
  defineCommand({
    name: "list",
    summary: "List the tasks on this machine, or on --ssh-host",
    effect: "read",
    input: Type.Object({
      lines: lines(20),
      all: flag("Also those that ended over a day ago, or were stopped"),
      ...place,
    }),
    run: async (input, context) => (await engine()).list(input, context),
    formats: {
      text: ({ tasks }) => table(tasks.map(({ label, status, reason }) => [label, status, reason])) || "No tasks.",
    },
  }),
  defineCommand({
    name: "monitor",
    summary: "Show a task's screen",
    effect: "read",
    input: Type.Object({ ...which, lines: lines(200), attach: flag("Attach to it, on a terminal") }),
    positionals: ["label"],
    run: async (input, context) => (await engine()).monitor(input, context),
    formats: { text: ({ screen, attach }) => (screen === undefined ? `ATTACH: ${attach}` : quoted(screen)) },
  }),
  defineCommand({
    name: "check",
    summary: "Say which of tmux, git and the agents a machine has",
    effect: "read",
    input: Type.Object({ ...place, dryRun: flag("Ignored: nothing is changed") }),
    run: async (input, context) => (await engine()).check(input, context),
    formats: {
      text: ({ programs }) => table(Object.entries(programs).map(([name, path]) => [name, path ?? "missing"])),
    },
  }),
];
