import { existsSync } from "node:fs";
import { join } from "node:path";
import { readJsonFile } from "../files.ts";
import type { GuardedCommand } from "../guarded.ts";
import { fieldsOf, listOf } from "../loose.ts";

/** Whether the owner's config lets a command run without a preview. Only one that is marked as routine can be let. */
export function isAllowed({ name, routine }: GuardedCommand, folder: string): boolean {
  const path = join(folder, "config.json");
  return !!routine && existsSync(path) && listOf(fieldsOf(readJsonFile(path)).allow).includes(name);
}
