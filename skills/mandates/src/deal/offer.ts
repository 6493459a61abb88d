// New mandates, which this wallet signs as the server.
import { parseAddress } from "@clawkit/keys/addresses";
import { type Context, jsonFault, type Plan, usageError } from "@clawkit/runtime";
import { readShareableText } from "@clawkit/runtime/shareable";
import { type Identity, loadIdentity } from "@clawkit/xmtp/identity";
import { ulid } from "ulid";
import { isObject, isTimestamp, jsonFaultIn, type Mandate, parseMandate, VERSION } from "../document/mandate.ts";
import { hashOf, parseDomain, signTerms } from "../document/signatures.ts";
import { doubtsAbout, inPlainWords } from "../document/wording.ts";
import { admit } from "../store/admit.ts";
import { addNote, exclusively } from "../store/files.ts";
import { otherParty } from "../store/standing.ts";
import { openOffer, type Signed, type Signing } from "./answer.ts";
import { keptSchema, requireValid, schemaFor } from "./registry.ts";

const UNITS: Record<string, number> = { m: 60_000, h: 3_600_000, d: 86_400_000 };

interface Wishes {
  body?: string | object;
  bodyFile?: string;
  intent?: string;
  deadline: string;
}

interface Draft extends Wishes {
  client: string;
  chainId: string | number;
  kind: string;
  payload: Record<string, unknown>;
  schema?: Awaited<ReturnType<typeof schemaFor>>;
  /** For a counter-offer, which keeps the rest of the original's core and fills nothing in. */
  core?: object;
}

function hasUnsafeNumber(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return !!value && typeof value === "object" && Object.values(value).some(hasUnsafeNumber);
}

function bodyIn({ body, bodyFile }: Partial<Wishes>, context: Context): Record<string, unknown> | undefined {
  const refuse = (fault: string, hint = 'Write a JSON object, such as {"message": "hello"}.') =>
    usageError("bad_payload", `The body is refused: ${fault}.`, hint);
  if (body !== undefined && bodyFile)
    throw usageError("usage", "--body and --body-file cannot be combined.", "Leave one out.");
  let value: unknown = bodyFile ? readShareableText(bodyFile, context) : body;
  if (value === undefined) return undefined;
  try {
    if (typeof value === "string") value = JSON.parse(value);
  } catch (error) {
    throw refuse(jsonFault(error, String(value)).reason);
  }
  const fault = jsonFaultIn(value);
  if (fault || !isObject(value)) throw refuse(fault ?? "it is not an object");
  if (hasUnsafeNumber(value))
    throw refuse("it has a number so large that JSON would round it", "Write large amounts as strings.");
  return value;
}

function deadlineFrom(text: string, now: number): string {
  const [, amount, unit = ""] = /^([1-9]\d{0,3})([mhd])$/.exec(text) ?? [];
  if (amount) return new Date(now + Number(amount) * (UNITS[unit] ?? 0)).toISOString();
  if (isTimestamp(text) && Date.parse(text) > now) return text;
  throw usageError(
    "usage",
    `--deadline ${isTimestamp(text) ? "has passed" : "is not a time with a zone"}.`,
    "Write it as 2030-01-01T12:00:00Z, or as 30m, 2h or 7d from now.",
  );
}

const usualIntent = (kind: string, payload: Record<string, unknown>, isChecked: boolean) =>
  kind === "swap@1" && isChecked
    ? `Swap ${payload.amountIn} of ${payload.tokenIn} for at least ${payload.minOut} of ${payload.tokenOut}`
    : `Mandate: ${kind}`;

function termsAt(now: number, { client, chainId, kind, schema, ...draft }: Draft, server: string): Mandate {
  const deadline = deadlineFrom(draft.deadline, now);
  const payload = { ...draft.payload };
  // WachAI's own tool fills these in for every kind. We do unless the kind has no room for them.
  for (const [name, value] of Object.entries({ recipient: client, chainId: Number(chainId), deadline }))
    if (draft.core ? name in payload : schema?.additionalProperties !== false || name in Object(schema.properties))
      payload[name] ??= value;
  if (schema) requireValid(payload, schema, kind);
  const parties = { client: `eip155:${chainId}:${client}`, server: `eip155:${chainId}:${server}` };
  const terms = {
    mandateId: ulid(now),
    version: VERSION,
    ...parties,
    createdAt: new Date(now).toISOString(),
    deadline,
    intent: draft.intent ?? usualIntent(kind, payload, !!schema),
    core: { ...draft.core, kind, payload },
  };
  return parseMandate(terms, "The result").mandate;
}

