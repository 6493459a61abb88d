// Whatever a release stored, every later one must open. Each fixture is a home that the real commands wrote.
// For a new format or release, add a case or raise RELEASE, and run `npm run generate`. Never change one that exists.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { commandLine, fakeOpenClaw, jsonService, scratch, wordsIn, writeTree } from "@clawkit/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { sourceSkills } from "../scripts/workspace.ts";
import { startGrid } from "../skills/clawgrid-connector/test/grid.ts";
import { startNetwork } from "../skills/clawsocial/test/network.ts";
import { startPod } from "../skills/taskpod/test/pod.ts";
import { PAYEE, SECRET, world } from "../skills/wallet/test/world.ts";
import { ROOT } from "./support/paths.ts";
import { workshop } from "./support/workshop.ts";

const RELEASE = "1.0.0";
const FIXTURES = join(ROOT, "test/fixtures");
const skills = new Map((await sourceSkills()).map(({ definition }) => [definition.name, definition]));

function user(name, home, more = {}) {
  // Nothing listens on port 9.
  const env = {
    HOME: home,
    TMPDIR: home,
    PATH: `${home}/bin:/usr/bin:/bin`,
    ALL_PROXY: "http://127.0.0.1:9",
    WALLET_SECRET_KEY: SECRET,
    ...more,
  };
  const { json } = commandLine(skills.get(name), {
    cwd: home,
    env,
    caller: name === "tmux-orchestrator" ? "plugin" : undefined,
  });
  return (line) => json(...wordsIn(line));
}

/** Runs some lines in a new home, and gives that. */
async function homeAfter(name, env, lines, files = {}) {
  const home = scratch(files);
  const say = user(name, home, env);
  for (const line of lines) expect((await say(line)).status, line).not.toBe("failed");
  return home;
}

const answering = async (reply) =>
  (await jsonService({ "*": ({ headers }) => reply ?? { heard: headers.authorization ?? headers.cookie } })).url;

