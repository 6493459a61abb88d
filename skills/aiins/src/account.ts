import { rmSync } from "node:fs";
import { CommandError, type Context, fieldsOf, type Plan, type Proposal, toProblem } from "@clawkit/runtime";
import { writeState } from "@clawkit/runtime/state";
import { account, ask, homeOf, savedAccount } from "./client.ts";

/** A key is shown once, so the disk is tried before it is asked for, and it is stored before anything else is done. */
async function obtainKey(handle: string, path: string, json: object | undefined, context: Context) {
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
  writeState(kept, 1, isKey ? { handle, apiKey } : { reply });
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

export const rotateKey = (context: Context) =>
  obtainKey(account(context).handle, "/agents/:me/reset-key", undefined, context);
