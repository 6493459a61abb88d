export { connect, keepalive, preflight, readiness, status, watchdog } from "./checks.ts";
export { deploymentOf } from "./client.ts";
export { ready } from "./ready.ts";
export { verify } from "./verify.ts";
