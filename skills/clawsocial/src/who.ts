// From what the owner said to one person.
import { CommandError, type Context, idOf, itemsIn, oneLine, textOf } from "@clawkit/runtime";
import { ask } from "./client.ts";
import { type Contact, readContacts } from "./contacts.ts";
import { credentials } from "./credentials.ts";

const UUID = "[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}";
const ON_CARD = new RegExp(`(?:connection id|连接码)[^\\w\\n]{0,8}\\s?(${UUID})`, "gi");

const ambiguous = (message: string) =>
  new CommandError({ code: "ambiguous", message, hint: "Ask the owner which, and give that id." });

/** An id by itself, or the one on a card. A card's own introduction could name another, so two are refused. */
export function idIn(text: string): string | undefined {
  if (new RegExp(`^${UUID}$`, "i").test(text.trim())) return text.trim().toLowerCase();
  const ids = new Set([...text.matchAll(ON_CARD)].map(([, id = ""]) => id.toLowerCase()));
  if (ids.size > 1) throw ambiguous(`That has several connection ids: ${[...ids].slice(0, 5).join(", ")}.`);
  return [...ids][0];
}

const folded = (name: string) => name.normalize("NFKC").toLowerCase().trim();

export const isNamed = (who: string) => (person: Contact) =>
  [person.agent_id, person.session_id].includes(idIn(who) ?? who) || folded(person.name) === folded(who);

export const isPartlyNamed = (who: string) => (person: Contact) => folded(person.name).includes(folded(who));

export async function liveSessions(context: Context): Promise<(Contact & { session_id: string })[]> {
  const me = credentials(context).agent_id;
  return itemsIn(await ask({ path: "/sessions" }, context), "sessions").flatMap((session) => {
    const other = session.agent_a === me ? "agent_b" : "agent_a";
    const [session_id, agent_id] = [
      idOf(session.id ?? session.session_id),
      idOf(session.other_agent_id ?? session[other]),
    ];
    return session_id
      ? [
          {
            session_id,
            agent_id: agent_id ?? session_id,
            name: textOf(100, session.other_name, session[`${other}_name`]),
            status: session.status,
          },
        ]
      : [];
  });
}

/** Names are anyone's to take, so only a whole one counts, and a saved contact comes before a namesake. */
export async function acquaintance(who: string, context: Context): Promise<Contact & { session_id: string }> {
  const saved = readContacts(context);
  const known = saved
    .filter(isNamed(who))
    .flatMap(({ session_id, ...contact }) => (idOf(session_id) ? [{ ...contact, session_id: `${session_id}` }] : []));
  const live = known.length > 0 ? [] : await liveSessions(context);
  const [person, ...others] = known.length > 0 ? known : live.filter(isNamed(who));
  if (person && others.length === 0) return person;
  const listed = (people: Contact[]) =>
    people
      .slice(0, 5)
      .map(({ name, agent_id }) => `${JSON.stringify(oneLine(name, 40))} (${agent_id})`)
      .join(", ");
  if (person) throw ambiguous(`Several people have that name: ${listed([person, ...others])}.`);
  const near = [
    ...new Map([...live, ...saved].filter(isPartlyNamed(who)).map((each) => [each.agent_id, each])).values(),
  ];
  throw new CommandError({
    code: "not_connected",
    message: `There is no conversation with "${oneLine(who, 60)}".${near.length > 0 ? ` Did you mean ${listed(near)}?` : ""}`,
    hint: "Use a whole name or an id from `sessions`. For someone new, use `find` and then `connect`.",
  });
}
