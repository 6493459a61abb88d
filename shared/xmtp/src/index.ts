export { type Config, configPath, loadConfig } from "./config.ts";
export { withXmtp, type Xmtp } from "./connection.ts";
export type { Message, Parcel } from "./host/messages.ts";
export type { Content, GroupChange, Operations, Target } from "./host/operations.ts";
export { listen, takeNew } from "./receive.ts";
export type { Environment } from "./settings.ts";
