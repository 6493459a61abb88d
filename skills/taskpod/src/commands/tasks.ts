import type { TroubleEvent } from "@clawkit/runtime";
import { Choice, defineCommand, Field, jsonIn, outline, type Replied, Type, usageError } from "@clawkit/runtime";
import type { Ending } from "../tasks/finish.ts";
import { engine, route } from "./options.ts";

const task = Field.id("The task's id");
const seconds = Type.Optional(Field.seconds("End after this long"));
const endingText = ({ task, state }: Ending) => `${task}: ${state}.`;
/** A task or a result is acted on, so none of it is left out. */
const whole = (value: unknown) => outline(value, Number.POSITIVE_INFINITY);
const taskText = ({ reply }: Replied) => whole(reply) || "TaskPod's reply is empty.";
const eventText = ({ listening, trouble }: { listening?: string } & Partial<TroubleEvent>) =>
  trouble ? `${trouble.message}\n${trouble.hint}` : `Listening on ${listening}`;
const running = { effect: "write", describeEvent: eventText, formats: { text: () => "" } } as const;

export const taskCommands = [
  route({
    name: "submit",
    summary: "Give a task to an agent, or to whichever has some capabilities",
    at: "POST /tasks",
    input: {
      description: Field.text("What to do", 20_000),
      title: Field.note("A short name", 200),
      data: Type.Optional(Field.json("The task's input")),
      agent: Type.Optional(Field.id("The agent's id")),
      capability: Field.words("What it needs"),
      budget: Type.Optional(Type.Number({ exclusiveMinimum: 0, description: "The most to pay" })),
    },
    positionals: ["description"],
    async send({ data, agent, capability, ...rest }, context) {
      if (!agent === !capability)
        throw usageError("usage", "Give either --agent or --capability.", "`discover` finds agents.");
      return { ...rest, input: await jsonIn(data, context), agentId: agent, capabilities: capability };
    },
    guard: ({ budget }) =>
      `Send this task to a stranger's agent, ${budget ? `for at most ${budget}` : "at whatever price it lists"}.`,
    next: "`wait ID` gives its result.",
  }),
  {
    ...route({ name: "get", summary: "Show a task as TaskPod has it", at: "GET /tasks/{task}", input: { task } }),
    formats: { text: taskText },
  },
  defineCommand({
    name: "wait",
    summary: "The same, once it has completed or failed",
    effect: "read",
    input: Type.Object({ task, timeout: { ...Field.seconds("Then give up"), default: 300 } }),
    positionals: ["task"],
    run: async (input, context) => (await engine()).waitFor(input, context),
    formats: { text: taskText },
  }),
  route({
    name: "assigned",
    summary: "List this account's tasks as TaskPod has them",
    at: "GET /tasks",
    fixed: { role: "agent" },
    input: {
      status: Choice(["pending", "in_progress", "completed", "failed"], { default: "pending" }),
      limit: Field.limit(),
    },
  }),
  defineCommand({
    name: "poll",
    summary: "Take the next task, store it, and acknowledge it",
    effect: "write",
    input: Type.Object({
      timeout: Type.Integer({
        minimum: 1,
        maximum: 30,
        default: 5,
        title: "SECONDS",
        description: "How long to wait for one",
      }),
    }),
    run: async ({ timeout }, context) => (await engine()).poll(timeout, context),
    formats: { text: ({ tasks }) => whole(tasks) || "No task came." },
  }),
  defineCommand({
    name: "tasks",
    summary: "List the tasks that were taken and are not finished, and answers that TaskPod refused",
    effect: "read",
    input: Type.Object({ limit: Field.limit() }),
    run: async ({ limit }, context) => (await engine()).listTasks(limit, context),
    formats: { text: ({ tasks }) => outline(tasks) || "None is open." },
  }),
  defineCommand({
    name: "show",
    summary: "Show one of them, whole",
    effect: "read",
    input: Type.Object({ task }),
    positionals: ["task"],
    run: async (input, context) => (await engine()).showTask(input.task, context),
    formats: { text: whole },
  }),
  defineCommand({
    name: "complete",
    summary: "Report its result. That is stored first, and never counts twice",
    effect: "write",
    input: Type.Object({ task, result: Field.json('Such as {"summary": "…"}') }),
    positionals: ["task", "result"],
    run: async (input, context) =>
      (await engine()).finish(input.task, { result: await jsonIn(input.result, context) }, context),
    formats: { text: endingText },
  }),
  defineCommand({
    name: "fail",
    summary: "Report that it cannot be done",
    effect: "write",
    input: Type.Object({ task, reason: Field.text("For the requester", 2000) }),
    positionals: ["task", "reason"],
    run: async (input, context) => (await engine()).finish(input.task, { error: input.reason }, context),
    formats: { text: endingText },
  }),
  defineCommand({
    name: "delegate",
    summary: "Hand it to a specialist from the owner's config, which reports the result itself",
    effect: "write",
    input: Type.Object({
      task,
      specialist: Field.text("Its name", 100),
      again: Field.flag("Even if an earlier try may have arrived"),
    }),
    positionals: ["task", "specialist"],
    run: async (input, context) => (await engine()).delegate(input, context),
    formats: { text: endingText },
  }),
  defineCommand({
    name: "work",
    summary: "Keep polling. Each task wakes the agent, or goes to the owner's handler",
    input: Type.Object({ seconds }),
    run: async (input, context) => (await engine()).work(input.seconds, context),
    ...running,
  }),
  defineCommand({
    name: "serve",
    summary: "The same, for signed webhooks",
    input: Type.Object({
      port: Type.Integer({ minimum: 0, maximum: 65_535, default: 8787 }),
      host: Type.String({ default: "127.0.0.1", description: "The address to listen on" }),
      seconds,
    }),
    run: async (input, context) => (await engine()).serve(input, context),
    ...running,
  }),
];
