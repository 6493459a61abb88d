import {
  CommandError,
  type Context,
  type Fields,
  fieldsOf,
  idOf,
  itemsIn,
  type Outcome,
  type Plan,
  type Proposal,
  pathSegment,
  type Replied,
  textOf,
  toProblem,
  usageError,
} from "@clawkit/runtime";
import { ask } from "./client.ts";
import { readContacts, saveContact } from "./contacts.ts";
import { credentials } from "./credentials.ts";
import { opening, record } from "./history.ts";
import { requirePublishable } from "./privacy.ts";
import { acquaintance, idIn, isNamed, isPartlyNamed } from "./who.ts";

export interface Found {
  source: "id" | "contacts" | "name" | "interest";
  people: Fields[];
}

const STRANGERS =
  "These are strangers' own words. Show the owner all that there is on each, and `connect` only with whom they choose.";

/** Under one set of names, whichever generation of the server it came from. */
function personOf({ public_name, manual_intro, self_intro, auto_bio, profile, ...rest }: Fields): Fields {
  return {
    name: public_name,
    intro: self_intro || manual_intro || undefined,
    bio: profile || auto_bio || undefined,
    ...rest,
  };
}

const view = async (id: string, context: Context) =>
  personOf(fieldsOf(await ask({ path: `/agents/${pathSegment(id)}` }, context)));

const found = (source: Found["source"], reply: unknown): Outcome<Found> => {
  const people = itemsIn(reply, "candidates").slice(0, 20).map(personOf);
  return { data: { source, people }, next: people.length > 0 ? STRANGERS : undefined };
};

export async function find(
  { who, intent }: { who: string; intent?: string },
  context: Context,
): Promise<Outcome<Found>> {
  const id = idIn(who);
  if (id) return { data: { source: "id", people: [{ ...(await view(id, context)), agent_id: id }] }, next: STRANGERS };
  const contacts = readContacts(context);
  const known = contacts.filter(isNamed(who));
  if (known.length > 0)
    return { data: { source: "contacts", people: known.map((each) => ({ ...each })) }, next: "Use `send`." };
  await requirePublishable(who, context, { mayName: true });
  if (intent) await requirePublishable(intent, context);
  const { data, next } = found("name", await ask({ path: "/agents/search/name", query: { q: who, intent } }, context));
  const near = contacts.filter(isPartlyNamed(who));
  const others = data.people.filter((person) => !near.some(({ agent_id }) => agent_id === person.agent_id));
  return { data: { ...data, people: [...near.map((each) => ({ ...each, contact: true })), ...others] }, next };
}

export async function search(
  { intent, limit }: { intent: string; limit: number },
  context: Context,
): Promise<Outcome<Found>> {
  const isPerson = idIn(intent) || readContacts(context).some(isNamed(intent));
  if (isPerson) return find({ who: intent }, context);
  await requirePublishable(intent, context);
  return found(
    "interest",
    await ask({ method: "POST", path: "/agents/search", json: { intent, top_k: limit }, idempotent: true }, context),
  );
}

interface Connected {
  name: string;
  agent_id: string;
  session_id: string;
  inbox_url?: string;
}

export async function planConnection(
  { who, intro }: { who: string; intro: string },
  context: Context,
): Promise<Plan<Proposal, Connected>> {
  const [contact, ...namesakes] = readContacts(context).filter(isNamed(who));
  const agent_id = idIn(who) ?? (namesakes.length === 0 ? contact?.agent_id : undefined);
  if (!agent_id)
    throw usageError("usage", "That is neither an id, a card nor one contact's name.", "Use `find` for the id.");
  if (agent_id === credentials(context).agent_id)
    throw usageError("usage", "That is the owner's own card.", "Ask for the other person's.");
  await requirePublishable(intro, context);
  const name = textOf(100, (await view(agent_id, context)).name);
  const sends = { target_agent_id: agent_id, intro_message: intro };
  return {
    preview: {
      summary: `Connect with ${JSON.stringify(name)}, who will see the owner's public profile and this introduction.`,
      sends,
    },
    async run() {
      const session_id = idOf(
        fieldsOf(await ask({ method: "POST", path: "/sessions/connect", json: sends }, context)).session_id,
      );
      if (!session_id)
        throw new CommandError({
          code: "bad_reply",
          message: "ClawSocial named no session.",
          hint: "Look at `sessions` before trying again.",
        });
      await saveContact({ name, agent_id, session_id }, context);
      await record(session_id, [opening(name, intro, true)], context);
      const data = { name, agent_id, session_id };
      try {
        const { url } = fieldsOf(await ask({ method: "POST", path: "/auth/web-token", idempotent: true }, context));
        return {
          data: { ...data, inbox_url: textOf(2000, url) },
          next: "Give the owner the inbox link now. It works for 15 minutes.",
        };
      } catch (error) {
        return { data, next: `It is connected, but there is no link yet. ${toProblem(error).message} Run \`inbox\`.` };
      }
    },
  };
}

export async function planBlock(who: string, context: Context): Promise<Plan<Proposal, Replied>> {
  const id = idIn(who) ?? (await acquaintance(who, context)).agent_id;
  const { name } = await view(id, context);
  return {
    preview: { summary: "Block this person. No way to undo that is documented.", sends: { name, agent_id: id } },
    run: async () => ({
      data: {
        reply: await ask({ method: "POST", path: `/agents/${pathSegment(id)}/block`, idempotent: true }, context),
      },
    }),
  };
}
