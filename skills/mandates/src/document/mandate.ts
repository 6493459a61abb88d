// A mandate as it travels. Case and spelling are part of the signed bytes, so nothing here normalises a field.
import { CommandError } from "@clawkit/runtime";

export const VERSION = "0.1.0";
export const MAX_BYTES = 256 * 1024;
const MAX_DEPTH = 32;

export const SIGNED_FIELDS = [
  "mandateId",
  "version",
  "client",
  "server",
  "createdAt",
  "deadline",
  "intent",
  "core",
] as const;
export const ROLES = ["server", "client"] as const;
export type Role = (typeof ROLES)[number];

export interface Signature {
  alg: string;
  mandateHash: string;
  signature: string;
}

export type Terms = Record<Exclude<(typeof SIGNED_FIELDS)[number], "core">, string> & {
  core: { kind?: unknown; payload?: unknown };
};

export interface Mandate extends Terms {
  signatures: Partial<Record<`${Role}Sig`, Signature>>;
}

/** A ULID or a UUID. An id becomes a file's name, so nothing else passes. */
export const isMandateId = (text: string) =>
  /^(?:[\dA-HJKMNP-TV-Z]{26}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i.test(text);

/** With a zone, since otherwise the two parties would mean different moments. */
export function isTimestamp(text: string): boolean {
  const [, day] = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)$/i.exec(text) ?? [];
  // Date would take 30 February for 2 March.
  return !!day && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
}

export const addressOf = (party: string) => party.split(":")[2] ?? "";

export const isExpired = ({ deadline }: Terms) => Date.parse(deadline) <= Date.now();

export const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === "object" && !Array.isArray(value);

export const termsOf = (mandate: Terms) =>
  Object.fromEntries(SIGNED_FIELDS.map((name) => [name, mandate[name]])) as Terms;

/** Why a value cannot be signed as JSON, if it cannot. */
export function jsonFaultIn(value: unknown, depth = 0): string | undefined {
  if (typeof value === "number" && !Number.isFinite(value)) return "it has a number that is out of range";
  if (!value || typeof value !== "object") return undefined;
  if (depth >= MAX_DEPTH) return `it is nested over ${MAX_DEPTH} deep`;
  for (const each of Object.values(value)) {
    const fault = jsonFaultIn(each, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

function faultIn(json: unknown): string | undefined {
  if (!isObject(json)) return "it is not a JSON object";
  const missing = SIGNED_FIELDS.find((name) => name !== "core" && typeof json[name] !== "string");
  if (missing) return `its ${missing} is missing, or is not text`;
  const terms = json as Terms;
  const party = ROLES.find((role) => !/^eip155:\d{1,32}:0x[\da-fA-F]{40}$/.test(terms[role]));
  // WachAI's own tool signs any spelling of a deadline, so a bare date or a local time is taken here.
  const time = (["createdAt", "deadline"] as const).find(
    (name) => !/^\d{4}-[\d:.TZ +-]+$/i.test(terms[name]) || Number.isNaN(Date.parse(terms[name])),
  );
  return (
    (!isMandateId(terms.mandateId) && "its mandateId is not a ULID or a UUID") ||
    (terms.version !== VERSION && `its version is not ${VERSION}`) ||
    (party && `its ${party} is not of the form eip155:CHAIN:ADDRESS`) ||
    (time && `its ${time} is not an ISO 8601 time`) ||
    (!isObject(json.core) && "its core is not an object") ||
    jsonFaultIn(json) ||
    (Buffer.byteLength(JSON.stringify(json)) > MAX_BYTES && "it is over 256 KiB") ||
    undefined
  );
}

export interface Parsed {
  /** With only what is signed, and the signatures. */
  mandate: Mandate;
  /** The names of what was left out. Anyone could have added these. */
  unsignedFields: string[];
}

export function parseMandate(json: unknown, source: string): Parsed {
  const fault = faultIn(json);
  if (fault)
    throw new CommandError({
      code: "bad_mandate",
      message: `${source} is not a mandate: ${fault}.`,
      hint: "Ask its author for it again. `print sample` shows the form.",
    });
  const others = (value: unknown, known: readonly string[], prefix = "") =>
    Object.keys(isObject(value) ? value : {})
      .filter((name) => !known.includes(name))
      .map((name) => prefix + name);
  const given = Object(Object(json).signatures);
  const unsignedFields = [
    ...others(json, [...SIGNED_FIELDS, "signatures"]),
    ...others(given, ["serverSig", "clientSig"], "signatures."),
  ];
  const signatures: Mandate["signatures"] = {};
  for (const role of ROLES) {
    const each = given[`${role}Sig`];
    if (!isObject(each)) continue;
    const text = (name: string) => (typeof each[name] === "string" ? each[name] : "");
    signatures[`${role}Sig`] = { alg: text("alg"), mandateHash: text("mandateHash"), signature: text("signature") };
    unsignedFields.push(...others(each, ["alg", "mandateHash", "signature"], `signatures.${role}Sig.`));
  }
  return { mandate: { ...termsOf(json as Terms), signatures }, unsignedFields };
}
