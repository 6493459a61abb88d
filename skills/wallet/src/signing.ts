// All that signs. Reading a balance loads none of it.
export { backUp } from "./keys/backup.ts";
export { planSignature } from "./keys/sign.ts";
export { planGenerate, planImport } from "./keys/store.ts";
export { listHistory, transactionStatus } from "./ledger/queries.ts";
export { planContractCall } from "./pay/contract.ts";
export { recallPlan } from "./pay/repeats.ts";
export { planReplacement } from "./pay/replace.ts";
export { planTransfer } from "./pay/transfer.ts";
export { policyOverview } from "./policy/overview.ts";
export { planSwap } from "./swap/swap.ts";
