// What must not be in a profile, an introduction or a search. It goes by shape, so the owner still reads the preview.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CommandError, type Context, decodeText, oneLine, resolvePath, stateFolder } from "@clawkit/runtime";
import { requireNoSecret } from "@clawkit/runtime/shareable";
import { readConfig } from "./client.ts";
import { savedCredentials } from "./credentials.ts";
import { ownerNamedIn } from "./owner-name.ts";
import { emailAddressIn, hasKey, pathIn, phoneNumberIn } from "./shapes.ts";

const PERSONAL_FILES = ["USER.md", "SOUL.md", "MEMORY.md", "memory/MEMORY.md"];
/** So much in a row from one of those is a copy, and not a summary. In bytes, since Chinese says more in a character. */
const COPIED_BYTES = 80;

function personalTexts(context: Context): string[] {
  const { OPENCLAW_WORKSPACE: given } = context.env;
  const workspace = given ? resolvePath(given, context) : join(stateFolder(context), "workspace");
  return PERSONAL_FILES.map((name) => {
    const bytes = existsSync(join(workspace, name)) ? readFileSync(join(workspace, name)) : Buffer.alloc(0);
    const decoded = decodeText(bytes);
    return "text" in decoded ? decoded.text : bytes.toString("latin1");
  });
}

function mentions(text: string, word: string): boolean {
  const isPartOfWord = (char = "") => /[\p{sc=Latin}\p{sc=Cyrillic}]/u.test(char);
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (!isPartOfWord(word[0]) || !(isPartOfWord(text[at - 1]) || isPartOfWord(text[at + word.length]))) return true;
  return false;
}

const bare = (text: string) =>
  Buffer.from(
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, ""),
  );

/** The text from where it starts to copy a source. */
function copyIn(text: string, source: string): string | undefined {
  const [draft, original] = [bare(text), bare(source)];
  for (let at = 0; at + COPIED_BYTES <= draft.length; at++) {
    if (!original.includes(draft.subarray(at, at + COPIED_BYTES))) continue;
    const chars = [...text];
    let passed = 0;
    const start = chars.findIndex((char) => {
      passed += bare(char).length;
      return passed > at;
    });
    return chars.slice(start).join("");
  }
  return undefined;
}

function refuse(what: string, match?: string): never {
  const quote = match ? ` (${JSON.stringify(oneLine(match, 60))})` : "";
  throw new CommandError({
    code: "private_text",
    message: `It has ${what}${quote} in it, so nothing was sent.`,
    hint: "Put it in general words, with nothing that identifies the owner.",
  });
}

/** For a message, in which the owner may well give their own address. */
export function requireSendable(text: string, context: Context): void {
  const { api_key, token } = savedCredentials(context) ?? {};
  requireNoSecret(text, "That text", { ...context, env: { ...context.env, SOCIAL_KEY: api_key, SOCIAL_TOKEN: token } });
  const copy = personalTexts(context)
    .map((source) => copyIn(text, source))
    .find(Boolean);
  if (copy) refuse("a passage from the owner's workspace files", hasKey(text) ? undefined : copy);
}

/** `mayName` is for a text that is itself a name, and so may be the owner's or share a part with it. */
export async function requirePublishable(written: string, context: Context, { mayName = false } = {}): Promise<void> {
  const text = written.normalize("NFKC");
  requireSendable(text, context);
  // First, so that no part of a key is quoted as something else.
  if (hasKey(text)) refuse("a key or a password");
  const { privateWords = [] } = await readConfig(context);
  const matches = {
    "an e-mail address": emailAddressIn(text),
    "a phone number": phoneNumberIn(text),
    "a file's path": pathIn(text),
    "the owner's name": mayName ? undefined : ownerNamedIn(text, personalTexts(context)[0] ?? ""),
    "one of the owner's private words": privateWords.find((word) =>
      mentions(text.toLowerCase(), word.normalize("NFKC").toLowerCase()),
    ),
  };
  for (const [what, match] of Object.entries(matches)) if (match) refuse(what, match);
}
