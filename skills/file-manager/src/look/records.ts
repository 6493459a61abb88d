// What the trash and the journal hold.
import { type Context, toProblem } from "@clawkit/runtime";
import { type Past, pastOperations } from "../change/history.ts";
import { idsOf } from "../change/journal.ts";
import { isTransfer } from "../change/steps.ts";
import { listTrash } from "../change/trash.ts";
import { areaOf } from "../paths/area.ts";
import { morePages, type Paging, page } from "../report/page.ts";
import { commonFields } from "./start.ts";

export async function trashContents(paging: Paging, context: Context) {
  const area = await areaOf(context);
  const { items: all, damaged } = listTrash(area);
  const { items, next } = page(all, paging);
  const shown = items.map(({ id, original_path, deleted_at, size, files }) => ({
    id,
    original_path,
    deleted_at,
    size,
    files,
  }));
  const bytes = all.reduce((sum, { size }) => sum + size, 0);
  return {
    data: { ...commonFields(area), items: shown, total: all.length, bytes, keptDays: area.trashDays, damaged },
    next,
  };
}

function summaryOf({ id, command, time, files, bytes, undoes, undone, done, steps }: Past) {
  const paths = steps.filter(isTransfer).map(({ from, label }) => label?.original_path ?? from);
  const state = undone
    ? undone === "partly"
      ? "partly undone"
      : "undone"
    : done < steps.length
      ? "partly done"
      : "done";
  return {
    operation: id,
    command,
    time,
    state,
    undoes,
    files,
    bytes,
    paths: paths.slice(0, 3),
    totalPaths: paths.length,
  };
}

export async function history(paging: Paging, context: Context) {
  const area = await areaOf(context);
  const operations: ReturnType<typeof summaryOf>[] = [];
  const damaged: string[] = [];
  for (const past of pastOperations(area, (_, error) => damaged.push(toProblem(error).message))) {
    if (operations.push(summaryOf(past)) >= paging.offset + paging.limit) break;
  }
  const total = idsOf(area, "closed").length;
  return {
    data: { ...commonFields(area), operations: operations.slice(paging.offset), total, damaged },
    next: morePages(total, paging),
  };
}
