import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { type Context, homeFolder, stateFolder, usageError } from "@clawkit/runtime";
import { inPool } from "@clawkit/scanning";
import type { Settings } from "./config.ts";
import type { Report } from "./report/report.ts";
import { scanEach } from "./scan/scan.ts";
import type { Target } from "./source/discover.ts";

export async function vetTargets(
  targets: readonly Target[],
  settings: Settings,
  { progress }: Context,
): Promise<Report[]> {
  if (targets.length > 50) progress(`Vetting ${targets.length} skills…`);
  const reports = await inPool(targets, {
    work: scanEach,
    settings,
    helper: new URL("./scan/worker.ts", import.meta.url),
    itemsPerThread: 60,
  });
  // What lies beside some skills is no skill, and is mentioned only if something is wrong with it.
  return reports.filter(({ recommendation }, index) => recommendation !== "INSTALL" || !targets[index]?.except);
}

/** A report quotes what it scans, so a model's tool must not be a way to read any file. A shell could read it anyway. */
export function requireAllowedRoots(targets: readonly Target[], { allowCwd }: Settings, context: Context): void {
  if (context.caller !== "plugin") return;
  const roots = [
    context.env.TMPDIR ?? tmpdir(),
    stateFolder(context),
    join(homeFolder(context), "Downloads"),
    ...(allowCwd ? [context.cwd] : []),
  ];
  const isUnder = (location: string, root: string) => {
    try {
      return (realpathSync(location) + sep).startsWith(join(realpathSync(root), sep));
    } catch {
      return false;
    }
  };
  const outside = targets.find(({ location }) => !roots.some((root) => isUnder(location, root)));
  if (!outside) return;
  throw usageError(
    "path_not_allowed",
    `${outside.path} is outside ${roots.join(", ")}.`,
    "Move the skill there, set allowCwd in the config, or use the command line.",
  );
}
