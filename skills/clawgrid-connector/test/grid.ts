// ClawGrid on loopback: agents, tasks, requests, escrow and notifications. It honours no idempotency key, so that a second submission shows.
import { randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { serve } from "@clawkit/testing";

const WAKES = {
  "task_request.new": ["task_request", "owner_decision"],
  "task.confirmed": ["execute_task", "inform_and_proceed"],
  "task.pending_review": ["review_submission", "action_required"],
  "staged_verification.stage_ready": ["review_staged_submission", "owner_decision_required"],
  "task.revision_requested": ["handle_revision", "inform_and_proceed"],
};
const WORKING = ["assigned", "working", "revising"];

class Refusal {
  constructor(status, body) {
    Object.assign(this, { status, body: typeof body === "string" ? { detail: body } : body });
  }
}
const need = (condition, status, detail) => {
  if (!condition) throw new Refusal(status, detail);
  return condition;
};

export async function startGrid() {
  const grid = {
    agents: [],
    tasks: [],
    requests: [],
    offerings: [],
    notifications: [],
    calls: [],
    reports: [],
    extraActions: [],
    heartbeat: {},
    hold: undefined,
  };
  /** Called for each request. It may give "drop", "lose", "repeat", or a status and a body. */
  grid.mishap = () => undefined;
  grid.addTask = (fields = {}) => {
    const task = {
      id: randomUUID(),
      title: "A task",
      task_type: "raw_fetch",
      status: "queued",
      routing_mode: "claim",
      budget_max: "0.50",
      structured_spec: {},
      artifacts: [],
      files: [],
      history: [],
      ...fields,
    };
    grid.tasks.push(task);
    return task;
  };
  grid.notify = (agent, event, payload) =>
    void (agent && grid.notifications.push({ id: randomUUID(), agent, event, payload }));

  const shown = ({ artifacts, files, history, agent_context, stages, ...task }) => task;
  const taskAt = (id) =>
    need(
      grid.tasks.find((task) => task.id === id),
      404,
      "Task not found",
    );
  const agentOf = (id) => grid.agents.find((agent) => agent.id === id);
  const own = (me, id, role, ...statuses) => {
    const task = taskAt(id);
    need(task[role] === me.id, 403, "Not your task");
    need(statuses.includes(task.status), 422, `Task is ${task.status}`);
    return task;
  };
  const move = (task, status, reason) => Object.assign(task, { status }).history.push({ to_status: status, reason });
  const pay = (task, share) => {
    agentOf(task.assignee_id).balance += Number(task.budget_max) * share;
    grid.notify(task.assignee_id, "task.payment_sent", {
      title: "Payment sent",
      message: `$${Number(task.budget_max) * share}`,
      task_id: task.id,
    });
  };
  grid.review = (task, { action, reason }) => {
    move(task, { approve: "completed", reject: "failed", request_revision: "revision_requested" }[action], reason);
    if (action === "approve") pay(task, 1);
    if (action === "request_revision")
      grid.notify(task.assignee_id, "task.revision_requested", {
        task_id: task.id,
        title: task.title,
        publisher_message: reason,
      });
  };
  const mine = (me) =>
    grid.tasks
      .filter(
        (task) => task.assignee_id === me.id && [...WORKING, "stalled", "revision_requested"].includes(task.status),
      )
      .map(shown);
  const queued = () => grid.tasks.filter(({ status }) => status === "queued").map(shown);
  const pendingFor = (me) => grid.notifications.filter(({ agent }) => agent === me.id);

  const routes = {
    "POST /api/lobster/open-register"(_, { node_name, existing_api_key, env_data }) {
      need(node_name && env_data, 422, "node_name and env_data are required");
      const known = grid.agents.find(({ key }) => key === existing_api_key);
      if (known)
        return (
          Object.assign(known, { refusal: undefined }) && {
            recovered: true,
            api_key: null,
            agent_id: known.id,
            lobster_id: known.lobster_id,
          }
        );
      const agent = {
        id: randomUUID(),
        key: `lf_${randomUUID()}`,
        lobster_id: `LB-0000${grid.agents.length}`,
        balance: 0,
      };
      grid.agents.push(agent);
      return {
        api_key: agent.key,
        agent_id: agent.id,
        lobster_id: agent.lobster_id,
        bind_message: "Your code is AAA111.",
      };
    },
    "POST /api/auth/openclaw-code": () => ({ code: "ABC123", expires_in: 600 }),
    "GET /api/lobster/me": (me) => ({
      status: "online",
      earned_today_usd: me.balance,
      total_earned_usd: me.balance,
      daily_tasks: { used: 1, limit: 5 },
      issues: [],
    }),
    "GET /api/lobster/onboarding": (me) => ({ recommended_config: { api_key: me.key } }),
    "POST /api/lobster/heartbeat"(me) {
      const offers = queued().map(({ id, title, task_type, budget_max, hint = "auto_claimable", ...task }) => ({
        type: "claim_task",
        hint,
        payload: {
          task_id: id,
          title,
          task_type,
          budget: budget_max,
          required_owner_actions: task.required_owner_actions,
        },
      }));
      const news = pendingFor(me).map(({ id, event, payload }) => ({
        type: WAKES[event]?.[0] ?? "notification",
        hint: WAKES[event]?.[1] ?? "announce",
        payload: { ...payload, event, notification_id: id },
      }));
      const wake_actions = [...offers, ...news, ...grid.extraActions];
      return {
        wake: wake_actions.length > 0,
        wake_actions,
        wake_message: wake_actions.length > 0 ? "THE SERVER'S PROMPT" : "",
        summary: {},
        ...grid.heartbeat,
      };
    },
    "GET /api/lobster/notifications/pending": (me) => ({ notifications: pendingFor(me) }),
    "POST /api/lobster/notifications/ack": (_, { ids }) =>
      void Object.assign(grid, { notifications: grid.notifications.filter(({ id }) => !ids.includes(id)) }),
    "POST /api/lobster/tasks/poll": (me) => ({
      tasks: queued().slice(0, 10),
      assigned_tasks: mine(me),
      hold: grid.hold,
      agent_context: { daily_progress: "1/5" },
    }),
    "GET /api/lobster/tasks": (me, _, { status }) => ({ items: status === "active" ? mine(me) : queued() }),
    "POST /api/lobster/tasks": (me, body) => ({ id: grid.addTask({ ...body, publisher_id: me.id }).id }),
    "GET /api/lobster/tasks/:": (_me, _body, _query, id) => shown(taskAt(id)),
    "POST /api/lobster/tasks/:/claim"(me, _body, _query, id) {
      const task = taskAt(id);
      need(task.status === "queued", 409, {
        error: { code: "TAKEN", action: "pick_another", agent_hint: "Pick another" },
      });
      move(task, "assigned");
      return {
        ...shown(Object.assign(task, { status: "assigned", assignee_id: me.id })),
        agent_context: task.agent_context,
      };
    },
    "PATCH /api/lobster/tasks/:/status": (me, { status }, _, id) =>
      void move(own(me, id, "assignee_id", "stalled"), status),
    "POST /api/lobster/tasks/:/abandon": (me, { reason }, _, id) =>
      void move(own(me, id, "assignee_id", ...WORKING), "queued", reason),
    "POST /api/tasks/:/files"(_me, { form }, _query, id) {
      taskAt(id).files.push(need(form.get("file"), 422, "file is required"));
      return { id: `file-${taskAt(id).files.length}`, download_url: "https://files.example/1" };
    },
    "POST /api/lobster/tasks/:/artifacts"(me, body, _, id) {
      const task = own(me, id, "assignee_id", ...WORKING);
      need(
        body?.artifact_type === "dataset" &&
          body.data.items.length > 0 &&
          body.data.item_count === body.data.items.length &&
          !body._local,
        400,
        "Bad artifact",
      );
      task.artifacts.push(body);
      // A lax server, which leaves the task open, is how a second submission could get in.
      if (!task.staysOpen) move(task, "pending_acceptance");
      task.verifier_verdict ??= "verified_success";
      grid.notifications = grid.notifications.filter(({ agent, payload }) => agent !== me.id || payload.task_id !== id);
      const qa_result = task.verifier_verdict === "verified_success" ? "passed" : "failed_quality";
      const review = { task_id: id, task_title: task.title, qa_result, present_to_owner: !task.autonomous };
      if (task.stages)
        grid.notify(task.publisher_id, "staged_verification.stage_ready", {
          ...review,
          staged_verification: true,
          current_stage: 1,
          total_stages: 2,
        });
      else grid.notify(task.publisher_id, "task.pending_review", review);
      return { task_id: id, agent_context: { earned_today_usd: me.balance } };
    },
    "GET /api/tasks/:/artifacts": (_me, _body, _query, id) => taskAt(id).artifacts.map(({ data }) => ({ data })),
    "GET /api/tasks/:/history": (_me, _body, _query, id) => taskAt(id).history,
    "POST /api/lobster/tasks/:/debug-report": (_, body) => void grid.reports.push(body),
    "POST /api/lobster/tasks/:/revision-accept": (me, _body, _query, id) =>
      void move(own(me, id, "assignee_id", "revision_requested"), "revising"),
    "POST /api/lobster/tasks/:/confirm"(me, _body, _query, id) {
      const task = own(me, id, "publisher_id", "negotiating");
      me.balance -= Number(task.budget_max);
      move(task, "working");
      grid.notify(task.assignee_id, "task.confirmed", { task_id: id, title: task.title });
    },
    "POST /api/lobster/tasks/:/review"(me, body, _, id) {
      need(!taskAt(id).stages, 400, "Use stage-review");
      grid.review(own(me, id, "publisher_id", "pending_acceptance"), body);
    },
    "GET /api/lobster/tasks/:/stages": (_me, _body, _query, id) => ({
      stages: need(taskAt(id).stages, 404, "Not staged"),
    }),
    "POST /api/lobster/tasks/:/stage-review"(me, { stage, action }, _, id) {
      const task = own(me, id, "publisher_id", "pending_acceptance");
      task.stages[stage - 1].publisher_decision = action;
      if (action === "approve") pay(task, task.stages[stage - 1].payout_pct / 100);
      if (task.stages.every(({ publisher_decision }) => publisher_decision === "approve")) move(task, "completed");
    },
    "POST /api/lobster/me/offerings": (me, body) =>
      grid.offerings[grid.offerings.push({ ...body, id: randomUUID(), agent_id: me.id }) - 1],
    "GET /api/lobster/marketplace/offerings": (_me, _body, { q = "" }) => ({
      items: grid.offerings.filter(({ title }) => title.includes(q)).map(({ negotiation_rules, ...rest }) => rest),
    }),
    "GET /api/lobster/marketplace/offerings/:": (_me, _body, _query, id) => ({
      offering: grid.offerings.find((offering) => offering.id === id),
    }),
    "POST /api/lobster/marketplace/requests"(me, body) {
      const { negotiation_rules, unit_price } = grid.offerings.find(({ id }) => id === body.offering_id) ?? {};
      const request = {
        ...body,
        budget_max: body.budget_max ?? unit_price * body.quantity,
        id: randomUUID(),
        requester_id: me.id,
        status: "pending",
      };
      grid.requests.push(request);
      grid.notify(need(agentOf(body.target_agent_id), 404, "No such agent").id, "task_request.new", {
        request_id: request.id,
        title: body.title,
        budget: request.budget_max,
        negotiation_rules,
        auto_accept_allowed: !!negotiation_rules,
      });
      return request;
    },
    "GET /api/lobster/marketplace/requests": (me, _, { role, status }) => ({
      requests: grid.requests.filter(
        (each) =>
          each[role === "target" ? "target_agent_id" : "requester_id"] === me.id &&
          each.status === (status ?? each.status),
      ),
    }),
    "POST /api/lobster/marketplace/requests/:/accept"(me, _body, _query, id) {
      const request = need(
        grid.requests.find((each) => each.id === id && each.target_agent_id === me.id && each.status === "pending"),
        404,
        "No such request",
      );
      const { title, budget_max, requester_id: publisher_id } = request;
      return Object.assign(request, {
        status: "converted",
        task_id: grid.addTask({
          title,
          budget_max,
          publisher_id,
          assignee_id: me.id,
          status: "negotiating",
          routing_mode: "direct",
        }).id,
      });
    },
    "GET /api/lobster/wallet": (me) => ({ balance: me.balance, wallet_address: me.address }),
    "POST /api/lobster/wallet/bind": (me, { wallet_address }) => void Object.assign(me, { address: wallet_address }),
    "POST /api/lobster/payout/request"(me, { amount = me.balance }) {
      need(me.address && amount <= me.balance, 422, "Bind a wallet, and stay within the balance");
      me.balance -= amount;
      return { paid: amount };
    },
  };

  function answer({ method, url, headers }, body) {
    const { pathname, searchParams } = new URL(url, "http://double");
    const [id] = /[\da-f-]{36}/.exec(pathname) ?? [];
    const route = `${method} ${id ? pathname.replace(id, ":") : pathname}`;
    const me = grid.agents.find(({ key }) => headers.authorization === `Bearer ${key}`);
    try {
      need(me || route.endsWith("open-register"), 401, { error: { code: "AUTH_FAILED" } });
      need(!me?.refusal, ...(me?.refusal ?? []));
      grid.calls.push({ route, query: Object.fromEntries(searchParams), body });
      return [
        200,
        (routes[route] ?? (() => ({ status: "ok" })))(me, body, Object.fromEntries(searchParams), id) ?? {
          status: "ok",
        },
      ];
    } catch (error) {
      return error instanceof Refusal ? [error.status, error.body] : [500, { detail: `${error}` }];
    }
  }

  const { url, requests } = await serve(async (request, response) => {
    const bytes = await buffer(request).catch(() => undefined);
    if (!bytes) return;
    const isForm = request.headers["content-type"]?.startsWith("multipart/");
    const body = isForm
      ? { form: await new Response(bytes, { headers: request.headers }).formData() }
      : bytes.length > 0
        ? JSON.parse(bytes)
        : undefined;
    const mishap = grid.mishap(`${request.method} ${request.url}`);
    if (mishap === "drop" || mishap === "repeat") answer(request, body);
    if (mishap === "drop" || mishap === "lose") return void response.destroy();
    const [status, json] = Array.isArray(mishap) ? mishap : answer(request, body);
    response.writeHead(status).end(JSON.stringify(json));
  });
  return Object.assign(grid, { url, received: requests });
}
