import { type Fields, listOf, textOf } from "@clawkit/runtime";

export { type Fields, fieldsOf, idOf, itemsIn, listOf, textOf } from "@clawkit/runtime";

export const wordsOf = (value: unknown): string[] => listOf(value).filter((each) => typeof each === "string");

/** For a rule of the owner's, whose last sentence may be the one that matters. */
export const wholeText = (value: unknown) => textOf(Number.POSITIVE_INFINITY, value);

export function numberOf(value: unknown): number | undefined {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

export const budgetOf = (task: Fields) => numberOf(task.budget_max ?? task.reward ?? task.budget);

export function dollars(amount: unknown): string {
  const number = numberOf(amount);
  return number === undefined
    ? "$?"
    : `$${number.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 6, useGrouping: false })}`;
}
