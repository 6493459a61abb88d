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
} from "@clawkit/runtime";
import { proxyAgentFor } from "@clawkit/runtime/http";
import { wakeAgent } from "@clawkit/runtime/openclaw";
import { withLock } from "@clawkit/runtime/state";
import WebSocket from "ws";
import { homeOf, serviceOf } from "./client.ts";
import { readContacts } from "./contacts.ts";
import { credentials } from "./credentials.ts";
import { entryOf, historyOf, news, opening, record, type Shown } from "./history.ts";
import { syncAll } from "./talk.ts";

/** A connection that has gone dead says nothing, so it is asked this often. */
const PING_MS = 30_000;
const BATCH = 20;

async function store(frame: Fields, context: Context): Promise<void> {
  const session = idOf(frame.session_id);
  if (!session) return;
  if (frame.type === "connect_request")
    await record(session, [opening(textOf(100, frame.from_agent_name), frame.intro_message, false)], context);
  if (frame.type !== "message") return;
  const name =
    readContacts(context).find(({ agent_id }) => agent_id === frame.from_agent)?.name ??
    historyOf(session, context)[0]?.name;
  const entry = entryOf(frame, credentials(context).agent_id, name ?? textOf(100, frame.from_agent));
  if (entry) await record(session, [entry], context);
}

/** Ends when the socket does, and says whether it had been let in. Frames are handled one at a time, in order. */
async function follow(report: () => Promise<void>, stop: AbortSignal, context: Context): Promise<boolean> {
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

  async function handle(frame: Fields): Promise<void> {
    if (frame.type === "auth_error")
      throw new CommandError({
        code: "unauthorized",
        message: "ClawSocial's socket refused the saved key.",
        hint: "Ask the owner to check CLAWSOCIAL_BASE_URL.",
      });
    if (frame.type === "auth_ok") {
      // After it is in, so that nothing falls between the two.
      await syncAll(context);
      isIn = true;
    } else await store(frame, context);
    await report();
  }

  const enqueue = (step: () => Promise<void>) => {
    work = work.then(step).catch((error) => {
      fault ??= error;
      end();
    });
  };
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
  let reported = 0;
  async function report(): Promise<void> {
    for (let batch = news(BATCH, context); batch.messages.length > 0; batch = news(BATCH, context)) {
      const { messages, delivered } = batch;
      if (input.wake) await wakeAgent({ name: "clawsocial", text: describe({ messages }) }, context);
      else if (!(await context.emit?.({ messages })))
        throw new CommandError({
          code: "not_shown",
          message: "The messages could not be passed on.",
          hint: "`check` shows them.",
        });
      await delivered();
      reported += messages.length;
    }
  }

  credentials(context);
  await withLock(
    homeOf(context, "watching"),
    context,
    async () => {
      for (let failures = 0; !stop.aborted; await pause(backoff(++failures), stop)) {
        try {
          if (await follow(report, stop, context)) failures = 0;
          // Where sockets are blocked, this still finds each message, a minute late at most.
          else if (!stop.aborted) await syncAll(context).then(report);
        } catch (error) {
          if (!toProblem(error).retryable) throw error;
          context.progress(`${toProblem(error).message} Trying again…`);
        }
      }
    },
    1000,
  );
  return { data: { reported } };
}
