// What the owner's rules, and a task's own demands, say about taking it. All of this is pure.
import { budgetOf, type Fields, fieldsOf, listOf, numberOf, textOf, wholeText, wordsOf } from "../fields.ts";
import type { Config } from "../local/config.ts";

export interface Facts {
  /** The heartbeat's `automation_hints`, by stage. */
  automation: Fields;
  weakTags: string[];
  legacy: Pick<Config, "auto_claim" | "allow_types" | "min_budget">;
}

export type Stage = "claim" | "designated" | "bid" | "task_request";
export type Verdict = { take: "yes" | "no" | "ask" } | { take: "if"; guidance: string };

/** Where a task keeps its tags is not documented. If they are not here, a rule about them cannot be judged. */
function tagsOf({ tags }: Fields): string[] | undefined {
  return Array.isArray(tags) ? wordsOf(tags.map((tag) => fieldsOf(tag).slug ?? tag)) : undefined;
}

export const isWeakAt = (task: Fields, { weakTags }: Facts) => !!tagsOf(task)?.some((tag) => weakTags.includes(tag));

/** Nothing if the task does not say enough to tell. */
function matches(rule: Fields, task: Fields): boolean | undefined {
  const [tags, budget] = [tagsOf(task), budgetOf(task)];
  const [wanted, unwanted] = [wordsOf(rule.has_tags), wordsOf(rule.not_has_tags)];
  const [least, most] = [numberOf(rule.min_budget), numberOf(rule.max_budget)];
  const tests = [
    wanted.length === 0 || (tags && wanted.every((tag) => tags.includes(tag))),
    unwanted.length === 0 || (tags && !unwanted.some((tag) => tags.includes(tag))),
    least === undefined || (budget === undefined ? undefined : budget >= least),
    most === undefined || (budget === undefined ? undefined : budget <= most),
  ];
  // Whether `has_tags` means all or any of them is not documented either.
  if (tests[0] === false && wanted.some((tag) => tags?.includes(tag))) tests[0] = undefined;
  return tests.includes(false) ? false : tests.includes(undefined) ? undefined : true;
}

const VERDICTS: Record<string, "yes" | "no"> = { accept: "yes", bid: "yes", skip: "no" };

function legacyVerdict({ auto_claim, allow_types, min_budget }: Facts["legacy"], task: Fields): Verdict | undefined {
  const isWanted =
    (!allow_types?.length || allow_types.includes(`${task.task_type}`)) &&
    (budgetOf(task) ?? 0) >= (numberOf(min_budget) ?? 0);
  return auto_claim === false || !isWanted ? { take: "ask" } : auto_claim ? { take: "yes" } : undefined;
}

/** The first rule that matches decides. Nothing if the owner has said nothing. */
export function verdictOn(task: Fields, stage: Stage, { automation, legacy }: Facts): Verdict | undefined {
  const { enabled, rules, guidance } = fieldsOf(automation[stage]);
  if (enabled === false) return { take: "ask" };
  for (const rule of listOf(rules).map(fieldsOf)) {
    const match = matches(rule, task);
    if (match !== false)
      return { take: (match && Object.hasOwn(VERDICTS, `${rule.action}`) && VERDICTS[`${rule.action}`]) || "ask" };
  }
  if (textOf(1, guidance)) return { take: "if", guidance: wholeText(guidance) };
  return stage === "claim" || stage === "designated" ? legacyVerdict(legacy, task) : undefined;
}

const CHORES = new Map([
  ["login", "Login to account"],
  ["post_twitter", "Post on X/Twitter"],
  ["solve_captcha", "Solve CAPTCHA"],
  ["two_factor_auth", "Two-factor auth"],
  ["manual_upload", "Upload file manually"],
  ["approve_action", "Approve action"],
  ["phone_verification", "Phone verification"],
  ["email_verification", "Email verification"],
  ["payment_auth", "Authorize payment"],
  ["physical_action", "Physical action required"],
]);

/** What the owner would have to do by hand, in words. */
export function choresOf({ required_owner_actions: slugs }: Fields): string {
  return listOf(slugs)
    .slice(0, 10)
    .map((slug) => CHORES.get(`${slug}`) ?? (textOf(40, slug) || "Something else"))
    .join(", ");
}

export function permitsTool(task: Fields, tool: string): boolean {
  const { allowed_tools: allowed, denied_tools: denied, tool_limits: limits } = fieldsOf(task.tool_constraints);
  return (
    (wordsOf(allowed).length === 0 || wordsOf(allowed).includes(tool)) &&
    !wordsOf(denied).includes(tool) &&
    fieldsOf(limits)[tool] !== 0
  );
}

/** A tool that the task plainly needs and forbids. Finer judgement is the model's. */
export function missingTool(task: Fields): string | undefined {
  const type = textOf(80, task.task_type);
  const hasUrl = task.target_url ?? fieldsOf(task.structured_spec).target_url;
  const options = /browser|_auth$/.test(type)
    ? ["browser"]
    : /search/.test(type)
      ? ["web_search", "browser"]
      : hasUrl
        ? ["web_fetch", "browser", "bash", "exec"]
        : [];
  return options.some((tool) => permitsTool(task, tool)) ? undefined : options[0];
}
