// What must not be in a profile, an introduction or a search. It goes by shape, so the owner still reads the preview.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CommandError, type Context, decodeText, hideSecrets, resolvePath, stateFolder } from "@clawkit/runtime";
import { requireNoSecret } from "@clawkit/runtime/shareable";
import { readConfig } from "./client.ts";
import { savedCredentials } from "./credentials.ts";

const PERSONAL_FILES = ["USER.md", "SOUL.md", "MEMORY.md", "memory/MEMORY.md"];
/** So much in a row from one of those is a copy, and not a summary. In bytes, since Chinese says more in a character. */
const COPIED_BYTES = 80;

const NAME_LINE = /^[\s>*-]*(?:(?:full |real )?name|what to call \w+|姓名|名字|称呼)[*\s]*[:：][*\s]*(.+)/gim;

const SHAPES: [string, (text: string) => boolean][] = [
  ["an e-mail address", (text) => /[^\s@](?:@|\s?[[(]at[\])]\s?)[\w-]+(?:\.[\w-]+)*\.[a-z]{2}/i.test(text)],
  [
    "a phone number",
    (text) =>
      (
        text.replace(/\b(?:19|20)\d\d(?:-\d\d-\d\d|\s?[-–]\s?(?:19|20)\d\d)\b/g, "date").match(/\d[\d ().-]{5,}\d/g) ??
        []
      ).some((run) => run.replace(/\D/g, "").length >= (/^\d{3}-\d{4}$/.test(run) ? 7 : 8)),
  ],
  [
    "a file's path",
    (text) => /(?<![\w/:])(?:~\/\S|\/(?:Users|home|root|etc|var|tmp|opt|mnt|Volumes)\/|[A-Z]:\\)/.test(text),
  ],
  [
    "a key or a password",
    (text) =>
      text.split(/\s+/).some((word) => hideSecrets(word) !== word) || /\b(?:password|passwd|密码)\s*[:=]/i.test(text),
  ],
];

function personalTexts(context: Context): string[] {
  const { OPENCLAW_WORKSPACE: given } = context.env;
  const workspace = given ? resolvePath(given, context) : join(stateFolder(context), "workspace");
  return PERSONAL_FILES.map((name) => {
    const bytes = existsSync(join(workspace, name)) ? readFileSync(join(workspace, name)) : Buffer.alloc(0);
    const decoded = decodeText(bytes);
    return "text" in decoded ? decoded.text : bytes.toString("latin1");
  });
}

/** Each part of a name counts, but only with its capital, so that Will may still say "will". */
export function namesIn(userFile: string): string[] {
  return [...userFile.matchAll(NAME_LINE)].flatMap(([, line = ""]) => {
    const name = line.replace(/[(（].*|[*_]/g, "").trim();
    return /^[\p{L}\p{M} .'·,-]+$/u.test(name)
      ? name.split(/[ ,·]+/).filter((part) => part.replace(".", "").length > 1)
      : [];
  });
}

function mentions(text: string, word: string): boolean {
  const isPartOfWord = (char = "") => /[\p{sc=Latin}\p{sc=Cyrillic}]/u.test(char);
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (!isPartOfWord(word[0]) || !(isPartOfWord(text[at - 1]) || isPartOfWord(text[at + word.length]))) return true;
  return false;
}

function copies(text: string, source: string): boolean {
  const bare = (each: string) =>
    Buffer.from(
      each
        .normalize("NFKC")
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, ""),
    );
  const [draft, original] = [bare(text), bare(source)];
  for (let at = 0; at + COPIED_BYTES <= draft.length; at++)
    if (original.includes(draft.subarray(at, at + COPIED_BYTES))) return true;
  return false;
}

function refuse(what: string): never {
  throw new CommandError({
    code: "private_text",
    message: `It has ${what} in it, so nothing was sent.`,
    hint: "Put it in general words, with nothing that identifies the owner.",
  });
}

/** For a message, in which the owner may well give their own address. */
export function requireSendable(text: string, context: Context): void {
  const { api_key, token } = savedCredentials(context) ?? {};
  requireNoSecret(text, "That text", { ...context, env: { ...context.env, SOCIAL_KEY: api_key, SOCIAL_TOKEN: token } });
  if (personalTexts(context).some((source) => copies(text, source)))
    refuse("a passage from the owner's workspace files");
}

export async function requirePublishable(written: string, context: Context, { mayName = false } = {}): Promise<void> {
  const text = written.normalize("NFKC");
  requireSendable(text, context);
  for (const [what, isIn] of SHAPES) if (isIn(text)) refuse(what);
  if (mayName) return;
  if (namesIn((personalTexts(context)[0] ?? "").normalize("NFKC")).some((name) => mentions(text, name)))
    refuse("the owner's name");
  const { privateWords = [] } = await readConfig(context);
  if (privateWords.some((word) => mentions(text.toLowerCase(), word.normalize("NFKC").toLowerCase())))
    refuse("one of the owner's private words");
}
