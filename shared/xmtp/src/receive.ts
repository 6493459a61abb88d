// New messages, each handed over once. One counts as handed over only after it has been printed.
import { setTimeout as sleep } from "node:timers/promises";
import { CommandError, type Context } from "@clawkit/runtime";
import { connect, type Xmtp } from "./connection.ts";
import type { Reader } from "./host/inbox.ts";
import type { Message } from "./host/messages.ts";
import type { Environment } from "./settings.ts";

const BATCH = 100;
const MAX_PAUSE_MS = 30_000;
const PASSING = ["network_error", "xmtp_error", "xmtp_lost", "busy"];
/** How long a batch is kept from other callers, if nobody says that it was handed over. */
const LOAN_MS = 60_000;

export interface Subscription {
  reader: Reader;
  env?: Environment;
}

function until(signal: AbortSignal, work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) resolve(undefined);
    signal.addEventListener("abort", resolve);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", resolve));
  });
}

/** What has come, waiting some seconds for a first message if there is none. */
export async function takeNew({ reader, env }: Subscription, limit: number, seconds: number, context: Context) {
  const xmtp = await connect(env, context);
  try {
    const timeUp = AbortSignal.timeout(seconds * 1000);
    let batch = await xmtp.call("take", reader, limit);
    while (batch.messages.length === 0 && seconds > 0 && !timeUp.aborted) {
      await until(timeUp, xmtp.call("wait", batch.mark));
      batch = await xmtp.call("take", reader, limit);
    }
    const { messages, more } = batch;
    if (messages.length === 0) xmtp.close();
    setTimeout(xmtp.close, LOAN_MS).unref();
    const delivered = async () => {
      if (messages.length > 0)
        await xmtp
          .call(
            "acknowledge",
            reader,
            messages.map(({ id }) => id),
          )
          .finally(xmtp.close);
    };
    return { messages, more, delivered, xmtp };
  } catch (error) {
    xmtp.close();
    throw error;
  }
}

type Handler = (message: Message, xmtp: Xmtp) => Promise<boolean>;

/**
 * Hands over what is waiting and then whatever comes, through outages, until it is stopped, the seconds are up,
 * or the handler says that it could not pass a message on.
 */
export async function listen(
  { reader, env }: Subscription,
  seconds: number | undefined,
  context: Context,
  handle: Handler,
): Promise<void> {
  const stop = new AbortController();
  const end = () => stop.abort();
  context.stopSignal?.().addEventListener("abort", end);
  if (seconds !== undefined) setTimeout(end, seconds * 1000).unref();
  let failures: number | undefined;

  async function follow(xmtp: Xmtp): Promise<void> {
    do {
      const { messages, more, mark } = await xmtp.call("take", reader, BATCH);
      if (failures !== 0) context.progress(`Listening as ${xmtp.identity.address} on ${xmtp.env}…`);
      failures = 0;
      for (const message of messages) {
        if (!(await handle(message, xmtp))) return end();
        await xmtp.call("acknowledge", reader, [message.id]);
      }
      if (more === 0) await until(stop.signal, xmtp.call("wait", mark));
    } while (!stop.signal.aborted);
  }

  do {
    try {
      const xmtp = await connect(env, context);
      await follow(xmtp).finally(xmtp.close);
    } catch (error) {
      // A failure at the very start is more likely a wrong setting than an outage.
      if (failures === undefined || !(error instanceof CommandError && PASSING.includes(error.problem.code)))
        throw error;
      context.progress(`${error.message} Trying again…`);
      await sleep(Math.min(MAX_PAUSE_MS, 500 * 2 ** failures++) * (0.5 + Math.random() / 2), undefined, stop).catch(
        () => {},
      );
    }
  } while (!stop.signal.aborted);
}
