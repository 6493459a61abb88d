import { type Context, fieldsOf, itemsIn, type Plan, type Proposal } from "@clawkit/runtime";
import { ask } from "./client.ts";

/** Puts a draft's words in a preview, and in what must not change. Only the status lists drafts. */
export async function withDraft(plan: Plan<Proposal>, id: unknown, context: Context): Promise<Plan<Proposal>> {
  const { drafts } = fieldsOf(await ask({ path: "/agents/:me/status" }, context));
  const draft = itemsIn(drafts).find((each) => each.id === id);
  const { templateId, fields, category } = draft ?? {};
  const preview = draft
    ? { ...plan.preview, sends: { templateId, fields, category } }
    : { ...plan.preview, summary: `${plan.preview.summary} Aiins does not list it, so its words cannot be shown.` };
  return { ...plan, preview, basis: [plan.basis, preview] };
}
