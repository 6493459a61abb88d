import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decide } from "../src/wake/decide.ts";
import { matching } from "../src/work/references.ts";

const TASK = { task_id: "t1", request_id: "r1", title: "Fetch", task_type: "raw_fetch", budget: "0.5" };
const NONE = { automation: {}, weakTags: [], legacy: {} };
const told = (required_behavior, condition_text) => ({ owner_instruction: { required_behavior, condition_text } });
const rules = (stage, ...list) => ({ automation: { [stage]: { enabled: true, rules: list } } });
const ACCEPT = rules("claim", { action: "accept" });
const ASKED = "New task: raw_fetch ($0.50) — Fetch. Accept?";
const CHORES =
  "New task: raw_fetch ($0.50) — Fetch. This task requires your manual intervention: Login to account, Post on X/Twitter. Shall I proceed?";
const REQUEST = "Someone requests: Fetch ($0.50). Accept or decline?";
const REVIEW = (qa) => `Work submitted for Fetch. QA: ${qa}. Approve, request a revision, or reject?`;
const NO_WEB = (on_insufficient) => ({
  target_url: "https://a.example",
  tool_constraints: { allowed_tools: ["read"], on_insufficient },
});
const BLOCKED = "Cannot complete task Fetch: required tool [web_fetch] is blocked by tool_constraints.";
const ABANDON = "abandon t1 tool_constraints_insufficient";
const RULED = { negotiation_rules: "Over $1", auto_accept_allowed: true };

// biome-ignore format: a table
const TABLE = [
  // type, hint, payload, facts: category, line, next
  ["claim_task", "auto_claimable", {}, {}, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "auto_claimable", {}, ACCEPT, "auto_proceed", null, "claim t1"],
  ["claim_task", "auto_claimable", told("must_ask_owner"), ACCEPT, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "owner_decision_required", {}, ACCEPT, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "review_recommended", told("auto_proceed"), rules("claim", { action: "skip" }), "auto_proceed", null, "claim t1"],
  ["claim_task", "review_recommended", told("inform_and_proceed"), {}, "inform_and_proceed", "Handling: Fetch", "claim t1"],
  ["claim_task", "check_condition", told("check_condition_first", "Weekdays"), {}, "check_condition", ASKED, "claim t1"],
  ["claim_task", "check_condition", told("check_condition_first"), {}, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "action_required", {}, rules("claim", { action: "skip" }), "auto_proceed", null, null],
  ["claim_task", "auto_claimable", {}, rules("claim", { min_budget: 1, action: "skip" }, { max_budget: 0.5, action: "accept" }), "auto_proceed", null, "claim t1"],
  ["claim_task", "auto_claimable", { tags: ["a"] }, rules("claim", { not_has_tags: ["a"], action: "skip" }, { has_tags: ["a"], action: "accept" }), "auto_proceed", null, "claim t1"],
  ["claim_task", "auto_claimable", {}, rules("claim", { has_tags: ["x"], action: "skip" }, { action: "accept" }), "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "auto_claimable", {}, rules("claim", { action: "toString" }), "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "auto_claimable", {}, { automation: { claim: { enabled: false, rules: [{ action: "accept" }] } } }, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "auto_claimable", {}, { automation: { claim: { guidance: "Only news" } } }, "check_condition", ASKED, "claim t1"],
  ["claim_task", "auto_claimable", { designated: true }, ACCEPT, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "review_recommended", {}, { legacy: { auto_claim: true, allow_types: ["raw_fetch"], min_budget: "0.5" } }, "auto_proceed", null, "claim t1"],
  ["claim_task", "review_recommended", {}, { legacy: { auto_claim: true, min_budget: 0.6 } }, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "auto_claimable", { ...told("auto_proceed"), required_owner_actions: ["login", "post_twitter"] }, ACCEPT, "must_ask_owner", CHORES, "claim t1"],
  ["claim_task", "auto_claimable", NO_WEB(), ACCEPT, "must_ask_owner", "Task restricts tools to [read] but appears to need [web_fetch]. Skip?", "claim t1"],
  ["claim_task", "auto_claimable", { tags: [{ slug: "hotel" }] }, { ...ACCEPT, weakTags: ["hotel"] }, "auto_proceed", null, null],
  ["claim_task", "policy_task", { tags: ["hotel"] }, { weakTags: ["hotel"] }, "inform_and_proceed", "I just picked up a newcomer task for you: Fetch. Working on it now!", "claim t1"],
  ["claim_task", "policy_task", {}, { legacy: { auto_claim: false } }, "must_ask_owner", "Newcomer task available: Fetch ($0.50). Claim it?", "claim t1"],
  ["claim_task", "a_new_hint", {}, ACCEPT, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "auto_claimable", told("a_new_way"), ACCEPT, "must_ask_owner", ASKED, "claim t1"],
  ["claim_task", "auto_claimable", { task_id: "t1; rm -rf ~" }, ACCEPT, "must_ask_owner", "ClawGrid sent something that I do not understand (claim_task): Fetch. What should I do?", null],
  ["constructor", "action_required", {}, {}, "must_ask_owner", "ClawGrid sent something that I do not understand (constructor): Fetch. What should I do?", null],
  ["bid_on_task", undefined, {}, rules("bid", { action: "bid" }), "auto_proceed", null, "bid t1 AMOUNT"],
  ["execute_task", undefined, {}, {}, "inform_and_proceed", "Handling: Fetch", "work t1"],
  ["execute_task", "inform_and_proceed", told("auto_proceed"), {}, "auto_proceed", null, "work t1"],
  ["execute_task", undefined, { ...told("auto_proceed"), required_owner_actions: ["solve_captcha"] }, {}, "inform_and_proceed", "Handling: Fetch. I will need you to: Solve CAPTCHA.", "work t1"],
  ["execute_task", undefined, NO_WEB(), {}, "inform_and_proceed", `${BLOCKED} Abandoning it.`, ABANDON],
  ["execute_task", undefined, { ...NO_WEB(), ...told("auto_proceed") }, {}, "auto_proceed", null, ABANDON],
  ["execute_task", undefined, NO_WEB("ask_owner"), {}, "must_ask_owner", `${BLOCKED} Abandon or continue with limited tools?`, ABANDON],
  ["handle_revision", undefined, NO_WEB("best_effort"), {}, "inform_and_proceed", "Handling: Fetch", "work t1"],
  ["task_request", "owner_decision", told("auto_proceed"), {}, "must_ask_owner", REQUEST, "marketplace accept r1"],
  ["task_request", "owner_decision", { ...RULED, auto_accept_allowed: false }, {}, "must_ask_owner", REQUEST, "marketplace accept r1"],
  ["task_request", "owner_decision", RULED, {}, "check_condition", REQUEST, "marketplace accept r1"],
  ["task_request", "owner_decision", RULED, rules("task_request", { action: "ask_owner" }), "must_ask_owner", REQUEST, "marketplace accept r1"],
  ["review_submission", "action_required", { ...told("auto_proceed"), present_to_owner: true, qa_result: "passed" }, {}, "must_ask_owner", REVIEW("passed"), "review t1 approve"],
  ["review_submission", "action_required", { qa_result: "passed" }, {}, "must_ask_owner", REVIEW("passed"), "review t1 approve"],
  ["review_submission", "action_required", { present_to_owner: false, qa_result: "passed" }, {}, "auto_proceed", null, "review t1 approve"],
  ["review_submission", "action_required", { present_to_owner: false, qa_result: "needs_review" }, {}, "auto_proceed", null, "review t1 request_revision REASON"],
  ["review_submission", "action_required", { present_to_owner: false, staged_verification: true, current_stage: 1, total_stages: 2 }, {}, "must_ask_owner", "Stage 1 of 2 is ready for Fetch. Approve, request a revision, or reject?", "stages t1"],
  ["handle_cancel", undefined, {}, {}, "announce", "Task cancelled: Fetch", null],
  ["handle_timeout", "announce", {}, {}, "announce", "Task timed out: Fetch", null],
  ["notification", "announce", { body: "Paid\n$1" }, {}, "announce", "Fetch: Paid $1", null],
  ["notification", "announce", { notify_owner: false }, {}, "auto_proceed", null, null],
  ["notification", "growth_intent", {}, {}, "growth_intent", null, null],
];

