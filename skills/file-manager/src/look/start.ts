import type { Context } from "@clawkit/runtime";
import { interruptionIn } from "../change/history.ts";
import { type Area, areaOf } from "../paths/area.ts";
import { defaultFolder, findAll, outermost } from "../paths/operands.ts";
import type { Skipped } from "./walk.ts";

const MAX_SKIPPED = 20;

/** What every reading command reports. */
export function commonFields(area: Area) {
  return { home: area.home, interrupted: interruptionIn(area), untrusted: ["path", "name", "text"] };
}

export async function startLooking(operands: readonly string[] | undefined, context: Context) {
  const area = await areaOf(context);
  const paths = outermost(findAll(operands ?? [defaultFolder(area)], area, true));
  return { area, paths, common: commonFields(area) };
}

export function skippedIn(skipped: Skipped[]) {
  return {
    skipped: skipped
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .slice(0, MAX_SKIPPED)
      .map((each) => (each.path.includes("\ufffd") ? { ...each, reason: "its name is not valid UTF-8" } : each)),
    totalSkipped: skipped.length,
  };
}
