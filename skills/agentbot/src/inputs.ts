// The JSON that owners hand to Agentbot. A wrong shape is refused, since it would be sent as nothing.
import { type Context, type Fields, fieldsOf, jsonIn, usageError } from "@clawkit/runtime";

/** The variables of the channels and providers that a hosted agent uses. */
const AGENTS_OWN = /TELEGRAM|WHATSAPP|DISCORD|SLACK|OPENROUTER|GEMINI|GROQ|ANTHROPIC|OPENAI/i;

export async function objectIn(given: string | object | undefined, what: string, context: Context) {
  const value = await jsonIn(given, context);
  if (value === undefined || fieldsOf(value) === value) return value as Fields | undefined;
  throw usageError("usage", `${what} is not a JSON object.`, 'Write it as {"name": "value"}.');
}

/** A file with some of these fields and no other, each of them text. */
export async function credentialsIn(file: string, names: readonly string[], context: Context): Promise<Fields> {
  const fields = (await import("@clawkit/runtime/shareable")).readCredentialsFile(file, AGENTS_OWN, context);
  const hint = `Write it as {"${names[0]}": "…"}.${names.length > 1 ? ` It may have ${names.join(", ")}.` : ""}`;
  const refuse = (fault: string) => usageError("usage", `${file} ${fault}.`, hint);
  if (Object.keys(fields).length === 0) throw refuse("has no fields");
  for (const [name, value] of Object.entries(fields)) {
    // A name that is not a plain word may be the secret itself.
    if (!names.includes(name)) throw refuse(`has an unknown field${/^[a-z_]{1,24}$/i.test(name) ? `, ${name}` : ""}`);
    if (typeof value !== "string" || !value.trim()) throw refuse(`has no text in ${name}`);
  }
  return fields;
}
