export { keepalive, preflight, readiness, status, watchdog } from "./checks.ts";
export { deploymentOf } from "./client.ts";
export { connect, credentialsIn } from "./connect.ts";
export { ready, requireAuditLog } from "./ready.ts";
export { verify } from "./verify.ts";
