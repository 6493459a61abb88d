import type { Rule } from "../rule.ts";

const BRANDS = "clawd clawdbot clawhub onlycrabs openclaw soulhub";
const BANNED_AT_EITHER_END = new Set(`${BRANDS} admin moderator official staff verified`.split(" "));
const RESERVED = new Set(
  `${BRANDS} about account-banned admin api auth blog callback cli contact create dashboard delete doc docs edit explore
  false health help home import internal legal login logout management me mod moderator new news null oauth official
  orgs owner packages plugins pricing privacy private public publish publish-plugin publish-skill publishers register
  remove root search self settings signin signout signup skills souls staff stars status support system team terms
  true u undefined update upload users`.split(/\s+/),
);

function faultIn(slug: string): string | undefined {
  const parts = slug.split("-");
  if (slug === "") return "The folder's name has no ASCII letter or digit to make a slug from.";
  if (!parts.every((part) => /^[a-z\d]+$/.test(part))) return "A slug has only a-z, 0-9 and single inner hyphens.";
  if (slug.length < 3 || slug.length > 96) return `A slug has 3 to 96 characters, and this one has ${slug.length}.`;
  if (RESERVED.has(slug)) return `The slug "${slug}" is reserved.`;
  const banned = [parts[0], parts.at(-1)].find((part) => BANNED_AT_EITHER_END.has(part ?? ""));
  return banned && `A slug may not start or end with "${banned}".`;
}

export const slug: Rule = {
  id: "publish.slug",
  severity: "critical",
  outcome: "rejected",
  summary: "The slug is malformed or reserved.",
  details: `The slug comes from the folder's name, not from the frontmatter. A new one has 3 to 96 letters, digits and single inner hyphens, is not a reserved word, and neither starts nor ends with: ${[...BANNED_AT_EITHER_END].join(", ")}.`,
  fix: "Rename the folder, or give the same --slug to clawhub and to the linter. If the slug is already yours, lint with --existing.",
  check({ kind, slug: text, publishing }) {
    const cause = kind === "skill" && !publishing.existing ? faultIn(text) : undefined;
    return cause ? [{ file: "metadata", text, cause }] : [];
  },
};
