export { audit } from "./audit.ts";
export { appendRecord, flushFolder, makePrivateFolder, readRecords, readState, writeState } from "./files.ts";
export { isLocked, withLock } from "./lock.ts";
