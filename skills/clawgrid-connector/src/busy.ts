// All that an idle heartbeat does not need.

export { planPayout } from "./account/payout.ts";
export { planRegistration } from "./account/register.ts";
export { bindCode, statusLine, summary } from "./account/status.ts";
export { checkApprovals, planApprovals } from "./host/approvals.ts";
export { planSchedule } from "./host/scheduler.ts";
export { decline, declineAll, planAcceptance, planRequest } from "./market/requests.ts";
export { planConfirmation, planReview, planStageReview } from "./market/reviews.ts";
export { announce, dispatch } from "./wake/dispatch.ts";
export { abandon, claim, dismiss, pendingItems, workOn } from "./work/claim.ts";
export { sendDebugReport } from "./work/debug.ts";
export { retrySaved } from "./work/outbox.ts";
export { poll } from "./work/poll.ts";
export { submit } from "./work/submit.ts";
