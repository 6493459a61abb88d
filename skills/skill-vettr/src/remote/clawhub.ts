import { CommandError, type Context, usageError } from "@clawkit/runtime";
import { download } from "@clawkit/runtime/http";
import { fieldsOf, textOf } from "@clawkit/skill-format";
import type { Settings } from "../config.ts";
import type { Bundle } from "../source/bundle.ts";
import { MAX_DOWNLOAD_BYTES, reachOf, requireSuccess, unpack } from "./url.ts";

const REFERENCE = /^(?:@?([\w.-]+)\/)?(\w[\w.-]*)(?:@([\w.+-]+))?$/;

/** Downloads what `openclaw skills install` would, from the registry that it would use. */
export async function fetchFromClawHub(
  reference: string,
  wanted: string | undefined,
  settings: Settings,
  context: Context,
): Promise<Bundle> {
  const [, ownerHandle, slug, pinned = wanted] = REFERENCE.exec(reference) ?? [];
  if (!slug)
    throw usageError(
      "usage",
      `"${reference}" is not a skill's name.`,
      "Write it as slug or @owner/slug. For an address, use vet-url.",
    );
  const { OPENCLAW_CLAWHUB_URL, CLAWHUB_REGISTRY } = context.env;
  const registry = OPENCLAW_CLAWHUB_URL || CLAWHUB_REGISTRY || "https://clawhub.ai";
  if (!URL.canParse(registry))
    throw usageError(
      "usage",
      `The registry "${registry}" is not a URL.`,
      "Correct OPENCLAW_CLAWHUB_URL or CLAWHUB_REGISTRY.",
    );

  async function get(route: string, query: Record<string, string | undefined>, maxBytes: number, what: string) {
    const url = new URL(`${registry.replace(/\/$/, "")}/api/v1/${route}`);
    for (const [name, value] of Object.entries({ ...query, ownerHandle })) if (value) url.searchParams.set(name, value);
    const reply = await download(url, { maxBytes, reach: reachOf(settings, url.hostname) }, context);
    requireSuccess(reply, `${what} on ${url.host}`);
    return reply.body;
  }

  const details = parsed(await get(`skills/${slug}`, {}, 5_000_000, `"${reference}"`));
  const version = pinned ?? textOf(fieldsOf(details.latestVersion).version);
  if (!version) {
    throw new CommandError({
      code: "bad_reply",
      message: `The registry names no version of "${slug}".`,
      hint: "If its files are on GitHub, use vet-url.",
    });
  }
  const zip = await get("download", { slug, version }, MAX_DOWNLOAD_BYTES, `Version ${version} of "${slug}"`);
  return {
    ...(await unpack(`clawhub:${slug}@${version}`, `${slug}.zip`, zip)),
    publisher: textOf(fieldsOf(details.owner).handle),
  };
}

function parsed(body: Buffer) {
  try {
    return fieldsOf(JSON.parse(body.toString()));
  } catch {
    return {};
  }
}
