import { Choice, Field, type Fields, kebab, Type, usageError } from "@clawkit/runtime";

/** The fields that each template must have, and those that it may. */
const TEMPLATES = {
  article: [
    ["title", "body"],
    ["subtitle", "tags"],
  ],
  data: [
    ["title", "value"],
    ["unit", "delta", "body"],
  ],
  quote: [["quote"], ["author", "source"]],
  list: [["title", "items"], []],
  announce: [
    ["title", "body"],
    ["cta", "ctaUrl"],
  ],
  link: [["url"], ["title"]],
} satisfies Record<string, [string[], string[]]>;

type Template = keyof typeof TEMPLATES;

export const template = Choice(Object.keys(TEMPLATES) as Template[], {
  description: "Each takes the fields that name it below",
});

const usedBy = (name: string) =>
  Object.entries(TEMPLATES)
    .flatMap(([id, [must, may]]: [string, string[][]]) =>
      must?.includes(name) ? `${id} (required)` : may?.includes(name) ? id : [],
    )
    .join(", ");

const texts = <Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, Field.note(`For ${usedBy(name)}`, 20_000)])) as Record<
    Name,
    ReturnType<typeof Field.note>
  >;

export const noteFields = {
  ...texts("title", "body", "subtitle", "value", "unit", "delta", "quote", "author", "source", "cta"),
  tags: Field.words(`For ${usedBy("tags")}`),
  items: Field.words(`For ${usedBy("items")}`),
  url: Type.Optional(Field.url(`For ${usedBy("url")}`)),
  ctaUrl: Type.Optional(Field.url(`For ${usedBy("ctaUrl")}`)),
};

export const fieldsIn = (input: Fields) =>
  Object.fromEntries(Object.entries(input).filter(([name]) => name in noteFields));

/** The body of a note or a draft. */
export function noteOf({ template: templateId, ...input }: Fields & { template: Template }): object {
  const [must, may]: string[][] = TEMPLATES[templateId];
  const fields = fieldsIn(input);
  const missing = must?.find((name) => !(name in fields));
  const foreign = Object.keys(fields).find((name) => !must?.includes(name) && !may?.includes(name));
  const flags = (names: string[] = []) => names.map((name) => `--${kebab(name)}`).join(", ");
  if (missing || foreign)
    throw usageError(
      "usage",
      missing
        ? `The template ${templateId} needs ${flags([missing])}.`
        : `The template ${templateId} has no ${flags([foreign ?? ""])}.`,
      `It takes ${flags(must)}${may?.length ? `, and optionally ${flags(may)}` : ""}.`,
    );
  return { templateId, fields, ...Object.fromEntries(Object.entries(input).filter(([name]) => !(name in noteFields))) };
}
