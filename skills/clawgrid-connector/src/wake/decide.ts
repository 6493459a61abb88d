// From a wake action to what the agent does and what the owner sees. This is pure.
//
// The owner's instruction comes first, then their automation rules, then the server's hint.
// A few things always go to the owner, whatever those say, and so does anything that is not understood.
import { type Fields, fieldsOf, wholeText } from "../fields.ts";
import { TAG } from "../settings.ts";
import { isWork, subjectOf, type WakeAction } from "./action.ts";
import * as lines from "./lines.ts";
import { choresOf, type Facts, isWeakAt, missingTool, type Stage, type Verdict, verdictOn } from "./rules.ts";

/** `check_condition` is `auto_proceed` if the model finds the condition met, and `must_ask_owner` if not. */
export type Category =
  "auto_proceed" | "announce" | "growth_intent" | "inform_and_proceed" | "must_ask_owner" | "check_condition";

export interface Decision {
  category: Category;
  /** Exactly what the owner is told, if anything. */
  line: string | null;
  /** The command that carries it out; for a question, once the owner agrees. */
  next: string | null;
  condition?: string;
  reason: string;
}

type Stance = { category: Category | "skip"; reason: string; condition?: string; line?: string };

const COMMANDS: Record<string, (id: string, payload: Fields) => string> = {
  claim_task: (id) => `claim ${id}`,
  bid_on_task: (id) => `bid ${id} AMOUNT`,
  execute_task: (id) => `work ${id}`,
  handle_revision: (id) => `work ${id}`,
  task_request: (id) => `marketplace accept ${id}`,
  review_submission: (id, payload) =>
    hasPassed(payload) ? `review ${id} approve` : `review ${id} request_revision REASON`,
  review_staged_submission: (id) => `stages ${id}`,
  review_bid: (id) => `task bids ${id}`,
};

const BEHAVIOURS = new Map<unknown, Category>([
  ["must_ask_owner", "must_ask_owner"],
  ["check_condition_first", "check_condition"],
  ["inform_and_proceed", "inform_and_proceed"],
  ["auto_proceed", "auto_proceed"],
]);

const HINTS = new Map<unknown, Category>([
  ["policy_task", "inform_and_proceed"],
  ["auto_claimable", "must_ask_owner"],
  ["review_recommended", "must_ask_owner"],
  ["action_required", "auto_proceed"],
  ["check_condition", "check_condition"],
  ["inform_and_proceed", "inform_and_proceed"],
  ["owner_decision", "must_ask_owner"],
  ["owner_decision_required", "must_ask_owner"],
  ["announce", "announce"],
  ["growth_intent", "growth_intent"],
]);

const BY_VERDICT = { yes: "auto_proceed", no: "skip", ask: "must_ask_owner", if: "check_condition" } as const;

const ask = (reason: string, line?: string): Stance => ({ category: "must_ask_owner", reason, line });
const hasPassed = ({ qa_result, verifier_verdict }: Fields) =>
  (qa_result ?? verifier_verdict) === (qa_result ? "passed" : "verified_success");
const isOffer = (type: string) => type === "claim_task" || type === "bid_on_task";

function ruling({ type, payload }: WakeAction, facts: Facts): Verdict | undefined {
  const stages: Record<string, Stage> = {
    claim_task: payload.designated ? "designated" : "claim",
    bid_on_task: "bid",
    task_request: "task_request",
  };
  return stages[type] && verdictOn(payload, stages[type], facts);
}

function stanceOn(action: WakeAction, facts: Facts): Stance {
  const { type, hint, payload } = action;
  const { required_behavior: behaviour, condition_text } = fieldsOf(payload.owner_instruction);
  const condition = wholeText(condition_text);
  if (payload.owner_instruction) {
    const category = BEHAVIOURS.get(behaviour);
    return category
      ? { category, condition, reason: "the owner's instruction" }
      : ask("an instruction that is not understood");
  }
  if (hint && !HINTS.has(hint)) return ask("a hint that is not understood");
  if (hint === "owner_decision_required") return ask("the server's hint");
  if (hint === "policy_task") {
    const isOff = fieldsOf(facts.automation.claim).enabled === false || facts.legacy.auto_claim === false;
    return isOff ? ask("claiming is not automatic") : { category: "inform_and_proceed", reason: "a newcomer task" };
  }
  const verdict = ruling(action, facts);
  if (verdict)
    return {
      category: BY_VERDICT[verdict.take],
      condition: verdict.take === "if" ? verdict.guidance : undefined,
      reason: "the owner's automation rules",
    };
  if (type === "task_request" && hint === "owner_decision")
    return { category: "check_condition", reason: "the offering's negotiation rules" };
  const usual = lines.isNews(type) ? "announce" : isWork(action) ? "inform_and_proceed" : "must_ask_owner";
  return {
    category: HINTS.get(hint) ?? usual,
    condition,
    reason: hint ? "the server's hint" : "nothing says otherwise",
  };
}

