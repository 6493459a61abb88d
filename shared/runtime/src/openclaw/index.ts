export { entryOf } from "../places.ts";
export { allowlistEntry } from "./allowlist.ts";
export { allowlistIn, readApprovals, setAllowlist } from "./approvals.ts";
export { type OwnerRoute, tellOwner, wakeAgent } from "./notices.ts";
export { queuedWakes, queueWake, sendQueuedWakes } from "./outbox.ts";
export { runOpenClaw } from "./program.ts";
