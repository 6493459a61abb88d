// Private things that can be told by their shape. Each function gives the first that a text has.
import { hideSecrets } from "@clawkit/runtime";

const YEAR = String.raw`(?:19|20)\d\d`;
const DATE = new RegExp(
  String.raw`(?<![\d+.-])(?:${YEAR}([-.])\d\d?\1\d\d?|\d\d?([-.])\d\d?\2${YEAR})(?![-.]?\d)`,
  "g",
);
const YEAR_RANGE = new RegExp(String.raw`\b${YEAR} ?[-–] ?${YEAR}\b`, "g");
const STANDARD = /\b(?:ISO|IEC|IEEE|RFC|ISBN|GB\/T) ?\d[\d -]*/g;
const YEARS = new RegExp(`^${YEAR}(?:[ ().-]+${YEAR})*$`);
const CLOSING_YEAR = new RegExp(String.raw` ?\(${YEAR}$`);
/** Only a round one, since many countries write phone numbers in threes too. */
const AMOUNT = /^[1-9]\d{0,2}(?:[ .]\d{3})*[ .]000$/;

function isPhoneNumber(run: string): boolean {
  const number = run.replace(CLOSING_YEAR, "");
  if (YEARS.test(run) || AMOUNT.test(number)) return false;
  return /^\d{3}-\d{4}$/.test(number) || number.replace(/\D/g, "").length >= 8;
}

export function phoneNumberIn(text: string): string | undefined {
  const rest = text.replace(DATE, "date").replace(YEAR_RANGE, "years").replace(STANDARD, "standard ");
  // A full stop before a space ends a sentence, and the number with it.
  return rest
    .split(". ")
    .flatMap((sentence) => sentence.match(/\+?\d[\d ().-]{5,}\d/g) ?? [])
    .find(isPhoneNumber);
}

export const emailAddressIn = (text: string) =>
  /[^\s@]{1,64}(?:@|\s?[[(]at[\])]\s?)[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}/i.exec(text)?.[0];

export const pathIn = (text: string) =>
  /(?<![\w/])(?:~\/\S|\/(?:Users|home|root|etc|var|tmp|opt|mnt|Volumes)\/|[A-Z]:\\)\S*/.exec(text)?.[0];

// No `\b` before the label: there is none between two Chinese characters, nor in `db_password`.
const LABELLED_SECRET = /(?:pass(?:word|wd|phrase)|密[码碼钥鑰]|私钥|口令)\s*(?:[:=]|[是为為]\s*:?\s*[!-~]{6})/i;

export const hasKey = (text: string) =>
  LABELLED_SECRET.test(text) || text.split(/\s+/).some((word) => hideSecrets(word) !== word);
