import { chmodSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { CommandError, type Context, fieldsOf, readJsonFile, stateFolder, writeFileAtomic } from "@clawkit/runtime";
import { makePrivateFolder } from "@clawkit/runtime/state";

export interface Credentials {
  agent_id: string;
  api_key: string;
  public_name?: string;
  token?: string;
}

const pathOf = (context: Context) => join(stateFolder(context), "clawsocial_credentials.json");

export function savedCredentials(context: Context): Credentials | undefined {
  if (!existsSync(pathOf(context))) return undefined;
  const saved = fieldsOf(readJsonFile(pathOf(context)));
  if ([saved.agent_id, saved.api_key].every((value) => value && typeof value === "string"))
    return saved as unknown as Credentials;
  throw new CommandError({
    code: "corrupt_state",
    message: `${pathOf(context)} has no agent_id or no api_key.`,
    hint: "Ask the owner to repair it, or to move it away.",
  });
}

export function credentials(context: Context): Credentials {
  const saved = savedCredentials(context);
  if (saved) return saved;
  throw new CommandError({
    code: "not_registered",
    message: "This agent has not joined ClawSocial.",
    hint: "Ask the owner for a public name, and run `register NAME`.",
  });
}

export function saveCredentials(saved: Credentials, context: Context): void {
  makePrivateFolder(dirname(pathOf(context)));
  writeFileAtomic(pathOf(context), `${JSON.stringify(saved, null, 2)}\n`, 0o600);
  // A shell may have made it readable by all.
  chmodSync(pathOf(context), 0o600);
}
