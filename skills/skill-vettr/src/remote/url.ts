import { CommandError, type Context, causeOf, usageError } from "@clawkit/runtime";
import { download, type Reach, type Reply } from "@clawkit/runtime/http";
import type { Settings } from "../config.ts";
import { isTrustedByOwner } from "../scan/subject.ts";
import type { Bundle } from "../source/bundle.ts";
import { archiveKind } from "../source/kinds.ts";
import { bundleOfFile } from "../source/local.ts";
import { cloneFiles } from "./git.ts";

export const MAX_DOWNLOAD_BYTES = 50 * 1024 * 1024;

export function reachOf(settings: Settings, alsoTrusted?: string): Reach {
  return {
    trusts: (host) => host === alsoTrusted || isTrustedByOwner({ host }, settings),
    hint: "Use a public HTTPS address. If the host is yours, add it to allowedHosts in the config.",
  };
}

export function requireSuccess({ status }: Reply, what: string): void {
  if (status === 200) return;
  const retryable = status === 429 || status >= 500;
  throw new CommandError({
    code: status === 404 ? "not_found" : "download_failed",
    message: status === 404 ? `${what} was not found.` : `The server answered ${status} for ${what}.`,
    hint: retryable ? "Try again later. Nothing was vetted." : "Check the name. Nothing was vetted.",
    retryable,
  });
}

export async function unpack(path: string, name: string, bytes: Buffer): Promise<Bundle> {
  try {
    if (!archiveKind(bytes)) throw new Error("it is not a zip or tar archive");
    return await bundleOfFile(path, { path: name, bytes });
  } catch (error) {
    throw new CommandError({
      code: "bad_archive",
      message: `Cannot open ${path}: ${causeOf(error)}.`,
      hint: "Nothing was vetted, so do not install it. Give an archive's address, or a repository's that ends in .git.",
    });
  }
}

/** A repository's page on a code host, perhaps of one folder on one branch. */
const PROJECT_PAGE = /^(\/[^/]+\/[^/]+?)(?:(?:\/-)?\/(?:tree|blob)\/([^/]+)(?:\/(.*?))?)?(?:\/SKILL\.md|\/)?$/;

export async function fetchUrl(address: string, settings: Settings, context: Context): Promise<Bundle> {
  const written = address.replace(/^git\+/, "");
  if (!URL.canParse(written) || !/^https?:/.test(written)) {
    throw usageError("usage", "The URL does not start with https://.", "For a path on this machine, use vet.");
  }
  const url = new URL(written);
  if (url.password || url.username)
    throw usageError("usage", "The URL holds a login.", "Download it yourself, and use vet.");
  const path = url.origin + url.pathname;
  const page = /^(?:github\.com|gitlab\.com|codeberg\.org)$/.test(url.hostname)
    ? PROJECT_PAGE.exec(url.pathname)
    : null;
  const [, project = url.pathname, ref = url.hash.slice(1), folder = ""] = page ?? [];
  if (page || /\.git\/?$/.test(project) || written !== address) {
    const entries = await cloneFiles(new URL(project, url), ref, decodeURI(folder), reachOf(settings), context);
    return { path, name: lastPart(folder || project).replace(/\.git$/, ""), entries };
  }
  const reply = await download(url, { maxBytes: MAX_DOWNLOAD_BYTES, reach: reachOf(settings) }, context);
  requireSuccess(reply, path);
  return unpack(path, lastPart(url.pathname), reply.body);
}

function lastPart(path: string): string {
  return path.split("/").findLast(Boolean) ?? "skill";
}
