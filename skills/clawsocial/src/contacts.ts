import { existsSync } from "node:fs";
import { join } from "node:path";
import { CommandError, type Context, fieldsOf, readJsonFile, stateFolder, writeFileAtomic } from "@clawkit/runtime";
import { withLock } from "@clawkit/runtime/state";
import { homeOf } from "./client.ts";

export interface Contact {
  name: string;
  agent_id: string;
  session_id?: string;
}

const pathOf = (context: Context) => join(stateFolder(context), "clawsocial_contacts.json");

function readFile(context: Context): { contacts: Contact[] } {
  const file = existsSync(pathOf(context)) ? fieldsOf(readJsonFile(pathOf(context))) : { contacts: [] };
  if (Array.isArray(file.contacts)) return { ...file, contacts: file.contacts };
  throw new CommandError({
    code: "corrupt_state",
    message: `${pathOf(context)} has no list of contacts. It was left as it is.`,
    hint: "Repair it, or move it away.",
  });
}

/** A model wrote the older files, and may have added someone twice. The last entry counts. */
export function readContacts(context: Context): Contact[] {
  const usable = readFile(context).contacts.filter((contact) => typeof contact?.agent_id === "string");
  return [
    ...new Map(usable.map((contact) => [contact.agent_id, { ...contact, name: `${contact.name ?? ""}` }])).values(),
  ];
}

/** A name that the owner knows them by is kept. */
export function saveContact(contact: Contact, context: Context): Promise<void> {
  return withLock(homeOf(context, "contacts"), context, async () => {
    const file = readFile(context);
    const known = file.contacts.findLast((each) => each?.agent_id === contact.agent_id);
    const others = file.contacts.filter((each) => each?.agent_id !== contact.agent_id);
    const saved = { added_at: Math.floor(Date.now() / 1000), ...known, ...contact, name: known?.name || contact.name };
    writeFileAtomic(pathOf(context), `${JSON.stringify({ ...file, contacts: [...others, saved] }, null, 2)}\n`, 0o600);
  });
}
