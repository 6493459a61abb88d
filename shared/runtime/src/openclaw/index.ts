export { allowlistEntry } from "./allowlist.ts";
export { type OwnerRoute, tellOwner, wakeAgent } from "./notices.ts";
export { queuedWakes, queueWake, sendQueuedWakes } from "./outbox.ts";
export { entryOf, runOpenClaw } from "./program.ts";
