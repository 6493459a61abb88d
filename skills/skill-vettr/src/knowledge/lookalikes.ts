import { distance } from "fastest-levenshtein";

/** Cyrillic and Greek letters, each followed by the Latin one that it cannot be told from. */
const PAIRS =
  "аa еe оo рp сc уy хx іi јj ѕs ԁd һh ӏl ԛq ԝw АA ВB ЕE КK МM НH ОO РP СC ТT ХX ІI ЅS οo ΑA ΒB ΕE ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX";
const LATIN = new Map(PAIRS.split(" ").map((pair) => [pair.charAt(0), pair.charAt(1)]));

/** The text with such letters replaced by Latin ones. Its length stays. */
export function latinised(text: string): string {
  return text.replace(/[\u0370-\u052f]/g, (letter) => LATIN.get(letter) ?? letter);
}

/** How a name looks at a glance. */
function outline(name: string): string {
  return latinised(name).toLowerCase().replace(/rn/g, "m").replace(/vv/g, "w").replace(/[1i]/g, "l").replace(/0/g, "o");
}

function isSwap(first: string, second: string): boolean {
  const at = [...first].findIndex((letter, index) => letter !== second[index]);
  return first.slice(0, at) + first.charAt(at + 1) + first.charAt(at) + first.slice(at + 2) === second;
}

/**
 * The well-known name that this one is made to be taken for. Short names are all close to each other,
 * so a slip counts only from `minLength` letters on, and not in the first letter: `motion` is a word of its own.
 */
export function imitated(name: string, known: ReadonlySet<string>, edits = 1, minLength = 6): string | undefined {
  if (known.has(name) || name.length > 60) return undefined;
  for (const target of known) {
    if (Math.abs(target.length - name.length) > edits + 1) continue;
    const apart = distance(name, target);
    if (target.length >= minLength && apart <= edits && name[0] === target[0]) return target;
    if (
      target.length >= 4 &&
      apart <= 3 &&
      (outline(name) === outline(target) || (apart === 2 && isSwap(name, target)))
    )
      return target;
  }
  return undefined;
}
