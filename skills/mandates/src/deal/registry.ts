// The schemas of mandates' kinds. A kind's name has its version, so one that was fetched is kept for good.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { type Schema, Validator } from "@cfworker/json-schema";
import { CommandError, type Context, didYouMean, oneLine, Type, usageError } from "@clawkit/runtime";
import { baseUrlFrom, callService } from "@clawkit/runtime/http";
import { readState, writeState } from "@clawkit/runtime/state";
import { storageFolder } from "@clawkit/xmtp/identity";

const REGISTRY = "https://raw.githubusercontent.com/quillai-network/mandate-specs/main/spec";

const text: Schema = { type: "string" };
const SWAP: Record<string, Schema> = {
  chainId: { type: "integer" },
  tokenIn: text,
  tokenOut: text,
  amountIn: text,
  minOut: text,
  recipient: text,
  deadline: { type: "string", format: "date-time" },
};

const Index = Type.Object({ primitives: Type.Array(Type.Object({ kind: Type.String(), schemaPath: Type.String() })) });
const Primitive = Type.Object({ payloadSchema: Type.Object({}) });

async function fetchSchema(kind: string, baseUrl: string, context: Context): Promise<Schema> {
  const registry = { name: "The registry of kinds", baseUrl };
  const { primitives } = await callService(registry, { path: "/primitives/registry.json", reply: Index }, context);
  const entry = primitives.find((primitive) => primitive.kind === kind);
  const kinds = primitives.map((primitive) => oneLine(primitive.kind, 40));
  if (!entry)
    throw usageError(
      "unknown_kind",
      `The registry has no kind "${kind}".${didYouMean(kind, kinds)}`,
      `Use --custom, or one of: ${kinds.slice(0, 20).join(", ")}.`,
    );
  if (!new URL(`${baseUrl}/${entry.schemaPath}`).href.startsWith(`${baseUrl}/`))
    throw new CommandError({
      code: "bad_reply",
      message: `The registry's schema for ${kind} is outside the registry.`,
      hint: "Check --registry-base-url.",
    });
  return (await callService(registry, { path: `/${entry.schemaPath}`, reply: Primitive }, context)).payloadSchema;
}

function placeOf(kind: string, given: string | undefined, context: Context) {
  const baseUrl = baseUrlFrom(given ?? (context.env.MANDATE_SPECS_BASE_URL || REGISTRY), "The registry's base URL");
  const name = createHash("sha256").update(`${baseUrl} ${kind}`).digest("hex");
  return { baseUrl, cache: join(storageFolder(context), "kinds", `${name}.json`) };
}

/** A kind's schema, if it has been fetched before. A mandate does not say whether its kind is from the registry. */
export const keptSchema = (kind: string, context: Context) =>
  readState<{ schema: Schema }>(placeOf(kind, undefined, context).cache, 1)?.schema;

export async function schemaFor(
  kind: string,
  options: { registryBaseUrl?: string; refresh?: boolean },
  context: Context,
): Promise<Schema> {
  if (kind === "swap@1")
    return { type: "object", properties: SWAP, required: Object.keys(SWAP), additionalProperties: false };
  const { baseUrl, cache } = placeOf(kind, options.registryBaseUrl, context);
  const cached = options.refresh ? undefined : readState<{ schema: Schema }>(cache, 1);
  if (cached) return cached.schema;
  const schema = await fetchSchema(kind, baseUrl, context);
  writeState(cache, 1, { kind, schema });
  return schema;
}

export function requireValid(payload: object, schema: Schema, kind: string): void {
  const { errors } = new Validator(schema, "2020-12").validate(payload);
  // The last is the most exact, except for a field that is not allowed at all.
  const fault = errors.findLast(({ keyword }) => keyword !== "false");
  if (!fault) return;
  const place = fault.instanceLocation.slice(2);
  throw usageError(
    "bad_payload",
    `The body is not a valid ${kind}${place && `, at ${place}`}: ${oneLine(fault.error)}`,
    "Correct it, or use --custom.",
  );
}