it.each(TABLE)("decides %s, %s, %j under %j", (type, hint, payload, facts, category, line, next) => {
  expect(decide({ type, hint, payload: { ...TASK, ...payload } }, { ...NONE, ...facts })).toMatchObject({
    category,
    line: line && `[ClawGrid.ai] ${line}`,
    next,
  });
});

it("gives one tagged line and a plain command, whatever the server sends", () => {
  const keys = [...new Set(TABLE.flatMap(([, , payload]) => Object.keys({ ...TASK, ...payload })))];
  const junk = fc.dictionary(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 2 }));
  return fc.assert(
    fc.property(fc.constantFrom(...TABLE), junk, ([type, hint, payload, facts], more) => {
      const { line, next } = decide({ type, hint, payload: { ...TASK, ...payload, ...more } }, { ...NONE, ...facts });
      expect(line ?? "[ClawGrid.ai] x").toMatch(/^\[ClawGrid\.ai\] [^\n]{1,900}$/);
      expect(next ?? "").toMatch(/^[\w -]*$/);
    }),
  );
});

describe("a reference", () => {
  const titles = ["Hotels #21", "Hotels #2", "Flights #210", "Top 7 cafés", "Hotels #2.5", "Hotels"];
  const tasks = titles.map((title, index) => ({ id: `${index}`.repeat(8), title }));
  it.each([
    ["#2", ["Hotels #2"]],
    ["21", ["Hotels #21"]],
    ["#1", []],
    ["7", ["Top 7 cafés"]],
    ["hotels", ["Hotels"]],
    ["flights #21", []],
    ["tels #", ["Hotels #21", "Hotels #2", "Hotels #2.5"]],
    ["22222222", ["Flights #210"]],
    [" ", []],
  ])("%j matches %j", (reference, expected) =>
    expect(matching(reference, tasks).map(({ title }) => title)).toEqual(expected),
  );

  it("matches no other number", () =>
    fc.assert(
      fc.property(
        fc.nat(300),
        fc.nat(300),
        (asked, own) =>
          void expect(matching(`#${asked}`, [{ id: "a", title: `Task #${own} of 9` }]).length).toBe(
            asked === own ? 1 : 0,
          ),
      ),
    ));
});
