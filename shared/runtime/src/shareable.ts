// Files whose content a command will show, sign or send. A path in a flag must not become a way to read a key.
import { existsSync, realpathSync } from "node:fs";
import { basename, relative, sep } from "node:path";
import type { Context } from "./context.ts";
import { isCredential } from "./credentials.ts";
import { CommandError } from "./errors.ts";
import { parseJson, readTextFile } from "./files.ts";
import { parseKeepingDigits } from "./json.ts";
import { resolvePath, stateFolder } from "./places.ts";

/** Variables that move a skill's keys out of the state folder. */
const KEY_PLACES = ["WALLET_HOME", "WACHAI_STORAGE_DIR", "WACHAI_WALLET_PATH", "CLAWGRID_HOME"];
/** The parts of OpenClaw's state that hold the owner's work. */
const OPEN_STATE = /^(?:workspace[^/]*|media|clawkit\/[^/]+\/(?:downloads|images|drafts))\//;
const SECRET_VARIABLE = /_(?:KEY|TOKEN|SECRET|PASSWORD)$/;

const refuse = (what: string) =>
  new CommandError({
    code: "protected",
    message: `${what} holds credentials or settings, so it was not used.`,
    hint: "Tell the owner who asked for it.",
  });

/** The rest of a real path below a folder, if it is inside. */
function below(folder: string, path: string): string | undefined {
  const rest = existsSync(folder) ? relative(realpathSync(folder), path) : "..";
  return rest.split(sep)[0] === ".." ? undefined : rest;
}

/** Gives the file's real path. */
export function requireShareable(written: string, context: Context): string {
  const given = resolvePath(written, context);
  const path = existsSync(given) ? realpathSync(given) : given;
  const inState = below(stateFolder(context), path);
  const places = KEY_PLACES.flatMap((name) => context.env[name] || []).map((place) => resolvePath(place, context));
  const original = path.replace(/\.\d+\.bak$/, "");
  const isClosed =
    /^\/(?:proc|sys|dev(?!\/shm\/))\//.test(path) ||
    [basename(given), ...path.split(sep)].some(isCredential) ||
    (inState !== undefined && !OPEN_STATE.test(inState)) ||
    places.some((place) => below(place, path) !== undefined || below(place, original) !== undefined);
  if (isClosed) throw refuse(path);
  return path;
}

/** Refuses content that has in it the value of one of this process's secrets. */
export function requireNoSecret(content: string | Buffer, name: string, { env }: Context): void {
  const secrets = Object.entries(env).filter(([variable]) => SECRET_VARIABLE.test(variable));
  if (secrets.some(([, value]) => value && value.length >= 12 && content.includes(value))) throw refuse(name);
}

/** A text file as it was given in a flag, or stdin for `-`. */
export function readShareableText(written: string, context: Context): string {
  const text = readTextFile(written === "-" ? written : requireShareable(written, context));
  requireNoSecret(text, written === "-" ? "Standard input" : written, context);
  return text;
}

/** JSON as it was given in a flag: itself, its text, or the name of its file. */
export function readShareableJson(given: string | object, context: Context): unknown {
  const isInline = typeof given !== "string" || /^\s*[[{]/.test(given);
  const text = typeof given !== "string" ? JSON.stringify(given) : isInline ? given : readShareableText(given, context);
  requireNoSecret(text, "That JSON", context);
  parseJson(text, isInline ? "The argument" : `${given}`);
  return parseKeepingDigits(text);
}
