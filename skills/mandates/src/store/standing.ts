// Where a mandate stands, and how dealings with each counterparty have gone.
import { parseAddress, sameAddress } from "@clawkit/keys/addresses";
import { type Context, toProblem } from "@clawkit/runtime";
import { findIdentity } from "@clawkit/xmtp/identity";
import { getAddress, type TypedDataDomain } from "viem";
import { addressOf, isExpired, type Mandate, ROLES, type Role, type Terms } from "../document/mandate.ts";
import { checkBoth, parseDomain } from "../document/signatures.ts";
import type { State } from "../states.ts";
import { type Note, readNotes, readStored, storedIds } from "./files.ts";

export const roleOf = (terms: Terms, address?: string): Role | undefined =>
  ROLES.find((role) => sameAddress(addressOf(terms[role]), address));

export const otherParty = (terms: Terms, role: Role) =>
  getAddress(addressOf(terms[role === "server" ? "client" : "server"]));

export async function standingOf(mandate: Mandate, notes: readonly Note[], domain?: TypedDataDomain) {
  const { client, server } = await checkBoth(mandate, domain);
  const own = notes.filter(({ hash }) => hash === server.recomputedHash);
  const rejection = own.find((note) => note.event === "rejected");
  const isForged = !server.ok || (mandate.signatures.clientSig && !client.ok);
  // Two signatures are a fact, which no later word undoes.
  const state: State = isForged
    ? "unverified"
    : client.ok
      ? "approved"
      : rejection
        ? "rejected"
        : isExpired(mandate)
          ? "expired"
          : "offer";
  return {
    state,
    rejectedBy: rejection?.by,
    reason: rejection?.reason,
    counteredBy: rejection?.counteredBy,
    counters: own.find((note) => note.event === "counters")?.mandateId,
  };
}

async function survey(domain: string | undefined, context: Context) {
  const [me, notes] = [(await findIdentity(context))?.address, readNotes(context)];
  const parsedDomain = parseDomain(domain);
  const unreadable: string[] = [];
  const rows = [];
  for (const id of storedIds(context)) {
    try {
      const { mandate } = readStored(id, context) ?? {};
      if (!mandate) continue;
      const { mandateId, createdAt, deadline, intent, client, server, core } = mandate;
      const role = roleOf(mandate, me) ?? null;
      const standing = await standingOf(mandate, notes, parsedDomain);
      rows.push({
        mandateId,
        ...standing,
        role,
        counterparty: role && otherParty(mandate, role),
        client,
        server,
        kind: core.kind,
        intent,
        createdAt,
        deadline,
      });
    } catch (error) {
      unreadable.push(toProblem(error).message);
    }
  }
  return { rows: rows.sort((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt)), unreadable };
}

interface Page {
  limit: number;
  domain?: string;
}

const advice = (total: number, limit: number, unreadable: string[]) =>
  [total > limit && `For all, add --limit ${total}.`, ...unreadable.slice(0, 3)].filter(Boolean).join(" ") || undefined;

export async function listMandates(
  { state, party, limit, domain }: Page & { state?: State; party?: string },
  context: Context,
) {
  const wanted = party === undefined ? undefined : parseAddress(party, "--party");
  const { rows, unreadable } = await survey(domain, context);
  const found = rows.filter(
    (row) =>
      row.state === (state ?? row.state) &&
      (!wanted || ROLES.some((role) => sameAddress(addressOf(row[role]), wanted))),
  );
  return {
    data: { total: found.length, mandates: found.slice(0, limit), unreadable },
    next: advice(found.length, limit, unreadable),
  };
}

/** Only mandates that verify count, so nobody can write another's record. */
export async function listCounterparties({ address, limit, domain }: Page & { address?: string }, context: Context) {
  const wanted = address === undefined ? undefined : parseAddress(address, "The address");
  const { rows, unreadable } = await survey(domain, context);
  const genuine = rows.filter(({ state }) => state !== "unverified");
  const parties = wanted ? [wanted] : [...new Set(genuine.flatMap(({ counterparty }) => counterparty ?? []))];
  const counterparties = parties.slice(0, limit).map((party) => {
    const shared = genuine.filter(({ counterparty }) => counterparty === party);
    const having = (state: State) => shared.filter((row) => row.state === state);
    return {
      address: party,
      approved: having("approved").length,
      open: having("offer").length,
      expired: having("expired").length,
      rejectedByThem: having("rejected").filter(({ rejectedBy }) => rejectedBy === party).length,
      rejectedByUs: having("rejected").filter(({ rejectedBy }) => rejectedBy !== party).length,
      firstAt: shared.at(-1)?.createdAt ?? null,
      lastAt: shared[0]?.createdAt ?? null,
    };
  });
  return { data: { total: parties.length, counterparties }, next: advice(parties.length, limit, unreadable) };
}
