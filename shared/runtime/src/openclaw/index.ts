export { allowlistEntry } from "./allowlist.ts";
export { type OwnerRoute, tellOwner, wakeAgent } from "./notices.ts";
export { entryOf, runOpenClaw } from "./program.ts";
