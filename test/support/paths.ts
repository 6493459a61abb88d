import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLAWKIT = join(ROOT, "dist/cli.mjs");
export const BUILT = join(ROOT, "dist/skills");
export const OPENCLAW = join(ROOT, "test/node_modules/openclaw/openclaw.mjs");
export const CLAWHUB = join(ROOT, "test/node_modules/clawhub/bin/clawdhub.js");

/** The first Node 20, which is the oldest that a built skill must run on. */
export const NODE_20 = join(ROOT, "test/node_modules/node20/bin/node");
