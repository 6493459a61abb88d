export interface Paging {
  limit: number;
  offset: number;
}

export function morePages(total: number, { limit, offset }: Paging): string | undefined {
  const left = total - offset - limit;
  return left > 0 ? `There are ${left} more. Add --offset ${offset + limit}, or raise --limit.` : undefined;
}

export function page<Item>(all: readonly Item[], paging: Paging): { items: Item[]; next: string | undefined } {
  return { items: all.slice(paging.offset, paging.offset + paging.limit), next: morePages(all.length, paging) };
}
