import { lstatSync } from "node:fs";
import { readUpTo } from "@clawkit/scanning";
import { type Listing, listBundleUploads, listSkillUploads } from "@clawkit/skill-format";
import type { Kind } from "./bundle.ts";
import type { Target } from "./discover.ts";

/** The files that would be uploaded, wherever they are kept. */
export interface Source {
  kind: Kind;
  listing: Listing;
  packedSize?: number;
  /** A file's bytes, or only its size if that is over the limit. */
  read(path: string, limit: number): Buffer | number;
  links(path: string): number;
}

export async function openSource({ kind, location, packed }: Target): Promise<Source> {
  if (packed) return (await import("./tarball.ts")).openTarball(location);
  const listing =
    kind === "code-plugin"
      ? await (await import("./npm-pack.ts")).listPackedFiles(location)
      : (kind === "skill" ? listSkillUploads : listBundleUploads)(location);
  return {
    kind,
    listing,
    read: (path, limit) => readUpTo(`${location}/${path}`, limit),
    links: (path) => lstatSync(`${location}/${path}`).nlink,
  };
}
