import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { CommandError, type Context, causeOf, parseKeepingDigits, stopAfter } from "@clawkit/runtime";
import { savedIdentity } from "../client.ts";
import { admit } from "../tasks/store.ts";
import { alongside } from "./dispatch.ts";
import { isSigned, SIGNATURE } from "./signature.ts";

const MAX_BODY_BYTES = 1024 * 1024;

/** Nothing but the signed body is believed, since the other headers are not signed. */
async function receive(request: IncomingMessage, secret: string, context: Context): Promise<[number, object]> {
  if (request.method !== "POST") return [405, { error: "Use POST" }];
  if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) return [413, { error: "Too large" }];
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) return [413, { error: "Too large" }];
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks);
  if (!isSigned(body, secret, request.headers[SIGNATURE])) return [401, { error: "Invalid signature" }];
  let payload: unknown;
  try {
    payload = parseKeepingDigits(body.toString());
  } catch {
    return [400, { error: "Not JSON" }];
  }
  const received = admit(payload, false, context);
  return received
    ? [200, { accepted: true, duplicate: !received.isNew }]
    : [400, { error: "Missing taskId or taskToken" }];
}

export async function serve(
  { host, port, seconds }: { host: string; port: number; seconds?: number },
  context: Context,
) {
  const secret = context.env.TASKPOD_WEBHOOK_SECRET?.trim() || savedIdentity(context)?.webhookSecret;
  if (!secret)
    throw new CommandError({
      code: "no_secret",
      message: "There is no webhook secret, and unsigned tasks are never taken.",
      hint: "Run `agent webhook-secret`, or set TASKPOD_WEBHOOK_SECRET.",
    });
  let received = 0;

  const problem = await alongside(stopAfter(seconds, context.stopSignal?.()), context, async (arrived, stop) => {
    const server = createServer(
      { requestTimeout: 15_000, headersTimeout: 10_000, connectionsCheckingInterval: 5000 },
      async (request, response) => {
        const [status, reply] = await receive(request, secret, context).catch(
          () => [500, { error: "Not stored" }] as const,
        );
        response
          .writeHead(status, { "content-type": "application/json", connection: "close" })
          .end(JSON.stringify(reply));
        if (status !== 200) return;
        received++;
        arrived();
      },
    );
    server.maxConnections = 100;
    await once(server.listen(port, host), "listening").catch((error) => {
      throw new CommandError({
        code: "cannot_listen",
        message: `Cannot listen on ${host}:${port}: ${causeOf(error)}.`,
        hint: "Choose another --port.",
      });
    });
    await context.emit?.({
      listening: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    });
    if (!stop.aborted) await once(stop, "abort");
    server.close();
    server.closeAllConnections();
  });
  return { data: { received }, problem };
}
