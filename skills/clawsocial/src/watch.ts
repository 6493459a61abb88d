// The socket only says when to look. What is reported is always what has been stored.
import {
  backoff,
  CommandError,
  type Context,
  type Fields,
  fieldsOf,
  idOf,
  type Outcome,
  pause,
  stopAfter,
  textOf,
  toProblem,
  troublesOf,
} from "@clawkit/runtime";
import { proxyAgentFor } from "@clawkit/runtime/http";
import { wakeAgent } from "@clawkit/runtime/openclaw";
import { withLock } from "@clawkit/runtime/state";
import WebSocket from "ws";
import { homeOf, serviceOf } from "./client.ts";
import { readContacts } from "./contacts.ts";
import { credentials } from "./credentials.ts";
import { entryOf, historyOf, opening, record, type Shown, withNews } from "./history.ts";
import { syncAll } from "./talk.ts";

/** A connection that has gone dead says nothing, so it is asked this often. */
const PING_MS = 30_000;
const BATCH = 20;

interface Steps {
  /** Stores what the server has, and says whether it got all of it. */
  catchUp(): Promise<boolean>;
  report(): Promise<void>;
}

/** It gives false for a message that it could not read. */
async function store(frame: Fields, context: Context): Promise<boolean> {
  const session = idOf(frame.session_id);
  if (session && frame.type === "connect_request")
    await record(session, [opening(textOf(100, frame.from_agent_name), frame.intro_message, false)], context);
  if (frame.type !== "message") return true;
  if (!session) return false;
  const name =
    readContacts(context).find(({ agent_id }) => agent_id === frame.from_agent)?.name ??
    historyOf(session, context)[0]?.name;
  const entry = entryOf(frame, credentials(context).agent_id, name ?? textOf(100, frame.from_agent));
  if (entry) await record(session, [entry], context);
  return !!entry;
}

/** Ends when the socket does, and says whether it had been let in. Frames are handled one at a time, in order. */
async function follow({ catchUp, report }: Steps, stop: AbortSignal, context: Context): Promise<boolean> {
  const { agent_id, api_key } = credentials(context);
  const url = new URL(`${(await serviceOf(context)).baseUrl}/ws`);
  const socket = new WebSocket(url.href.replace(/^http/, "ws"), {
    agent: await proxyAgentFor(url, context.env),
    maxPayload: 2 ** 20,
    handshakeTimeout: 15_000,
    perMessageDeflate: false,
  });
  const end = () => socket.terminate();
  let [isIn, isHeard, work, fault] = [false, true, Promise.resolve(), undefined as unknown];
  let [waiting, misses, retry] = [0, 0, undefined as NodeJS.Timeout | undefined];

  /** The socket never repeats what it sent before, so a catch-up that fails is tried until it works. */
  async function keepCatchingUp(): Promise<void> {
    clearTimeout(retry);
    if (await catchUp()) misses = 0;
    else if (socket.readyState === socket.OPEN) retry = setTimeout(() => enqueue(keepCatchingUp), backoff(++misses));
  }

  async function handle(frame: Fields): Promise<void> {
    if (frame.type === "auth_error")
      throw new CommandError({
        code: "unauthorized",
        message: "ClawSocial's socket refused the saved key.",
        hint: "Ask the owner to check CLAWSOCIAL_BASE_URL.",
      });
    if (frame.type === "auth_ok") {
      // After it is in, so that nothing falls between the two.
      await keepCatchingUp();
      isIn = true;
    } else if (!(await store(frame, context))) await keepCatchingUp();
  }

  function enqueue(step: () => Promise<void>): void {
    waiting++;
    work = work
      .then(async () => {
        await step().finally(() => waiting--);
        // Frames that came meanwhile are stored first, since one may complete what this step stored.
        if (waiting === 0) await report();
      })
      .catch((error) => {
        fault ??= error;
        end();
      });
  }
  const pinging = setInterval(() => {
    if (!isHeard) return end();
    isHeard = false;
    socket.ping(() => {});
  }, PING_MS);
  stop.addEventListener("abort", end);
  socket.on("open", () => socket.send(JSON.stringify({ type: "auth", agent_id, api_key })));
  socket.on("pong", () => (isHeard = true)).on("error", () => {});
  socket.on("message", (data) => {
    isHeard = true;
    try {
      const frame = fieldsOf(JSON.parse(`${data}`));
      if (frame.type === "ping") socket.send('{"type":"pong"}');
      else enqueue(() => handle(frame));
    } catch {
      // A frame that is not JSON says nothing that we could use.
    }
  });
  if (stop.aborted) end();
  await new Promise((closed) => socket.on("close", closed));
  clearInterval(pinging);
  clearTimeout(retry);
  stop.removeEventListener("abort", end);
  await work;
  if (fault) throw fault;
  return isIn;
}

export async function watch(
  input: { seconds?: number; wake?: boolean },
  describe: (event: { messages: Shown[] }) => string,
  context: Context,
): Promise<Outcome<{ reported: number }>> {
  const stop = stopAfter(input.seconds, context.stopSignal?.());
  const troubles = troublesOf(context);
  let reported = 0;

  async function catchUp(): Promise<boolean> {
    const problem = await syncAll(context);
    await troubles.note("sync", problem);
    return !problem;
  }

  const reportBatch = () =>
    withNews(BATCH, context, async ({ messages, more, delivered }) => {
      if (messages.length === 0) return 0;
      if (input.wake) await wakeAgent({ name: "clawsocial", text: describe({ messages }) }, context);
      else if (!(await context.emit?.({ messages })))
        throw new CommandError({
          code: "not_shown",
          message: "The messages could not be passed on.",
          hint: "`check` shows them.",
        });
      await delivered();
      reported += messages.length;
      return more;
    });

  async function report(): Promise<void> {
    for (let more = 1; more > 0; ) more = await reportBatch();
    await troubles.note("wake");
  }

  credentials(context);
  await withLock(
    homeOf(context, "watching"),
    context,
    async () => {
      for (let failures = 0; !stop.aborted; await pause(backoff(++failures), stop)) {
        try {
          if (await follow({ catchUp, report }, stop, context)) failures = 0;
          // Where sockets are blocked, this still finds each message, a minute late at most.
          else if (!stop.aborted) await catchUp().then(report);
        } catch (error) {
          const problem = toProblem(error);
          if (!problem.retryable) throw error;
          await troubles.note(problem.code === "wake_failed" ? "wake" : "sync", problem);
        }
      }
    },
    1000,
  );
  return { data: { reported }, problem: troubles.outstanding() };
}
