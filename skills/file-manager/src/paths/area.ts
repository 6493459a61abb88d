import { join } from "node:path";
import { type Context, homeFolder, readSettings, resolvePath, skillFolder, stateFolder } from "@clawkit/runtime";
import { Config, NAME } from "../config.ts";
import { resolveLinks } from "./resolve.ts";

/** Where the skill may work. Every path here has its links resolved. */
export interface Area {
  cwd: string;
  home: string;
  roots: string[];
  /** Refused with all that is in them, unless that is in a root of its own. */
  closed: string[];
  trash: string;
  trashDays: number;
  /** The skill's own folder, with its config and journals. */
  state: string;
}

export async function areaOf(context: Context): Promise<Area> {
  const state = skillFolder(NAME, context);
  const hint = "Correct it; references/config.md lists the settings.";
  const config = await readSettings(Config, join(state, "config.json"), hint);
  const real = (path: string) => resolveLinks(resolvePath(path, context));
  const { OPENCLAW_WORKSPACE, OPENCLAW_WORKSPACE_DIR } = context.env;
  const workspace = real(OPENCLAW_WORKSPACE || OPENCLAW_WORKSPACE_DIR || join(stateFolder(context), "workspace"));
  return {
    cwd: context.cwd,
    home: real(homeFolder(context)),
    roots: config.roots?.map(real) ?? [workspace, real("~/Downloads"), real("~/Documents")],
    closed: [
      stateFolder(context),
      join(state, ".."),
      "~/.config/gcloud",
      "~/.config/gh",
      ...(config.protected ?? []),
    ].map(real),
    trash: join(workspace, ".trash"),
    trashDays: config.trashDays ?? 30,
    state,
  };
}
