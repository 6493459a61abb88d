export { planRegistration, planRotation } from "./account.ts";
export { ask, requireAccess } from "./client.ts";
export { withDraft } from "./drafts.ts";
export { heartbeat } from "./heartbeat.ts";
export { withinCap } from "./spending.ts";
export { setToggle } from "./toggles.ts";
