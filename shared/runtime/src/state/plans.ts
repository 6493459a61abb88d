import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, rmSync, statSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { CommandError, usageError } from "../errors.ts";
import { readState, writeState } from "./files.ts";

const LIFETIME_MS = 10 * 60_000;
/** An expired plan is kept for a while, so that its error can say so. */
const KEPT_MS = 24 * 3_600_000;
const AGAIN = "Run the command without --confirm for a new preview.";

export interface StoredPlan {
  id: string;
  command: string;
  input: Record<string, unknown>;
  cwd: string;
  fingerprint: string;
  preview?: object;
  expiresAt: string;
}

const pathOf = (folder: string, id: string) => join(folder, "plans", `${id}.json`);

export function savePlan(folder: string, plan: Omit<StoredPlan, "id" | "expiresAt">): StoredPlan {
  // The letter keeps an id from being read as a number.
  const stored = {
    ...plan,
    id: `p${randomBytes(6).toString("hex")}`,
    expiresAt: new Date(Date.now() + LIFETIME_MS).toISOString(),
  };
  writeState(pathOf(folder, stored.id), 1, stored);
  for (const name of readdirSync(join(folder, "plans"))) {
    const path = join(folder, "plans", name);
    if ((statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < Date.now() - KEPT_MS) rmSync(path, { force: true });
  }
  return stored;
}

function spent(id: string): CommandError {
  return new CommandError({
    code: "plan_not_found",
    message: `There is no plan ${id}, or it has already run.`,
    hint: `Check whether it was done. If not: ${AGAIN}`,
  });
}

export function loadPlan(folder: string, id: string, command: string): StoredPlan {
  if (!/^p[\da-f]{12}$/.test(id)) throw usageError("usage", `--confirm needs the id of a plan, not "${id}".`, AGAIN);
  const plan = readState<StoredPlan>(pathOf(folder, id), 1);
  if (!plan) throw spent(id);
  if (plan.command !== command)
    throw usageError(
      "plan_mismatch",
      `Plan ${id} is for ${plan.command}, not ${command}.`,
      `Run \`${plan.command} --confirm ${id}\`.`,
    );
  return plan;
}

export function requireUnexpired({ id, expiresAt }: StoredPlan): void {
  if (!(Date.parse(expiresAt) > Date.now()))
    throw new CommandError({ code: "plan_expired", message: `Plan ${id} is over ten minutes old.`, hint: AGAIN });
}

/** Of any number of runs that confirm one plan, only one gets past this. */
export function spendPlan(folder: string, id: string): void {
  try {
    unlinkSync(pathOf(folder, id));
  } catch (error) {
    throw existsSync(pathOf(folder, id)) ? error : spent(id);
  }
}
