export { listen, takeNew, withXmtp } from "@clawkit/xmtp";
export { downloadAttachments } from "./files/download.ts";
export { groupToChange, planGroup, planMembership } from "./groups.ts";
export { addressIn, audienceOf, planAllowing, targetIn } from "./people.ts";
export { planMessage } from "./send.ts";
