import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  CommandError,
  type Context,
  homeFolder,
  ownersLine,
  readJsonFile,
  readNamedFile,
  usageError,
  writeFileAtomic,
} from "@clawkit/runtime";

const keyFile = (context: Context) => join(homeFolder(context), ".venice-api.json");

function checked(text: unknown, source: string): string {
  const key = typeof text === "string" ? text.trim() : "";
  if (/^[!-~]{8,500}$/.test(key)) return key;
  throw usageError(
    "bad_key",
    `${source} does not hold an API key, which is one word of plain characters.`,
    "Copy it again from Venice's API settings, and run `setup`.",
  );
}

export function findKey(context: Context): string | undefined {
  if (context.env.VENICE_API_KEY) return checked(context.env.VENICE_API_KEY, "VENICE_API_KEY");
  const path = keyFile(context);
  return existsSync(path) ? checked(Object(readJsonFile(path)).apiKey, path) : undefined;
}

export function requireKey(context: Context): string {
  const key = findKey(context);
  if (key) return key;
  throw new CommandError({
    code: "no_key",
    message: "There is no Venice API key.",
    hint: `Ask the owner to run \`${ownersLine("venice", "setup")}\` on their terminal, or to set VENICE_API_KEY.`,
  });
}

async function keyGiven(
  { apiKey, keyFile: file }: { apiKey?: string; keyFile?: string },
  context: Context,
): Promise<string> {
  if (apiKey !== undefined && file === undefined) return checked(apiKey, "The argument");
  if (apiKey === undefined && file) return checked(readNamedFile(file, context), "That file");
  if (apiKey === undefined && context.terminal)
    return checked(await context.terminal.askHidden("Venice API key: "), "The line");
  throw usageError(
    "usage",
    "Give the key in one way.",
    "Use --key-file FILE, or run this on a terminal, which asks for it.",
  );
}

function contentOf(path: string): Record<string, unknown> {
  try {
    return Object(readJsonFile(path));
  } catch {
    return {};
  }
}

/** Venice shows a key only once, so the one that this replaces is kept. */
export async function saveKey(input: { apiKey?: string; keyFile?: string }, context: Context) {
  const apiKey = await keyGiven(input, context);
  const path = keyFile(context);
  const before = contentOf(path);
  const backupFile = existsSync(path) && before.apiKey !== apiKey ? `${path}.${Date.now()}.bak` : undefined;
  if (backupFile) writeFileAtomic(backupFile, readFileSync(path), 0o600);
  if (existsSync(path)) chmodSync(path, 0o600);
  writeFileAtomic(path, `${JSON.stringify({ ...before, apiKey }, null, 2)}\n`, 0o600);
  return {
    data: { keyFile: path, backupFile },
    next: context.env.VENICE_API_KEY
      ? "VENICE_API_KEY is set, and is used in its place."
      : "It has not been tried yet. Run `chat` to do so.",
  };
}
