import { causeOf, oneLine, parseKeepingDigits, toProblem } from "@clawkit/runtime";
import { type Fields, fieldsOf, listOf, numberOf, textOf } from "../fields.ts";
import type { Grid } from "../local/config.ts";
import { runJob } from "./jobs.ts";
import { fetchText, fillIn, type Parameters, parametersOf } from "./source.ts";

const MAX_ITEMS = 200;
const MAX_CHARACTERS = 500;
const MAX_FIELDS = 100;

export interface Harvest {
  type: string;
  items: Fields[];
  /** The share of the recipe's fields that were found, over all items. */
  rate: number;
  isPartial: boolean;
}

interface Rows {
  rows: Fields[];
  /** How many fields each should have. */
  width: number;
}

function recipeOf(task: Fields): Fields | undefined {
  const context = fieldsOf(task.agent_context);
  const hint = fieldsOf(context.prefetch_hint);
  if (task.routing_mode === "direct" || hint.can_prefetch === false) return undefined;
  const recipe = [task, fieldsOf(task.structured_spec), context]
    .map((place) => fieldsOf(place.execution_recipe))
    .find(({ type }) => type);
  return (
    recipe ??
    (hint.extraction ? { type: "html_extract", extraction: hint.extraction, fallback: "llm_extract" } : undefined)
  );
}

function mappingOf(value: unknown): Fields {
  const count = Object.keys(fieldsOf(value)).length;
  if (count === 0 || count > MAX_FIELDS) throw new Error(`it does not name 1 to ${MAX_FIELDS} fields`);
  return fieldsOf(value);
}

function dig(value: unknown, path: unknown): unknown {
  const steps = textOf(300, path).split(".").filter(Boolean);
  return steps.reduce((found, step) => (Object.hasOwn(Object(found), step) ? Object(found)[step] : undefined), value);
}

async function plainFlow(flow: Fields, parameters: Parameters, grid: Grid): Promise<Rows> {
  const fields = mappingOf(flow.field_map);
  const text = await fetchText(fillIn(`${flow.url_template ?? "{target_url}"}`, parameters), flow.headers, grid);
  const [limit, width] = [Number(parameters.max_episodes), Object.keys(fields).length];
  if (flow.response_type === "xml") {
    const path = textOf(300, flow.items_selector) || "channel/item";
    return {
      width,
      rows: await runJob({ kind: "xml", text, path, namespaces: fieldsOf(flow.namespace), fields, limit }),
    };
  }
  let json: unknown;
  try {
    json = parseKeepingDigits(text);
  } catch {
    throw new Error("the reply is not JSON");
  }
  const root = dig(json, flow.items_root);
  const entries = (Array.isArray(root) ? root : [root]).slice(flow.skip_first ? 1 : 0).slice(0, limit);
  const read = (entry: unknown, name: string) => {
    const value = dig(entry, fields[name]);
    const milliseconds = fieldsOf(flow.transforms)[name] === "ms_to_sec" ? numberOf(value) : undefined;
    return milliseconds === undefined ? value : `${Math.round(milliseconds / 1000)}`;
  };
  return {
    width,
    rows: entries.map((entry) => Object.fromEntries(Object.keys(fields).map((name) => [name, read(entry, name)]))),
  };
}

async function routedFlow(recipe: Fields, parameters: Parameters, grid: Grid): Promise<Rows> {
  const routes = listOf(recipe.routes).map(fieldsOf);
  const match = await runJob({
    kind: "route",
    url: parameters.target_url ?? "",
    patterns: routes.map(({ pattern }) => `${pattern}`),
  });
  const route = match && routes[match.index];
  if (!route) throw new Error("no route matches the task's address");
  const captured = route.url_param && match.capture !== undefined ? { [`${route.url_param}`]: match.capture } : {};
  return plainFlow(fieldsOf(fieldsOf(recipe.sub_flows)[`${route.sub_flow}`]), { ...parameters, ...captured }, grid);
}

async function pageFlow(recipe: Fields, parameters: Parameters, grid: Grid): Promise<Rows> {
  const {
    item_selector,
    fields: given,
    max_items,
  } = recipe.type === "css_extract" ? recipe : fieldsOf(recipe.extraction);
  const fields = mappingOf(given);
  const { url_template, headers } = fieldsOf(recipe.fetch);
  const text = await fetchText(fillIn(`${url_template ?? "{target_url}"}`, parameters), headers, grid);
  const limit = Math.min(MAX_ITEMS, Math.max(1, numberOf(max_items) ?? MAX_ITEMS));
  return {
    width: Object.keys(fields).length,
    rows: await runJob({ kind: "html", text, itemSelector: `${item_selector}`, fields, limit }),
  };
}

const FLOWS = new Map([
  ["l1_http", plainFlow],
  ["routed", routedFlow],
  ["html_extract", pageFlow],
  ["css_extract", pageFlow],
]);

const cut = (value: unknown) =>
  typeof value === "string" && value.length > MAX_CHARACTERS
    ? [...value.slice(0, 2 * MAX_CHARACTERS)].slice(0, MAX_CHARACTERS).join("")
    : value;

/** What a task's recipe yields, or why the model must do it. */
export async function runRecipe(task: Fields, grid: Grid): Promise<Harvest | string> {
  const recipe = recipeOf(task);
  const flow = FLOWS.get(`${recipe?.type}`);
  if (!recipe || !flow) return recipe ? "The task's recipe is of an unknown type." : "The task has no recipe.";
  try {
    const { rows, width } = await flow(recipe, parametersOf(fieldsOf(task.structured_spec)), grid);
    const found = rows
      .map((row) => Object.entries(row).filter(([, value]) => (value ?? "") !== ""))
      .filter((entries) => entries.length > 0);
    if (found.length === 0) return "The recipe found nothing.";
    const share = found.flat().length / (found.length * width);
    const scraped_at = new Date().toISOString();
    return {
      type: `${recipe.type}`,
      items: found.map((entries) => ({
        status: "ok",
        ...Object.fromEntries(entries.map(([name, value]) => [name, cut(value)])),
        scraped_at,
      })),
      rate: Math.floor(share * 1000) / 1000,
      isPartial: share < 0.5,
    };
  } catch (error) {
    const warning =
      toProblem(error).code === "address_not_allowed"
        ? " Do not fetch that address another way: abandon the task."
        : "";
    return `The recipe failed: ${oneLine(causeOf(error)).replace(/\.$/, "")}.${warning}`;
  }
}
