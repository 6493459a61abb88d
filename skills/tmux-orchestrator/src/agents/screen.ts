// Reads an agent's screen. Only its bottom counts: above that is the transcript, where any words may stand.
import { stripVTControlCharacters } from "node:util";
import type { Profile } from "./profiles.ts";

export interface Reading {
  /** The end of the screen, if it is a question. */
  dialog?: string;
  busy: boolean;
  interrupted: boolean;
  /** What is typed in its input, if that is on screen. */
  typed?: string;
}

const QUESTION = /\benter (?:to )?(?:confirm|continue|select)|\besc to cancel|[[(]y(?:es)?\/no?[\])]\W*$/i;
const CHOSEN_OPTION = /^[\s│]*[❯›>] \d\. /;
const BOTTOM = 8;

/** A capture as plain text. */
export function plain(screen: string): string {
  const lines = stripVTControlCharacters(screen).split("\n");
  return lines
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
}

export const lastLines = (screen: string, count: number) =>
  count === 0
    ? ""
    : plain(screen)
        .replace(/\n{3,}/g, "\n\n")
        .split("\n")
        .slice(-count)
        .join("\n");

/** Agents show a hint in their empty input as faint text, whose first letter may be under an inverse cursor. */
function withoutFaint(screen: string): string {
  let isFaint = false;
  const [first = "", ...parts] = screen.split("\x1b[");
  const kept = parts.map((part) => {
    const [sequence = "", codes = ""] = /^([\d;:]*)m/.exec(part) ?? [];
    // The numbers after 38, 48 and 58 are a colour, and not attributes.
    for (const code of codes.replace(/\b[345]8;(?:5;\d+|2;\d+;\d+;\d+)/g, "39").split(";"))
      if (["", "0", "2", "7", "22", "27"].includes(code)) isFaint = code === "2" || code === "7";
    const text = part.slice(sequence.length);
    return isFaint ? text.replace(/[^\n─]/g, " ") : text;
  });
  return first + kept.join("");
}

/** `isOurs` says whether a line is only the echo of a prompt. */
export function readScreen(screen: string, profile: Profile, isOurs: (line: string) => boolean): Reading {
  const lines = plain(screen).split("\n").filter(Boolean);
  const shows = (pattern: RegExp | undefined, among: string[]) =>
    among.some((line) => pattern?.test(line) && !isOurs(line));
  const bottom = lines.slice(-BOTTOM);
  const input = [...plain(withoutFaint(screen)).matchAll(profile.input)].at(-1);
  const chosen = bottom.findLastIndex((line) => CHOSEN_OPTION.test(line));
  // Options that have an input line below them were answered long ago.
  const hasOptions =
    chosen >= 0 &&
    !bottom.slice(chosen + 1).some((line) => /^[❯›>]/.test(line)) &&
    bottom.filter((line) => /^[\s│❯›>]*\d\. /.test(line)).length > 1;
  const asks =
    shows(QUESTION, lines.slice(-1)) ||
    shows(profile.dialog, lines.slice(-1)) ||
    (hasOptions && !isOurs(bottom[chosen] ?? ""));
  if (asks) return { dialog: lines.slice(-15).join("\n"), busy: false, interrupted: false };
  return {
    busy: shows(profile.busy, bottom),
    interrupted: shows(profile.interrupted, bottom.slice(-6)),
    typed: input && (input[1] ?? "").trim(),
  };
}
