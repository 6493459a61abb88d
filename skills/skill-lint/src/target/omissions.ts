import type { Omission } from "@clawkit/skill-format";

/** Why a file is not uploaded, in words that can follow a colon. */
export const OMISSIONS: Record<Omission, string> = {
  hidden: "its name or its folder's starts with a dot",
  node_modules: "node_modules is never uploaded",
  symlink: "symbolic links are never uploaded",
  special: "it is not a regular file",
  ignored: "an ignore file of this folder matches it",
  reserved: "ClawHub writes its own skill-card.md",
  mac_metadata: "ClawHub drops __MACOSX folders",
};
