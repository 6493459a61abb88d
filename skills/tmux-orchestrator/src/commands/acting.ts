import { Choice, defineCommand, defineGuardedCommand, quoted, Type } from "@clawkit/runtime";
import type { Sent } from "../task/view.ts";
import { checks, engine, flag, label, place, seconds, text, which } from "./options.ts";

const describe = ({ summary, screen }: { summary: string; screen?: string }) =>
  [summary, screen && quoted(screen)].filter(Boolean).join("\n");

const sentText = ({ task, prompt }: Sent) =>
  [
    `TARGET=${task.sshHost ? `ssh\nSSH_HOST=${task.sshHost}` : "local"}`,
    `SOCKET=${task.socket}`,
    `SESSION=${task.session}`,
    `ATTACH: ${task.attach}`,
    `STATUS=${task.status}`,
    `PROMPT=${prompt}`,
    ...(task.status === "running" ? [] : [quoted(task.lastLines)]),
  ].join("\n");

const timeout = seconds(60, "How long to wait for the agent to be ready");

export const actingCommands = [
  defineGuardedCommand({
    name: "start",
    summary: "Start a task. Only --skip-permissions and --command need confirming",
    input: Type.Object({
      label,
      workdir: Type.String({ title: "FOLDER", minLength: 1, description: "The project, on the machine where it runs" }),
      task: text("What to do", "TEXT"),
      promptFile: text("A file on this machine, or - for stdin. It is sent after the task", "FILE"),
      agent: text("claude (the default), codex, or one from the owner's config", "NAME"),
      command: text("Another agent, as a line of sh", "COMMAND"),
      skipPermissions: flag("Let the agent do anything without asking"),
      worktree: flag("Work in a new git worktree, on the branch cc/LABEL"),
      ...checks,
      stall: seconds(180, "How long without output counts as stuck"),
      timeout,
      ...place,
      miniHost: text("Ignored: reports and wakes come back by themselves", "HOST"),
    }),
    positionals: ["label"],
    plan: async (input, context) => (await engine()).planStart(input, context),
    describe,
    formats: { text: sentText },
  }),
  defineCommand({
    name: "send",
    summary: "Send a follow-up. A busy agent queues it",
    effect: "write",
    input: Type.Object({
      ...which,
      text: text("What to say"),
      promptFile: text("Or a file, or - for stdin", "FILE"),
      clear: flag("First clear what is typed in the agent's input"),
    }),
    positionals: ["label", "text"],
    run: async (input, context) => (await engine()).send(input, context),
    formats: { text: sentText },
  }),
  defineGuardedCommand({
    name: "answer",
    summary: "Answer the dialog on the screen, as the owner decides",
    input: Type.Object({
      ...which,
      keys: Type.Array(
        Type.String({
          pattern: "^(?:[A-Za-z0-9]|Enter|Escape|Up|Down|Left|Right|Tab|Space)$",
          examples: ["Down, Enter, Escape, y or 1"],
        }),
        { title: "KEY", minItems: 1, maxItems: 10, description: "The keys to press, in order" },
      ),
    }),
    positionals: ["label", "keys"],
    plan: async (input, context) => (await engine()).planAnswer(input, context),
    describe,
    formats: { text: sentText },
  }),
  defineGuardedCommand({
    name: "stop",
    summary: "End a task, and keep its files. One that is at work needs confirming",
    input: Type.Object(which),
    positionals: ["label"],
    plan: async (input, context) => (await engine()).planStop(input, context),
    describe,
    formats: { text: ({ session }) => `${session} has ended. Its changes are untouched.` },
  }),
  defineGuardedCommand({
    name: "restart",
    summary: "Stop a task, and give a new agent the first prompt. The report covers both runs",
    input: Type.Object({ ...which, timeout }),
    positionals: ["label"],
    plan: async (input, context) => (await engine()).planRestart(input, context),
    describe,
    formats: { text: sentText },
  }),
  defineGuardedCommand({
    name: "complete",
    summary: "Run lint and build, and write the report",
    input: Type.Object({
      ...which,
      workdir: text("Only for a task that this skill did not start", "FOLDER"),
      ...checks,
      wake: Type.Boolean({ default: true, description: "Wake the agent, unless it was woken for this already" }),
    }),
    positionals: ["label"],
    plan: async (input, context) => (await engine()).planCompletion(input, context),
    describe,
    formats: {
      text: ({ reportJsonPath, reportMdPath, wakeSent, markdown }) =>
        `REPORT_JSON=${reportJsonPath}\nREPORT_MD=${reportMdPath}\nWAKE_SENT=${wakeSent}\n\n${markdown}`,
    },
  }),
  defineCommand({
    name: "wake",
    summary: "Wake the owner's agent. If that fails, it is kept and retried",
    effect: "write",
    input: Type.Object({
      text: Type.String({ minLength: 1, maxLength: 4000 }),
      mode: Choice(["now", "next-heartbeat"], { default: "now" }),
    }),
    positionals: ["text", "mode"],
    run: async (input, context) => (await engine()).wake(input, context),
    formats: { text: ({ kept }) => (kept ? "kept" : "ok") },
  }),
  defineCommand({
    name: "watch",
    summary: "Wake the agent on each task's events, until none is left. Other commands start this by themselves",
    effect: "write",
    input: Type.Object({}),
    run: async (_, context) => (await engine()).watch(context),
    formats: {
      text: ({ alreadyWatched }) => (alreadyWatched ? "Another process is watching." : "Nothing is left to watch."),
    },
  }),
];
