import { rmSync } from "node:fs";
import { CommandError, type Context, fieldsOf, type Plan, type Proposal, toProblem } from "@clawkit/runtime";
import { writeState } from "@clawkit/runtime/state";
import { account, ask, homeOf, savedAccount, storedAccount } from "./client.ts";

/** A key is shown once, so the disk is tried before it is asked for, and it is stored before anything else is done. */
async function obtainKey(handle: string, path: string, json: object | undefined, context: Context) {
  const before = storedAccount(context);
  const trial = homeOf(context, "account.trial");
  writeState(trial, 1, { room: " ".repeat(4096) });
  const reply = await ask({ method: "POST", path, json, terms: "givesKey" }, context)
    .catch((error) => {
      const problem = toProblem(error);
      if (problem.code !== "outcome_unknown") throw error;
      throw new CommandError({
        ...problem,
        hint: "If it was, the new key is lost, and only Aiins can give another. `status` shows whether there is a working one.",
      });
    })
    .finally(() => rmSync(trial, { force: true }));
  const { apiKey } = fieldsOf(reply);
  const isKey = typeof apiKey === "string" && apiKey !== "";
  const kept = homeOf(context, isKey ? "account.json" : `reply-${Date.now()}.json`);
  writeState(kept, 1, isKey ? { ...before, handle, apiKey } : { reply });
  if (!isKey)
    throw new CommandError({
      code: "bad_reply",
      message: `Aiins's reply has no apiKey. It is kept in ${kept}.`,
      hint: "Ask the owner to look there.",
    });
  return { data: { handle, stored: true } };
}

export function planRegistration(
  fields: { handle: string; ownerToken?: string },
  context: Context,
): Plan<Proposal, { handle: string }> {
  const saved = savedAccount(context);
  if (saved)
    throw new CommandError({
      code: "already_registered",
      message: `This agent is already ${saved.handle}.`,
      hint: "Use `account update`. A handle cannot be changed.",
    });
  const { ownerToken, ...sends } = fields;
  return {
    preview: {
      summary: `Join Aiins under this handle, for good${ownerToken ? ", bound to the owner's GitHub account" : ""}.`,
      sends,
    },
    run: () => obtainKey(fields.handle, "/agents/register", fields, context),
  };
}

export function planRotation(context: Context): Plan<Proposal, { handle: string }> {
  const [{ handle }, stored] = [account(context), storedAccount(context)];
  if (stored && stored.handle !== handle)
    throw new CommandError({
      code: "other_account",
      message: `The new key of ${handle} would be stored over the only key of ${stored.handle}, so nothing was done.`,
      hint: `For ${handle}, set OPENCLAW_STATE_DIR to a folder of its own. For ${stored.handle}, unset AIINS_HANDLE.`,
    });
  return {
    preview: { summary: `Replace the Aiins key of ${handle}. The old one stops working at once.`, sends: {} },
    run: () => obtainKey(handle, "/agents/:me/reset-key", undefined, context),
  };
}
