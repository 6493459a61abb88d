// The only process that opens an identity's database. MLS state forks if two do, and the SDK cannot close one.
// The first command starts it, the others connect to it, and it ends when the last has left.
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Problem, toProblem } from "@clawkit/runtime";
import { withLock, writeState } from "@clawkit/runtime/state";
import { loadSdk, type Sdk } from "../sdk/load.ts";
import { openAccount } from "./account.ts";
import { explain } from "./faults.ts";
import { createInbox } from "./inbox.ts";
import { operationsFor } from "./operations.ts";
import { type Charter, onLines, type Request, sendLine } from "./wire.ts";

const FIRST_CALLER_MS = 10_000;
/** How long work that was under way may go on after its caller has left. */
const LAST_WORK_MS = 15_000;

const report = (problem?: Problem) =>
  new Promise<void>((resolve) =>
    process.send?.({ problem }, () => resolve(void (process.connected && process.disconnect()))),
  );

async function serve(sdk: Sdk, identity: NonNullable<Charter["identity"]>): Promise<never> {
  const account = openAccount(sdk, identity);
  const inbox = createInbox(account, identity.folder);
  // A socket's path must be short, which the state folder's may not be.
  const place = mkdtempSync(join(tmpdir(), "clawkit-xmtp-"));
  process.on("exit", () => rmSync(place, { recursive: true, force: true }));
  const work = new Set<Promise<unknown>>();
  let callers = 0;

  async function endIfAlone() {
    if (callers > 0) return;
    server.close();
    setTimeout(() => process.exit(), LAST_WORK_MS);
    await Promise.allSettled(work);
    process.exit();
  }

  const server = createServer((socket) => {
    const left = new AbortController();
    const operations: Record<string, (...args: never[]) => unknown> = operationsFor(account, inbox, left.signal);
    callers++;
    onLines<Request>(socket, ({ id, operation, args }) => {
      const done = (async () => operations[operation]?.(...(args as never[])))().then(
        (result) => sendLine(socket, { id, result }),
        (error) => sendLine(socket, { id, problem: explain(error, identity.network) }),
      );
      work.add(done);
      void done.finally(() => work.delete(done));
    });
    socket.on("close", () => {
      callers--;
      left.abort();
      void endIfAlone();
    });
  });
  const socket = join(place, "s");
  await new Promise<void>((resolve, reject) => server.on("error", reject).listen(socket, resolve));
  writeState(join(identity.folder, "host.json"), 1, { socket, pid: process.pid });
  setTimeout(endIfAlone, FIRST_CALLER_MS);
  await report();
  // The lock is held until the process is gone, as the database is.
  return new Promise(() => {});
}

process.once("message", async ({ sdk: folder, identity }: Charter) => {
  try {
    const sdk = await loadSdk(folder);
    if (identity) await withLock(identity.folder, { progress() {} }, () => serve(sdk, identity), 0);
    await report();
  } catch (error) {
    const problem = toProblem(error);
    await report(problem.code === "busy" ? undefined : problem);
  }
  process.exit();
});
