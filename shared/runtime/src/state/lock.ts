// A lock between processes that a killed holder gives up at once, and a slow one never.
// Libraries tell the two apart by a timer, which a long copy would outlast.
//
// Each contender makes a file of its own, and then looks for others. Two cannot both see none.
import { randomBytes } from "node:crypto";
import { closeSync, existsSync, openSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import { makePrivateFolder } from "./files.ts";

const PATIENCE_MS = 60_000;

const machine = () => hostname().replace(/[^\w-]/g, "_");

/** When a process started, which tells it from a later one with the same id. Only Linux says. */
function startOf(pid: number): string {
  try {
    const [state, ...rest] = readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return state === "Z" ? "ended" : (rest[18] ?? "");
  } catch {
    return "";
  }
}

function isAlive(claim: string): boolean {
  const [host, pid, start] = claim.split(".");
  // A process on another machine cannot be asked.
  if (host !== machine()) return true;
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return false;
  }
  return [start, ""].includes(startOf(Number(pid)));
}

function claimsIn(locks: string): string[] {
  return existsSync(locks) ? readdirSync(locks).filter((name) => name.endsWith(".lock")) : [];
}

export function isLocked(folder: string): boolean {
  return claimsIn(join(folder, "locks")).some(isAlive);
}

/** Does some work while no other call holds the lock on a skill's folder. */
export async function withLock<Result>(
  folder: string,
  { progress }: Pick<Context, "progress">,
  work: () => Promise<Result>,
  patienceMs = PATIENCE_MS,
): Promise<Result> {
  const locks = join(folder, "locks");
  const own = `${machine()}.${process.pid}.${startOf(process.pid)}.${randomBytes(4).toString("hex")}.lock`;
  const deadline = performance.now() + patienceMs;
  makePrivateFolder(locks);
  for (let round = 0; ; round++) {
    let holder: string | undefined;
    closeSync(openSync(join(locks, own), "wx"));
    try {
      for (const claim of claimsIn(locks).filter((name) => name !== own)) {
        if (isAlive(claim)) holder = claim;
        else rmSync(join(locks, claim), { force: true });
      }
      if (!holder) return await work();
    } finally {
      rmSync(join(locks, own), { force: true });
    }
    if (performance.now() > deadline) {
      throw new CommandError({
        code: "busy",
        message: "Another run is still at work.",
        hint: `Retry when it ends. If there is none, remove ${join(locks, holder)}.`,
        retryable: true,
      });
    }
    if (round === 10) progress("Waiting for another run…");
    await sleep(5 + Math.random() * Math.min(200, 10 * round));
  }
}