/** A deadline such as `2h` runs from the signing, so the terms are made again then. */
function planOffer(draft: Draft, me: Identity, context: Context, original?: Mandate): Plan<Signing, Signed> {
  const terms = termsAt(Date.now(), draft, me.address);
  const countering = original && `This rejects ${original.mandateId}. Whoever offers is the server, so here you are.`;
  return {
    preview: {
      role: "server",
      address: me.address,
      counterparty: draft.client,
      deadline: isTimestamp(draft.deadline) ? draft.deadline : `${draft.deadline} after signing`,
      terms: inPlainWords(terms),
      warnings: [...(countering ? [countering] : []), ...doubtsAbout(terms)],
    },
    basis: [draft, me.address, original && hashOf(original)],
    async run() {
      const final = termsAt(Date.now(), draft, me.address);
      const mandate = { ...final, signatures: { serverSig: await signTerms(final, await me.privateKey()) } };
      const { mandateId } = mandate;
      await exclusively(context, async () => {
        await admit(mandate, undefined, context);
        if (!original) return;
        addNote({ event: "counters", hash: hashOf(mandate), mandateId: original.mandateId }, context);
        addNote({ event: "rejected", hash: hashOf(original), by: me.address, counteredBy: mandateId }, context);
      });
      const next = `To offer it, run \`xmtp send ${draft.client} ${mandateId}\`, or pass on this JSON.`;
      return {
        data: { mandateId, state: "offer", mandate, warning: me.warning },
        next: [next, me.warning].join(" ").trim(),
      };
    },
  };
}

interface Creation extends Wishes {
  fromRegistry?: boolean;
  custom?: boolean;
  client: string;
  kind: string;
  chainId: number;
  registryBaseUrl?: string;
  refresh?: boolean;
}

export async function planCreation(input: Creation, context: Context): Promise<Plan<Signing, Signed>> {
  const { kind, chainId, intent, deadline } = input;
  if (!input.fromRegistry === !input.custom)
    throw usageError(
      "usage",
      "Give exactly one of --from-registry and --custom.",
      "--from-registry checks the body against its kind.",
    );
  const [client, payload] = [parseAddress(input.client, "--client"), bodyIn(input, context)];
  if (!payload) throw usageError("usage", "--body is required.", "Give the terms as a JSON object, or in --body-file.");
  const me = await loadIdentity(context);
  const schema = input.fromRegistry ? await schemaFor(kind, input, context) : undefined;
  return planOffer({ client, chainId, kind, payload, schema, intent, deadline }, me, context);
}

export async function planCounter(
  input: Partial<Wishes> & { mandate: string; domain?: string },
  context: Context,
): Promise<Plan<Signing, Signed>> {
  const { mandate, me, role } = await openOffer(input, context);
  const changes = bodyIn(input, context);
  if (!changes && !input.intent && !input.deadline)
    throw usageError(
      "usage",
      "A counter-offer must change something.",
      "Give --body with the fields to change, --intent or --deadline.",
    );
  const kind = String(mandate.core.kind ?? "custom");
  const { payload = {} } = mandate.core;
  if (!isObject(payload))
    throw usageError(
      "bad_payload",
      "Its payload is not an object, so it cannot be amended.",
      "`reject` it, and use `create-mandate`.",
    );
  const isUsual = [true, false].some((isChecked) => mandate.intent === usualIntent(kind, payload, isChecked));
  const draft = {
    client: otherParty(mandate, role),
    chainId: mandate.server.split(":")[1] ?? 1,
    kind,
    // A deadline that was only copied from the old mandate follows the new one.
    payload: { ...payload, ...(payload.deadline === mandate.deadline && { deadline: undefined }), ...changes },
    core: mandate.core,
    schema: kind === "swap@1" ? await schemaFor(kind, {}, context) : keptSchema(kind, context),
    intent: input.intent ?? (isUsual ? undefined : mandate.intent),
    deadline: input.deadline ?? "10m",
  };
  const plan = planOffer(draft, me, context, mandate);
  const run = async () => {
    await exclusively(context, () => admit(mandate, parseDomain(input.domain), context));
    return plan.run();
  };
  return { ...plan, run };
}
