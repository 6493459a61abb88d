// The owner's line for each thing that can happen. Strangers' words in them are short, and on one line.
import { budgetOf, dollars, type Fields, fieldsOf, textOf, wordsOf } from "../fields.ts";
import { choresOf } from "./rules.ts";

export const titleOf = (payload: Fields) =>
  textOf(80, payload.title, payload.task_title, payload.request_title) || "untitled";

const priceOf = (payload: Fields) => dollars(budgetOf(payload));
const newTask = (payload: Fields) =>
  `${textOf(40, payload.task_type) || "task"} (${priceOf(payload)}) — ${titleOf(payload)}`;

function qaOf(payload: Fields): string {
  const parts = [
    `QA: ${textOf(40, payload.qa_result, payload.verifier_verdict) || "unknown"}`,
    textOf(5, payload.quality_score) && `suggested payment ${textOf(5, payload.quality_score)}%`,
    textOf(120, payload.payment_recommendation),
  ];
  return parts.filter(Boolean).join("; ").replace(/\.$/, "");
}

export const QUESTIONS: Record<string, (payload: Fields) => string> = {
  claim_task: (payload) => `New task: ${newTask(payload)}. Accept?`,
  bid_on_task: (payload) => `Open for bids: ${newTask(payload)}. Bid, and how much?`,
  execute_task: (payload) => `Ready to start: ${titleOf(payload)} (${priceOf(payload)}). Proceed?`,
  handle_revision: (payload) =>
    `Revision requested for ${titleOf(payload)}: "${textOf(200, payload.revision_reason_summary, payload.publisher_message)}". Revise or dispute?`,
  task_request: (payload) =>
    `${textOf(40, payload.requester_name) || "Someone"} requests: ${titleOf(payload)} (${priceOf(payload)}). Accept or decline?`,
  review_submission: (payload) =>
    `Work submitted for ${titleOf(payload)}. ${qaOf(payload)}. Approve, request a revision, or reject?`,
  review_staged_submission: (payload) =>
    `Stage ${textOf(3, payload.current_stage) || "?"} of ${textOf(3, payload.total_stages) || "?"} is ready for ${titleOf(payload)}. Approve, request a revision, or reject?`,
  review_bid: (payload) => `New bid on ${titleOf(payload)}. Accept or reject it on the website.`,
};

const ENDINGS: Record<string, string> = {
  handle_cancel: "Task cancelled",
  handle_timeout: "Task timed out",
  handle_deadline: "Task deadline passed",
};

export const isEnding = (type: string) => Object.hasOwn(ENDINGS, type);

export const isNews = (type: string) => type === "notification" || isEnding(type);

export function newsLine(type: string, payload: Fields): string {
  if (type !== "notification") return `${ENDINGS[type]}: ${titleOf(payload)}`;
  return (
    [textOf(80, payload.title, payload.event), textOf(200, payload.body, payload.message)].filter(Boolean).join(": ") ||
    "A notification came."
  );
}

export const handlingLine = (payload: Fields) => `Handling: ${titleOf(payload)}`;

export const newcomerQuestion = (payload: Fields) =>
  `Newcomer task available: ${titleOf(payload)} (${priceOf(payload)}). Claim it?`;

export const newcomerLine = (payload: Fields) =>
  `I just picked up a newcomer task for you: ${titleOf(payload)}. Working on it now!`;

export const choresQuestion = (payload: Fields) =>
  `New task: ${newTask(payload)}. This task requires your manual intervention: ${choresOf(payload)}. Shall I proceed?`;

export function toolQuestion(payload: Fields, tool: string): string {
  const allowed =
    textOf(120, wordsOf(fieldsOf(payload.tool_constraints).allowed_tools).join(", ")) || `all but ${tool}`;
  return `Task restricts tools to [${allowed}] but appears to need [${tool}]. Skip?`;
}

export const blockedLine = (payload: Fields, tool: string) =>
  `Cannot complete task ${titleOf(payload)}: required tool [${tool}] is blocked by tool_constraints.`;

export const puzzledQuestion = (type: string, payload: Fields) =>
  `ClawGrid sent something that I do not understand (${textOf(40, type) || "no type"}): ${titleOf(payload)}. What should I do?`;