/** What no instruction, rule or hint can loosen. */
function restrain(stance: Stance, { type, hint, payload }: WakeAction, facts: Facts): Stance {
  if (stance.category === "skip") return stance;
  const isInsisted =
    hint === "policy_task" ||
    hint === "owner_decision_required" ||
    (payload.owner_instruction && stance.category === "must_ask_owner");
  if (isOffer(type) && !isInsisted && isWeakAt(payload, facts)) return { category: "skip", reason: "a weak tag" };
  if (isOffer(type) && choresOf(payload)) return ask("it needs the owner's hands", lines.choresQuestion(payload));
  const tool = missingTool(payload);
  if (isOffer(type) && tool) return ask("it forbids a tool that it needs", lines.toolQuestion(payload, tool));
  if (type === "review_staged_submission" || payload.staged_verification === true)
    return ask("stages are the owner's to review");
  if (type === "review_submission" && payload.present_to_owner !== false) return ask("it is the owner's task");
  if (type === "review_bid") return ask("a bid can be answered only on the website");
  if (type === "task_request" && stance.category !== "must_ask_owner") {
    const rules = wholeText(payload.negotiation_rules);
    if (!rules || payload.auto_accept_allowed !== true) return ask("the offering has no negotiation rules");
    return {
      ...stance,
      category: "check_condition",
      condition: [stance.condition, rules].filter(Boolean).join(" And: "),
    };
  }
  return stance.category === "check_condition" && !stance.condition ? ask("a condition that is not given") : stance;
}

/** Work that is already ours, under constraints that it cannot be done with. */
function blocked({ payload }: WakeAction, id: string, stance: Stance): Decision | undefined {
  const tool = missingTool(payload);
  const choice = fieldsOf(payload.tool_constraints).on_insufficient ?? "abandon";
  if (!tool || choice === "best_effort") return undefined;
  const [line, next, reason] = [
    `${TAG} ${lines.blockedLine(payload, tool)}`,
    `abandon ${id} tool_constraints_insufficient`,
    "it forbids a tool that it needs",
  ];
  if (choice !== "abandon" || stance.category === "must_ask_owner")
    return { category: "must_ask_owner", line: `${line} Abandon or continue with limited tools?`, next, reason };
  const isSilent = fieldsOf(payload.owner_instruction).required_behavior === "auto_proceed";
  return {
    category: isSilent ? "auto_proceed" : "inform_and_proceed",
    line: isSilent ? null : `${line} Abandoning it.`,
    next,
    reason,
  };
}

function decideNews({ type, payload }: WakeAction, { category, reason }: Stance): Decision {
  const line = `${TAG} ${lines.newsLine(type, payload)}`;
  if (category === "growth_intent") return { category, line: null, next: null, reason };
  if (category === "must_ask_owner") return { category, line, next: null, reason };
  const isSilent = payload.notify_owner === false || (category === "auto_proceed" && !!payload.owner_instruction);
  return isSilent
    ? { category: "auto_proceed", line: null, next: null, reason }
    : { category: "announce", line, next: null, reason };
}

export function decide(action: WakeAction, facts: Facts): Decision {
  const { type, hint, payload } = action;
  if (lines.isNews(type)) return decideNews(action, stanceOn(action, facts));
  const id = subjectOf(action);
  if (!id || !Object.hasOwn(COMMANDS, type))
    return {
      category: "must_ask_owner",
      line: `${TAG} ${lines.puzzledQuestion(type, payload)}`,
      next: null,
      reason: "it is not understood",
    };

  const stance = restrain(stanceOn(action, facts), action, facts);
  const { category, reason, condition } = stance;
  if (category === "skip") return { category: "auto_proceed", line: null, next: null, reason };
  const stuck = isWork(action) && blocked(action, id, stance);
  if (stuck) return stuck;

  const kind = payload.staged_verification === true && type === "review_submission" ? "review_staged_submission" : type;
  const next = COMMANDS[kind]?.(id, payload) ?? null;
  const isNewcomer = hint === "policy_task";
  const chores = isWork(action) && choresOf(payload) ? ` I will need you to: ${choresOf(payload)}.` : "";
  if (category === "auto_proceed" && !chores) return { category, line: null, next, reason };
  if (category === "auto_proceed" || category === "inform_and_proceed")
    return {
      category: "inform_and_proceed",
      line: `${TAG} ${isNewcomer ? lines.newcomerLine(payload) : lines.handlingLine(payload)}${chores && `.${chores}`}`,
      next,
      reason,
    };
  const question = `${TAG} ${stance.line ?? (isNewcomer ? lines.newcomerQuestion(payload) : lines.QUESTIONS[kind]?.(payload))}${chores}`;
  return category === "check_condition"
    ? { category, line: question, next, condition, reason }
    : { category: "must_ask_owner", line: question, next, reason };
}
