import { basename } from "node:path";
import { decodeText, jsonFault } from "@clawkit/runtime";
import {
  BUNDLE_MANIFESTS,
  fieldsOf,
  isFields,
  isSkillFileName,
  PLUGIN_MANIFEST,
  parseSkillFile,
  parseYaml,
  slugOf,
  textOf,
} from "@clawkit/skill-format";
import type { Bundle, JsonFile, Publishing, SkillDocument } from "./bundle.ts";
import { readContents } from "./contents.ts";
import type { Target } from "./discover.ts";
import { openSource } from "./source.ts";

const MANIFESTS = ["package.json", PLUGIN_MANIFEST, ...BUNDLE_MANIFESTS];

/** Gathers what the rules need to know. It throws if the target as a whole cannot be read. */
export async function loadBundle(target: Target, publishing: Publishing): Promise<Bundle> {
  const source = await openSource(target);
  const { kind, listing, packedSize } = source;
  const main = listing.paths.find(isSkillFileName);
  const isDocument = (path: string) =>
    kind === "skill"
      ? path === main
      : basename(path) === "SKILL.md" && !/(^|\/)(node_modules|tests?|fixtures?)\//.test(path);
  const isManifest = (path: string) => kind !== "skill" && MANIFESTS.includes(path);
  const { files, texts, undecoded, kept } = readContents(source, (path) => isDocument(path) || isManifest(path));

  const documents: SkillDocument[] = [];
  const manifests = new Map<string, JsonFile>();
  for (const [path, bytes] of kept) {
    if (isDocument(path)) documents.push(await readDocument(path, bytes, source.links(path)));
    else manifests.set(path, readManifest(path, bytes));
  }
  const { location: path } = target;
  const { omitted, unreadable } = listing;
  const found = {
    kind,
    path,
    publishing,
    files,
    omitted,
    unreadable,
    packedSize,
    texts,
    undecoded,
    documents,
    manifests,
    answers: [],
  };
  return Object.assign(found, kind === "skill" ? await describeSkill(found) : describePlugin(found));
}

export async function readDocument(path: string, bytes: Buffer, links = 1): Promise<SkillDocument> {
  const decoded = decodeText(bytes);
  // A legacy code page leaves the ASCII intact, which is enough to check the rest.
  const text = decoded.encoding === "unknown" ? bytes.toString("utf8").replace(/^\ufeff/, "") : decoded.text;
  return Object.assign(await parseSkillFile(text), { path, size: bytes.length, links, decoded });
}

function readManifest(path: string, bytes: Buffer): JsonFile {
  const decoded = decodeText(bytes);
  const faulty = (text: string, line: number, reason: string) => ({ path, text, fields: {}, fault: { line, reason } });
  if (decoded.encoding === "unknown") return faulty("", decoded.badLine, "it is not UTF-8");
  const { text, encoding, bom } = decoded;
  if (encoding !== "utf-8") return faulty(text, 1, "it is saved as UTF-16");
  if (bom && path === "package.json")
    return faulty(text, 1, "it starts with a byte-order mark, which clawhub cannot read there");
  try {
    const fields: unknown = JSON.parse(text);
    return isFields(fields) ? { path, text, fields } : faulty(text, 1, "it is not an object");
  } catch (error) {
    return { path, text, fields: {}, fault: jsonFault(error, text) };
  }
}

type Description = Pick<Bundle, "slug" | "displayName" | "summary" | "declared">;
type Files = Omit<Bundle, keyof Description>;

async function describeSkill({ path, publishing, documents: [document], texts }: Files): Promise<Description> {
  const presentation = texts.find((file) => file.path === "agents/openai.yaml");
  const shown = fieldsOf(presentation && (await parseYaml(presentation.text)).value.interface);
  return {
    slug: publishing.slug?.trim().toLowerCase() ?? slugOf(basename(path)),
    displayName: textOf(shown.display_name) ?? basename(path),
    summary: textOf(shown.short_description) ?? document?.clawhub.summary,
    declared: document?.clawhub ?? { fields: {} },
  };
}

/** The scan gets a plugin's manifests, each under a key of its own, so nothing in them counts as declared. */
function describePlugin({ path, manifests }: Files): Description {
  const [packageJson, pluginManifest, ...others] = MANIFESTS.map((name) => manifests.get(name)?.fields);
  const bundleManifest = others.find(Boolean);
  const name = textOf(packageJson?.name) ?? textOf(pluginManifest?.id) ?? textOf(bundleManifest?.id) ?? basename(path);
  return {
    slug: name.toLowerCase(),
    displayName:
      textOf(pluginManifest?.name) ?? textOf(packageJson?.displayName) ?? textOf(bundleManifest?.name) ?? name,
    summary: textOf(packageJson?.description),
    declared: { fields: {}, metadata: { packageJson, pluginManifest, bundleManifest } },
  };
}
