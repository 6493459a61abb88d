import { causeOf } from "@clawkit/runtime";
import type { Selection } from "../commands/options.ts";
import { readContents } from "../target/contents.ts";
import { openSource } from "../target/source.ts";
import { select } from "./select.ts";

/** What each selected skill would upload, and what it would leave out. */
export async function listUploads(selection: Selection, cwd: string) {
  const { targets, errors } = select(selection, cwd);
  const skills = [];
  for (const target of targets) {
    try {
      const source = await openSource(target);
      const { kind, listing } = source;
      const { files } = readContents(source, () => false);
      const bytes = files.reduce((sum, { size }) => sum + size, 0);
      skills.push({ path: target.path, kind, bytes, files, omitted: listing.omitted });
      for (const { path, cause } of listing.unreadable) errors.push(`Cannot read ${target.path}/${path}: ${cause}.`);
    } catch (error) {
      errors.push(`Cannot read ${target.path}: ${causeOf(error)}.`);
    }
  }
  return { skills, errors };
}
