import { usageError } from "@clawkit/runtime";
import type { Selection } from "../commands/options.ts";
import { type Discovery, discover } from "../target/discover.ts";

/** The targets that the options name, less those of other shards. */
export function select({ paths, recursive, plugin, shard }: Selection, cwd: string): Discovery {
  const [index = 1, total = 1] = shard?.split("/").map(Number) ?? [];
  if (index < 1 || index > total) {
    throw usageError("usage", `--shard ${shard} is out of range.`, `Shards count from 1, as in 1/${total || 1}.`);
  }
  const { targets, errors } = discover(paths, { cwd, recursive, plugin });
  if (total === 1) return { targets, errors };
  // Sorted, so that each job of a matrix deals the same way whatever order its shell listed the paths in.
  const sorted = targets.toSorted((a, b) => (a.location < b.location ? -1 : 1));
  return { targets: sorted.filter((_, position) => position % total === index - 1), errors };
}
