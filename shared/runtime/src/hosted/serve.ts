// A skill as a process of the plugin's. It takes one request at a time, and ends with its parent.
import type { Context } from "../context.ts";
import { toProblem } from "../errors.ts";
import { noteDelivery } from "../invoke.ts";
import type { Program } from "../skill.ts";
import { answer } from "./answer.ts";
import type { FromSkill, ToSkill } from "./protocol.ts";

/** How long work may go on once nobody is left to want it. */
const GRACE_MS = 5000;

const tell = (message: FromSkill) =>
  new Promise<boolean>((resolve) => process.send?.(message, undefined, undefined, (error) => resolve(!error)));

export function serveHost(program: Program): void {
  let stop = new AbortController();
  let delivered: (() => void | Promise<void>) | undefined;

  process.on("message", async (message: ToSkill) => {
    if ("stop" in message) return stop.abort();
    if ("delivered" in message) {
      if (message.delivered) await noteDelivery({ delivered });
      return void (await tell({ free: true }));
    }
    stop = new AbortController();
    const context: Context = {
      cwd: message.request.cwd,
      env: process.env,
      caller: "plugin",
      progress() {},
      stopSignal: () => stop.signal,
      async wake(notice) {
        if (!(await tell({ wake: notice }))) throw new Error("The gateway has gone.");
      },
    };
    const { delivered: note, ...reply } = await answer(program, message.request, context, (event) =>
      tell({ event }),
    ).catch((error) => ({
      text: toProblem(error).message,
      failed: true,
      delivered: undefined,
    }));
    delivered = note;
    await tell({ answer: reply });
  });
  process.on("disconnect", () => {
    stop.abort();
    setTimeout(() => process.exit(), GRACE_MS).unref();
  });
}
