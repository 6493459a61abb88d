import { is, selectAll, selectOne } from "css-select";
import { findAll, getAttributeValue, innerText, textContent } from "domutils";
import { parseDocument } from "htmlparser2";
import type { Fields } from "../fields.ts";
import type { Job } from "./jobs.ts";

type Element = ReturnType<typeof findAll>[number];

const tidy = (text?: string) => text?.replace(/\s+/g, " ").trim();

const rowOf = (fields: Fields, read: (source: unknown) => string | undefined) =>
  Object.fromEntries(Object.entries(fields).map(([name, source]) => [name, read(source)]));

/** `selector`, `selector@attribute` or `{selector, attribute}`. The attribute `text` is the text. */
function sourceOf(written: unknown): { selector: string; attribute?: string } {
  const [, whole = "", after] = /^(.*?)(?:@([\w:-]+))?$/s.exec(`${written}`) ?? [];
  const { selector = "", attribute } =
    typeof written === "object" ? Object(written) : { selector: whole, attribute: after };
  return { selector: `${selector}`.trim(), attribute: attribute === "text" ? undefined : attribute };
}

export function rowsInHtml({ text, itemSelector, fields, limit }: Job & { kind: "html" }): Fields[] {
  return (selectAll(itemSelector, parseDocument(text)) as unknown as Element[]).slice(0, limit).map((item) =>
    rowOf(fields, (written) => {
      const { selector, attribute } = sourceOf(written);
      const found = selector
        ? (selectOne<Element, Element>(selector, item) ?? (is(item, selector) ? item : null))
        : item;
      return found ? tidy(attribute ? getAttributeValue(found, attribute.toLowerCase()) : innerText(found)) : undefined;
    }),
  );
}

function namespaceOf(element: Element, prefix: string): string | undefined {
  for (let each: Element | null = element; each?.attribs; each = each.parent as Element | null) {
    const uri = each.attribs[prefix ? `xmlns:${prefix}` : "xmlns"];
    if (uri !== undefined) return uri;
  }
  return undefined;
}

/** A recipe's prefix stands for a namespace, which the feed may call something else. */
function isNamed(element: Element, step: string, namespaces: Fields): boolean {
  const split = (name: string) => (name.includes(":") ? name.split(":") : ["", name]) as [string, string];
  const [[prefix, local], [ownPrefix, ownLocal]] = [split(step), split(element.name)];
  if (step === "*" || local !== ownLocal) return step === "*";
  return prefix && namespaces[prefix] ? namespaceOf(element, ownPrefix) === namespaces[prefix] : prefix === ownPrefix;
}

/** Steps with `/` between them, where `//` is any depth. */
function follow(start: Element[], path: string, namespaces: Fields): Element[] {
  let found = start;
  for (const [, slashes, step = ""] of path.replace(/^\.(?=\/)/, "").matchAll(/(\/*)([^/]+)/g)) {
    const fits = (element: Element) => isNamed(element, step, namespaces);
    const below = ({ children }: Element) =>
      slashes === "//"
        ? findAll(fits, children)
        : (children as Element[]).filter((child) => child.attribs && fits(child));
    found = [...new Set(found.flatMap(below))];
  }
  return found;
}

export function rowsInXml({ text, path, namespaces, fields, limit }: Job & { kind: "xml" }): Fields[] {
  const roots = (parseDocument(text, { xmlMode: true }).children as Element[]).filter((node) => node.attribs);
  return follow(roots, path, namespaces)
    .slice(0, limit)
    .map((item) =>
      rowOf(fields, (written) => {
        const { selector, attribute } = sourceOf(written);
        const [found] = follow([item], selector, namespaces);
        // An enclosure or an Atom link has only its address.
        return (
          found &&
          tidy(
            attribute ? found.attribs[attribute] : textContent(found).trim() || found.attribs.url || found.attribs.href,
          )
        );
      }),
    );
}
