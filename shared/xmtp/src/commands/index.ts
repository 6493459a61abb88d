// The commands that every skill on XMTP has. This loads nothing heavy.
export { XmtpConfig } from "../settings.ts";
export { env, installationCommands, setup } from "./network.ts";
export { walletCommands } from "./wallet.ts";
