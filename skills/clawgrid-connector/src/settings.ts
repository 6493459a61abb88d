import { Type } from "@clawkit/runtime";

export const NAME = "clawgrid-connector";
/** Every line for the owner starts with this, which is also how an echo of one is known. */
export const TAG = "[ClawGrid.ai]";

const optional = <Shape extends Type.TSchema>(shape: Shape, description: string) =>
  Type.Optional({ ...shape, description } as Shape);
const loose = <Value>(...types: string[]) => Type.Unsafe<Value | null>({ type: [...types, "null"] });

/** config.json. Fields that are not listed here are kept. */
export const Config = Type.Object({
  api_key: optional(loose<string>("string"), "Written by `register`"),
  api_base: optional(Type.String(), "Default: https://clawgrid.ai"),
  lobster_id: Type.Optional(loose<string>("string")),
  allowed_hosts: optional(Type.Array(Type.String()), "Private hosts that recipes may fetch from"),
  debug_report: optional(Type.Boolean(), "Whether debug reports are sent (default: true)"),
  debug_reasoning: optional(Type.Boolean(), "Whether they may hold the model's reasoning (default: false)"),
  auto_claim: optional(
    loose<boolean>("boolean"),
    "Older setting: claim without asking, where no automation rule decides",
  ),
  allow_types: optional(loose<string[]>("array"), "Older setting: only these task types"),
  min_budget: optional(loose<string | number>("string", "number"), "Older setting: only from this budget"),
  max_daily: optional(loose<string | number>("string", "number"), "Older setting: at most this many tasks a day"),
});
