export { importMandate, planSigning, print, reject, verify } from "./deal/answer.ts";
export { planCounter, planCreation } from "./deal/offer.ts";
export { receive } from "./post/receive.ts";
export { planSending } from "./post/send.ts";
export { listCounterparties, listMandates } from "./store/standing.ts";
