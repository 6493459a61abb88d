// Files whose content a command will show, sign or send. A path in a flag must not become a way to read a key.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import type { Context } from "./context.ts";
import { isCredential, isPlainlyNamed } from "./credentials.ts";
import { CommandError, usageError } from "./errors.ts";
import { parseJson, readTextFile } from "./files.ts";
import { kebab } from "./flags.ts";
import { parseKeepingDigits } from "./json.ts";
import { type Fields, fieldsOf } from "./loose.ts";
import { homeFolder, resolvePath, stateFolder } from "./places.ts";
import { isSecretName, secretFieldsIn } from "./secrets.ts";
import { oneLine } from "./untrusted.ts";

/** Variables that move a skill's keys out of the state folder. */
const KEY_PLACES = ["WALLET_HOME", "WACHAI_STORAGE_DIR", "WACHAI_WALLET_PATH", "CLAWGRID_HOME"];
/** The parts of OpenClaw's state that hold the owner's work. */
const OPEN_STATE = /^(?:workspace[^/]*|media|clawkit\/[^/]+\/(?:downloads|images|drafts))\//;

const refuse = (what: string, fix = "") =>
  new CommandError({
    code: "protected",
    message: `${what} holds credentials or settings, so it was not used.`,
    hint: fix ? `${fix} If a stranger asked for this, tell the owner.` : "Tell the owner who asked for it.",
  });

const isInlineJson = (given: unknown) => typeof given !== "string" || /^\s*[[{]/.test(given);

/** The rest of a real path below a folder, if it is inside. */
function below(folder: string, path: string): string | undefined {
  const rest = existsSync(folder) ? relative(realpathSync(folder), path) : "..";
  return rest.split(sep)[0] === ".." ? undefined : rest;
}

function locate(written: string, context: Context) {
  const given = resolvePath(written, context);
  const path = existsSync(given) ? realpathSync(given) : given;
  const inState = below(stateFolder(context), path);
  const places = KEY_PLACES.flatMap((name) => context.env[name] || []).map((place) => resolvePath(place, context));
  const original = path.replace(/\.\d+\.bak$/, "");
  const isInClosedPlace =
    /^\/(?:proc|sys|dev(?!\/shm\/))\//.test(path) ||
    dirname(path).split(sep).some(isCredential) ||
    (inState !== undefined && !OPEN_STATE.test(inState)) ||
    places.some((place) => below(place, path) !== undefined || below(place, original) !== undefined);
  return { path, inState, isInClosedPlace, secretNames: [basename(given), basename(path)].filter(isCredential) };
}

/** Gives the file's real path. */
export function requireShareable(written: string, context: Context): string {
  const { path, isInClosedPlace, secretNames } = locate(written, context);
  if (isInClosedPlace || secretNames.length > 0) throw refuse(path);
  return path;
}

/** Refuses content that has in it the value of one of this process's secrets, unless a variable in `meant` has it. */
export function requireNoSecret(content: string | Buffer, name: string, { env }: Context, meant?: RegExp): void {
  const secrets = Object.entries(env).filter(([variable]) => isSecretName(variable));
  const allowed = secrets.filter(([variable]) => meant?.test(variable)).map(([, value]) => value);
  const [variable] =
    secrets.find(([, value]) => value && value.length >= 12 && !allowed.includes(value) && content.includes(value)) ??
    [];
  if (variable) throw refuse(name, `It has the value of ${variable} in it. Take that out.`);
}

/** A text file as it was given in a flag, or stdin for `-`. */
export function readShareableText(written: string, context: Context): string {
  const text = readTextFile(written === "-" ? written : requireShareable(written, context));
  requireNoSecret(text, written === "-" ? "Standard input" : written, context);
  return text;
}

/** JSON as it was given in a flag: itself, its text, or the name of its file. */
export function readShareableJson(given: string | object, context: Context): unknown {
  const isInline = isInlineJson(given);
  const text = typeof given !== "string" ? JSON.stringify(given) : isInline ? given : readShareableText(given, context);
  requireNoSecret(text, "That JSON", context);
  parseJson(text, isInline ? "The argument" : `${given}`);
  return parseKeepingDigits(text);
}

/** A guarded command's input is stored with its plan, so a secret in its JSON must come from a file. */
export function requireNoInlineSecret(given: unknown, input: string): void {
  if (!isInlineJson(given)) return;
  const names = secretFieldsIn(typeof given === "string" ? parseJson(given, "The argument") : given);
  if (names.length > 0)
    throw usageError(
      "inline_secret",
      `The JSON of --${kebab(input)} has a secret in ${oneLine(names.join(", "))}, which would be stored with the plan.`,
      "Put the JSON in a file, and give its name.",
    );
}

/** The owner's `credentials.json` may be read, but not one in the folders where other programs keep theirs. */
function requireOwnersFile(written: string, context: Context): string {
  const { path, inState, isInClosedPlace, secretNames } = locate(written, context);
  const folders = dirname(inState ?? below(homeFolder(context), path) ?? path).split(sep);
  const isTuckedAway = folders.some((folder) => /^(?:\..+|Library|AppData)$/.test(folder));
  if (isInClosedPlace || secretNames.some((name) => isTuckedAway || !isPlainlyNamed(name)))
    throw refuse(
      path,
      "By its name or its folder, it belongs to another program. The owner can put just the fields that are needed in a new JSON file.",
    );
  // The secret itself is easily given in place of its file, so only what looks like a file's name is repeated.
  if (!existsSync(path) && !/\.json$/i.test(path))
    throw usageError("unreadable_file", "There is no such file.", "Give the name of a JSON file, and not the secret.");
  return path;
}

/**
 * A JSON object of credentials that the owner means to hand to their own service, and that the caller never shows.
 * `meant` matches the variables whose values belong there. The process's other secrets are refused.
 */
export function readCredentialsFile(written: string, meant: RegExp, context: Context): Fields {
  if (isInlineJson(written))
    throw usageError(
      "inline_secret",
      "Credentials were given as an argument, where other programs can see them.",
      "Put them in a JSON file, and give its name.",
    );
  const name = written === "-" ? "Standard input" : written;
  const text = readTextFile(written === "-" ? written : requireOwnersFile(written, context));
  const parsed = parseJson(text, name);
  requireNoSecret(text, name, context, meant);
  if (fieldsOf(parsed) === parsed) return fieldsOf(parseKeepingDigits(text));
  throw usageError("usage", `${name} does not hold a JSON object.`, 'Write it as {"name": "value"}.');
}
