import { basename, dirname, join } from "node:path";
import { type Context, usageError } from "@clawkit/runtime";
import type { Area } from "../paths/area.ts";
import { isGlob } from "../paths/glob.ts";
import { requireAllowed } from "../paths/guard.ts";
import { absolute, findAll, outermost, withoutSlash } from "../paths/operands.ts";
import { resolveLinks, statOf } from "../paths/resolve.ts";
import { newBatch, type OnConflict } from "./batch.ts";
import { areaForChange, type Proposal, propose } from "./proposal.ts";

export interface Choices {
  onConflict?: OnConflict;
  force?: boolean;
  limit?: number;
}

/** Where each of some things goes. It is a folder to put them in if it is one, ends in a slash, or must take several. */
export function destinationOf(written: string, several: boolean, area: Area): (name: string) => string {
  const path = absolute(written, area);
  const real = resolveLinks(path);
  if (isGlob(written) && !statOf(real) && written.includes("*"))
    throw usageError("usage", `The destination "${written}" is a glob.`, "Name the folder to put things in.");
  if (several || written.endsWith("/") || statOf(real)?.isDirectory()) return (name) => join(real, name);
  return () => join(resolveLinks(dirname(path)), basename(path));
}

/** A link is copied as a link. One that is named must still lead somewhere allowed, or the copy would look like a way in. */
function sourcesToCopy(operands: string[], area: Area): string[] {
  const sources = outermost(findAll(operands, area));
  for (const source of sources) requireAllowed(resolveLinks(source), area);
  return sources;
}

export async function planTransfer(
  action: "copy" | "move",
  input: Choices & { paths: string[]; to?: string },
  context: Context,
): Promise<Proposal> {
  const operands = input.to === undefined ? input.paths.slice(0, -1) : input.paths;
  if (operands.length === 0)
    throw usageError("usage", "The destination is missing.", `Write it as: ${action} SOURCE... DESTINATION`);
  const area = await areaForChange(context);
  const sources =
    action === "copy" ? sourcesToCopy(operands, area) : outermost(findAll(operands.map(withoutSlash), area));
  // However few a glob happens to match, it means several.
  const several = sources.length > 1 || operands.some((each) => isGlob(each) && !statOf(absolute(each, area)));
  const destination = destinationOf(input.to ?? input.paths.at(-1) ?? "", several, area);
  const batch = newBatch(area, input.onConflict);
  for (const source of sources) {
    const to = destination(basename(source));
    if (action === "copy" || to !== source) batch.transfer(action, source, to);
  }
  const makesTrash = batch.items.some((item) => item.action === "make-folder" && /\/trash$/i.test(item.path));
  const about = makesTrash ? "This makes an ordinary folder of that name. To use the trash, run delete." : undefined;
  return propose(batch, { ...input, command: action, about }, area, context);
}

export async function planRename(input: Choices & { path: string; name: string }, context: Context): Promise<Proposal> {
  const area = await areaForChange(context);
  const [source = "", ...others] = findAll([input.path.replace(/(?<=.)\/+$/, "")], area);
  if (others.length > 0)
    throw usageError("usage", `"${input.path}" matches ${others.length + 1} things.`, "Rename one at a time.");
  const name = basename(input.name);
  // The new name may be given with the folder that the thing is already in.
  const isElsewhere = input.name.includes("/") && resolveLinks(dirname(absolute(input.name, area))) !== dirname(source);
  if (isElsewhere || /^\.{0,2}$|\0/.test(name))
    throw usageError("usage", `"${input.name}" is not a name in the same folder.`, "To put it elsewhere, use move.");
  const batch = newBatch(area, input.onConflict);
  if (name !== basename(source)) batch.transfer("move", source, join(dirname(source), name));
  return propose(batch, { ...input, command: "rename" }, area, context);
}

export async function planBackup(input: Choices & { paths: string[] }, context: Context): Promise<Proposal> {
  const area = await areaForChange(context);
  const batch = newBatch(area, input.onConflict);
  // A copy of a link would keep nothing.
  for (const source of outermost(findAll(input.paths, area, true))) batch.transfer("copy", source, `${source}.bak`);
  return propose(batch, { ...input, command: "backup" }, area, context);
}
