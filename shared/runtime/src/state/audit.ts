import { join } from "node:path";
import { appendRecord, makePrivateFolder } from "./files.ts";

/** Adds to a skill's audit log. Nothing ever shortens it. */
export function audit(folder: string, entry: object): void {
  makePrivateFolder(folder);
  appendRecord(join(folder, "audit.jsonl"), { version: 1, time: new Date().toISOString(), ...entry });
}
