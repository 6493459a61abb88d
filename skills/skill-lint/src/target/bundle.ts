import type { Decoded } from "@clawkit/runtime";
import type { Clues } from "@clawkit/scanning";
import type { ClawHubView, Fields, Listing, SkillFile } from "@clawkit/skill-format";

export type Kind = "skill" | "code-plugin" | "bundle-plugin";

export type Tier = "low" | "medium" | "trusted";

/** What the publisher will tell `clawhub`, or what ClawHub knows of them. */
export interface Publishing {
  tier: Tier;
  /** The slug is already theirs, so the checks on new skills do not apply. */
  existing: boolean;
  slug?: string;
  owner?: string;
}

/** A file that ClawHub scans. Its class goes by extension alone. */
export interface TextFile {
  path: string;
  class: "code" | "markdown" | "manifest" | "other";
  bytes: Buffer;
  /** Decoded on first use. */
  text: string;
  holds(clues: Clues): boolean;
  /** The byte offsets at which the clues end. */
  sightingsOf(clues: Clues): readonly number[];
}

export interface SkillDocument extends SkillFile {
  path: string;
  size: number;
  /** Hard links to the file, itself included. */
  links: number;
  decoded: Decoded;
}

/** A manifest of a plugin: its fields, or why it has none. */
export type JsonFile = { path: string; text: string; fields: Fields; fault?: { line: number; reason: string } };

/** All that the rules may know of one skill or plugin. Nothing in it comes from running anything. */
export interface Bundle {
  kind: Kind;
  /** A folder, or a tarball. */
  path: string;
  slug: string;
  displayName: string;
  summary?: string;
  publishing: Publishing;
  /** What would be uploaded. */
  files: { path: string; size: number }[];
  omitted: Listing["omitted"];
  unreadable: Listing["unreadable"];
  /** The tarball's size, if the bundle came as one. */
  packedSize?: number;
  texts: TextFile[];
  /** Uploaded files that are not UTF-8. */
  undecoded: string[];
  /** A skill's SKILL.md, or those of the skills in a plugin. */
  documents: SkillDocument[];
  /** What ClawHub's scan takes as the frontmatter and the metadata. */
  declared: Pick<ClawHubView, "fields" | "metadata">;
  /** A plugin's manifests, by path. */
  manifests: Map<string, JsonFile>;
  /** Kept by `once`. */
  answers: unknown[];
}