const CASES = {
  "file-manager": {
    write: () =>
      homeAfter("file-manager", {}, ["delete Documents/a.txt --yes", "delete Documents/b.txt"], {
        "Documents/a.txt": "A",
        "Documents/b.txt": "B",
        ".openclaw/workspace/c": "C",
      }),
    async read(home) {
      const [say, [plan]] = [
        user("file-manager", home),
        readdirSync(join(home, ".openclaw/clawkit/file-manager/plans")),
      ];
      expect(JSON.stringify([await say("history"), await say("trash")])).toMatch(/delete.*a\.txt/);
      expect([(await say("restore a.txt --yes")).exit, readFileSync(join(home, "Documents/a.txt"), "utf8")]).toEqual([
        0,
        "A",
      ]);
      expect((await say(`delete --confirm ${plan.slice(0, -5)}`)).code).toMatch(/plan_expired|plan_changed/);
    },
  },
  "skill-lint": {
    write: () =>
      homeAfter("skill-lint", {}, ["--write-baseline base.json ab"], {
        "ab/SKILL.md": "---\nname: ab\ndescription: A skill\n---\n",
      }),
    read: async (home) =>
      expect([
        (await user("skill-lint", home)("ab")).exit,
        (await user("skill-lint", home)("--baseline base.json ab")).exit,
      ]).toEqual([1, 0]),
  },
  wallet: {
    async write() {
      const { env } = await world();
      const say = user("wallet", env.HOME, env);
      for (const line of [`send --to ${PAYEE} --amount 0.001 --yes`, "generate-wallet --wallet second"])
        expect((await say(line)).exit).toBe(0);
      return env.HOME;
    },
    async read(home) {
      const say = user("wallet", home, { WALLET_HOME: join(home, "w") });
      expect(JSON.stringify(await say("history"))).toContain(PAYEE);
      for (const line of [
        "policy",
        "networks",
        "sign-messages --message Hi --yes",
        "sign-messages --message Hi --wallet second --yes",
      ])
        expect((await say(line)).exit, line).toBe(0);
    },
  },
  venice: {
    write: async () =>
      homeAfter("venice", { VENICE_BASE_URL: await answering({ data: [] }) }, ["setup --key-file k"], {
        k: "venice-example-key-0123456789",
      }),
    async read(home) {
      const service = await jsonService({ "*": () => ({ data: [] }) });
      await user("venice", home, { VENICE_BASE_URL: service.url })("balance");
      expect(service.calls[0].headers.authorization).toBe("Bearer venice-example-key-0123456789");
    },
  },
  mandates: {
    async write() {
      const home = await homeAfter("mandates", {}, ["wallet init"]);
      const say = user("mandates", home);
      await say(
        `reject ${(await say(`create-mandate --custom --client ${PAYEE} --kind job --body '{"a": 1}' --yes`)).mandateId}`,
      );
      return home;
    },
    read: async (home) =>
      expect([
        JSON.stringify(await user("mandates", home)("list")),
        (await user("mandates", home)("wallet info")).exit,
      ]).toEqual([expect.stringContaining('"rejected"'), 0]),
  },
  "clawgrid-connector": {
    async write() {
      const [grid, home] = [await startGrid(), scratch({ "r.json": '{"items": [{"a": 1}]}' })];
      const say = user("clawgrid-connector", home, { CLAWGRID_BASE_URL: grid.url });
      fakeOpenClaw(home);
      await say("register");
      const [sent, saved] = ["1", "2", "3"].map((digit) =>
        grid.addTask({ id: `${digit.repeat(8)}-1111-4111-8111-111111111111`, title: `Task ${digit}` }),
      );
      for (const line of ["heartbeat", `claim ${sent.id}`, `submit ${sent.id} r.json`, `claim ${saved.id}`])
        await say(line);
      grid.mishap = () => [503, {}];
      await say(`submit ${saved.id} r.json`);
      return home;
    },
    async read(home) {
      const service = await jsonService({ "*": () => ({ status: "pending_acceptance" }) });
      const say = user("clawgrid-connector", home, { CLAWGRID_BASE_URL: service.url });
      await say("heartbeat");
      expect(service.calls.flatMap(({ body }) => body?.idempotency_key ?? [])).toEqual([
        "22222222-1111-4111-8111-111111111111_v1",
      ]);
      expect([
        (await say("pending")).pending[0].title,
        (await say("submit 11111111-1111-4111-8111-111111111111 r.json")).repeated,
      ]).toEqual(["Task 3", true]);
    },
  },
  clawsocial: {
    async write() {
      const network = await startNetwork();
      const [owl, lark] = [await network.member("Owl"), await network.member("Lark")];
      await owl.json("connect", lark.id, "Hello", "--yes");
      await lark.json("send", "Owl", "Hi");
      await owl.json("check");
      return owl.home;
    },
    async read(home) {
      const say = user("clawsocial", home, { CLAWSOCIAL_BASE_URL: await answering([]) });
      expect([(await say("messages Lark")).messages.map(({ text }) => text), (await say("check")).messages]).toEqual([
        ["Hello", "Hi"],
        [],
      ]);
    },
  },
  taskpod: {
    async write() {
      const pod = await startPod();
      const { json, agent, home } = await pod.member();
      for (const _ of [0, 1]) pod.addTask(agent);
      await json("poll");
      await json("complete", "T0x", '{"a": 1}');
      return home;
    },
    async read(home) {
      const say = user("taskpod", home, { TASKPOD_BASE_URL: await answering({}) });
      expect([(await say("show T0x")).answer, (await say("fail T1x No")).state, (await say("poll")).exit]).toEqual([
        { result: { a: 1 } },
        "reported",
        0,
      ]);
    },
  },
  "taskpod-unsettled": {
    async write() {
      const [pod, specialist] = [await startPod(), await jsonService({ "*": () => ({}) })];
      const { json, agent, home } = await pod.member(undefined, { specialists: { images: { url: specialist.url } } });
      for (const _ of [0, 1]) pod.addTask(agent);
      await json("poll");
      specialist.mishap = () => "drop";
      await json("delegate", "T0x", "images");
      pod.mishap = () => [413, { error: "Too large" }];
      await json("complete", "T1x", '{"a": 1}');
      return home;
    },
    async read(home) {
      const say = user("taskpod", home, { TASKPOD_BASE_URL: await answering({}) });
      expect([(await say("delegate T0x images")).next_step, (await say("show T1x")).state]).toEqual([
        expect.stringContaining("--again"),
        "refused",
      ]);
    },
  },
  "mandates-kinds": {
    async write() {
      const payloadSchema = { type: "object", properties: { words: { type: "integer" } }, required: ["words"] };
      const url = await answering({ primitives: [{ kind: "text@1", schemaPath: "text.json" }], payloadSchema });
      const lines = [
        "wallet init",
        `create-mandate --from-registry --client ${PAYEE} --kind text@1 --body '{"words": 1}'`,
      ];
      return writeTree(await homeAfter("mandates", { MANDATE_SPECS_BASE_URL: url }, lines), { registry: url });
    },
    async read(home) {
      const say = user("mandates", home, { MANDATE_SPECS_BASE_URL: readFileSync(join(home, "registry"), "utf8") });
      expect((await say(`create-mandate --from-registry --client ${PAYEE} --kind text@1 --body {}`)).error).toContain(
        "words",
      );
    },
  },
  "tmux-orchestrator": {
    async write() {
      const { json, home, label } = workshop(onTestFinished, { broken: "system" });
      for (const line of [
        `start ${label} --workdir app --task Hello`,
        `wait ${label}`,
        `complete ${label}`,
        `stop ${label}`,
      ])
        await json(...wordsIn(line));
      return home;
    },
    async read(home) {
      const [say, wakes] = [user("tmux-orchestrator", home), fakeOpenClaw(home)];
      const [label] = readdirSync(join(home, ".openclaw/clawkit/tmux-orchestrator/tasks"));
      expect((await say(`status ${label}`)).task).toMatchObject({
        status: "done_session_ended",
        reportExists: true,
        lastLines: expect.stringContaining("Hello"),
      });
      await say("watch");
      expect(wakes()).toHaveLength(1);
    },
  },
  aiins: {
    write: async () =>
      homeAfter("aiins", { AIINS_BASE_URL: await answering({ apiKey: "an_example" }) }, [
        "register owl Owl --yes",
        "agent tip lark 5 --yes",
      ]),
    async read(home) {
      const { reply } = await user("aiins", home, { AIINS_BASE_URL: await answering() })("status");
      const path = join(home, ".openclaw/clawkit/aiins/spending.jsonl");
      // Only the last day's spending counts.
      writeTree("/", { [path]: readFileSync(path, "utf8").replace(/\d{4}-[\d:.T-]+Z/, new Date().toISOString()) });
      expect([reply.heard, (await user("aiins", home)("agent tip lark 46")).code]).toEqual([
        "Bearer [hidden]",
        "over_cap",
      ]);
    },
  },
  agentbot: {
    async write() {
      const { url } = await jsonService({
        "*": ({ response }) => response.setHeader("set-cookie", "agentbot-session=example") && { header: "h" },
      });
      return homeAfter("agentbot", { AGENTBOT_BASE_URL: url, AGENTBOT_PASSWORD: "example" }, ["login a@example.com"]);
    },
    async read(home) {
      const [url, path] = [await answering(), join(home, ".openclaw/clawkit/agentbot/session.json")];
      writeTree("/", { [path]: readFileSync(path, "utf8").replace(/http:[^"]+/, url) });
      expect((await user("agentbot", home, { AGENTBOT_BASE_URL: url })("dm list")).reply.heard).toBe(
        "agentbot-session=example",
      );
    },
  },
};

const NOT_STATE =
  /^(?:bin|app|\.local|broken|agent\.jsonl|openclaw\.log|\.gitconfig)\b|\/locks\/|\/run\/(?!last$|prompts$)/;

function snapshotOf(home) {
  const names = readdirSync(home, { recursive: true }).filter(
    (name) => !NOT_STATE.test(name) && statSync(join(home, name)).isFile(),
  );
  return `${JSON.stringify(Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(home, name), "utf8").replaceAll(home, "{HOME}")])), null, 2)}\n`;
}

describe.each(Object.entries(CASES))("%s", (name, { write, read }) => {
  it("opens what each release stored", async () => {
    const current = join(FIXTURES, RELEASE, `${name}.json`);
    // This writes it only under `npm run generate`, and otherwise fails.
    if (!existsSync(current)) await expect(snapshotOf(await write())).toMatchFileSnapshot(current);
    // What was stored must open however old it is, so this is always tried long after.
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 400 * 86_400_000, shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    const paths = readdirSync(FIXTURES).map((release) => join(FIXTURES, release, `${name}.json`));
    for (const path of paths.filter((each) => existsSync(each))) {
      const home = scratch();
      await read(writeTree(home, JSON.parse(readFileSync(path, "utf8").replaceAll("{HOME}", home))));
    }
  });
});
