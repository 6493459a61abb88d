import { createHash } from "node:crypto";
import { isCredential } from "@clawkit/runtime/credentials";
import type { Likeness } from "../change/steps.ts";
import { eachIn } from "../change/trees.ts";
import type { Area } from "../paths/area.ts";
import { protectedError, refusal } from "../paths/guard.ts";
import { identityOf } from "../paths/resolve.ts";
import { show } from "../report/words.ts";

export interface Survey {
  files: number;
  bytes: number;
  /** Changes if anything in it does. */
  stamp: string;
  /** When anything in it was last changed. */
  newest: number;
  likeness: Likeness;
}

/** Measures a file or folder, and refuses one that holds anything protected. */
export function survey(path: string, area: Area): Survey {
  const hash = createHash("sha1");
  const shape = createHash("sha1");
  let changed = 0;
  const totals = { files: 0, bytes: 0, newest: Number.NEGATIVE_INFINITY };
  eachIn(Buffer.from(path), (raw, stats) => {
    const inner = raw.toString();
    if (inner === area.trash)
      throw refusal("is_root", `${show(path, area)} holds the trash.`, "Name the things inside it instead.");
    const isNamed = inner !== path && isCredential(inner.slice(inner.lastIndexOf("/") + 1));
    if (isNamed || area.closed.includes(inner)) throw protectedError(inner, area);
    hash.update(`${inner}\0${stats.ino} ${stats.mode} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\0`);
    totals.newest = Math.max(totals.newest, stats.mtimeMs);
    shape.update(`${inner.slice(path.length)}\0${stats.isFile() && stats.size}\0`);
    if (stats.isFile()) changed = Math.max(changed, stats.mtimeMs);
    if (!stats.isDirectory()) totals.files++;
    if (stats.isFile()) totals.bytes += stats.size;
  });
  const likeness = { identity: identityOf(path) ?? "", shape: shape.digest("base64"), changed };
  return { ...totals, stamp: hash.digest("base64"), likeness };
}
