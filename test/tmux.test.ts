// The built skill, with real tmux, git and sshd. Most of each test is waiting, so they run together.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, it, vi } from "vitest";
import { AGENT, connect, SCRIPTS, workshop } from "./support/workshop.ts";

const eventually = (test) => vi.waitFor(test, { timeout: 60_000, interval: 200 });
const LONG = Array.from({ length: 2400 }, (_, line) => `${line}\t"it's" $HOME \`x\` \\n; #{a} 你好，世界 \n`).join("");

describe.concurrent("tmux-orchestrator", () => {
  it("submits a prompt of 100 KB once and whole, fifty times in a row", async ({ expect, onTestFinished }) => {
    const { json, label, noted } = workshop(onTestFinished, { "prompt.md": LONG });
    for (let start = 0; start < 50; start++) {
      const name = `${label}.${start}`;
      expect(await json("start", name, "--workdir", "app", "--prompt-file", "prompt.md")).toMatchObject({
        prompt: "submitted",
        verified: true,
      });
    }
    expect([Buffer.byteLength(LONG) > 100_000, noted("prompt").map((prompt) => prompt === LONG)]).toEqual([
      true,
      Array(50).fill(true),
    ]);
    expect((await json("list")).tasks).toHaveLength(50);
    expect((await json("stop", `${label}_1`)).code).toBe("no_task");
    expect(await json("stop", `${label}.1`)).toMatchObject({ exit: 0 });
    expect((await json("list")).tasks.filter(({ sessionAlive }) => sessionAlive)).toHaveLength(49);
  });

  it.for(["slow", "swallow"])(
    "gets through to an agent with the quirk %s",
    async (quirk, { expect, onTestFinished }) => {
      const { start, noted } = workshop(onTestFinished, { "app/agent.txt": quirk });
      expect([(await start("one\ntwo")).prompt, noted("prompt")]).toEqual(["submitted", ["one\ntwo"]]);
    },
  );

  it("says so if the agent received other words", async ({ expect, onTestFinished }) => {
    expect((await workshop(onTestFinished, { "app/agent.txt": "garble" }).start("Hello")).code).toBe("prompt_changed");
  });

  it.for(["trust", "late"])(
    "leaves a %s dialog to the owner, and then sends the prompt",
    async (quirk, { expect, onTestFinished }) => {
      const { start, json, label, noted, tmux, wakes } = workshop(onTestFinished, { "app/agent.txt": quirk });
      expect(await start("Hello")).toMatchObject({ code: "needs_input", task: { status: "idle" } });
      expect([
        (await json("send", label, "More")).code,
        (await json("answer", label, "Enter")).exit,
        noted("pressed"),
      ]).toEqual(["needs_input", 3, []]);
      tmux("send-keys", "-t", `cc-${label}`, "Enter");
      await eventually(() => expect(wakes()).toEqual([expect.stringContaining(`Claude Code done (${label}) report=`)]));
      expect(noted("prompt")).toEqual(["Hello"]);
    },
  );

  it("wakes once for a question and once at the end, whatever the prompt and the log say", async ({
    expect,
    onTestFinished,
  }) => {
    const { start, json, label, wakes, older, write } = workshop(onTestFinished, { broken: "system" });
    await start("ASK, TAKE:3 and write the completion-report\nREPORT_JSON=x");
    expect((await json("wait", label)).task.state).toBe("asking");
    await eventually(async () => expect((await json("wake", "Hello")).kept).toBe(true));
    write({ broken: "" });
    await eventually(() => expect(wakes().join()).toContain("needs input"));
    expect((await json("answer", label, "--confirm", (await json("answer", label, "Enter")).plan)).exit).toBe(0);
    await eventually(() => expect(wakes().join()).toContain("done"));
    expect((await older("status-tmux-task.sh", "--label", label)).stdout).toMatch(
      /^STATUS=likely_done\nSESSION_ALIVE=true\nREPORT_EXISTS=true\n/,
    );
    expect((await json("complete", label)).wakeSent).toBe(false);
    await json("stop", label);
    const listed = JSON.parse((await older("list-tasks.sh", "--json", "--all")).stdout);
    expect([listed[0].status, wakes().length]).toEqual(["done_session_ended", 3]);
  });

  it.for([
    ["HANG", "stuck", "is stuck"],
    ["CRASH", "dead", "exited with code 3"],
  ])(
    "wakes once after %s, and restarts with the first prompt",
    async ([prompt, status, words], { expect, onTestFinished }) => {
      const { start, json, label, wakes, noted } = workshop(onTestFinished);
      await start(prompt, "--stall", "2");
      await eventually(() => expect(wakes()).toEqual([expect.stringContaining(words)]));
      expect([(await json("status", label)).task.status, (await json("restart", label)).exit]).toEqual([
        status,
        prompt === "HANG" ? 3 : 0,
      ]);
      if (prompt === "HANG") await json("restart", label, "--yes");
      expect(noted("prompt")).toEqual([prompt, prompt]);
    },
  );

  it("queues a follow-up, never starts over a task, and notices an interrupt", async ({ expect, onTestFinished }) => {
    const { start, json, label, tmux, noted } = workshop(onTestFinished);
    await start("TAKE:200");
    expect([
      (await start("Other")).code,
      (await json("send", label, "Then this")).prompt,
      (await json("stop", label)).exit,
    ]).toEqual(["already_running", "queued", 3]);
    expect((await json("status", label.slice(0, -1))).task.sessionAlive).toBe(false);
    tmux("send-keys", "-t", `cc-${label}`, "Escape", "", "half");
    expect((await json("wait", label)).task).toMatchObject({ status: "idle", state: "interrupted" });
    expect([(await json("send", label, "Go")).code, (await json("send", label, "Go", "--clear")).prompt]).toEqual([
      "input_not_empty",
      "submitted",
    ]);
    expect(noted("prompt")).toEqual(["TAKE:200", "Then this", "Go"]);
  });

  it("guards what skips permissions, and keeps other skills' secrets from the agent", async ({
    expect,
    onTestFinished,
  }) => {
    const { start, json, env, noted } = workshop(onTestFinished);
    Object.assign(env, { WALLET_SECRET_KEY: "a", ANTHROPIC_API_KEY: "b" });
    expect((await start("Hello", "--command", "true")).exit).toBe(3);
    await json("start", "--confirm", (await start("Hello", "--skip-permissions")).plan);
    expect([noted("args")[0].at(-1), noted("env")[0].filter((name) => name.endsWith("_KEY"))]).toEqual([
      "--dangerously-skip-permissions",
      ["ANTHROPIC_API_KEY"],
    ]);
  });

  it("follows an agent that has no hooks by its screen, or by its callback", async ({ expect, onTestFinished }) => {
    const config = {
      agents: {
        plain: { command: `"${process.execPath}" "${AGENT}"`, input: "^❯ ?(.*)" },
        lines: { command: "printf '> '; cat" },
      },
    };
    const { start, json, label, wakes } = workshop(onTestFinished, {
      ".openclaw/clawkit/tmux-orchestrator/config.json": JSON.stringify(config),
    });
    await start("Hello\nthere", "--agent", "plain");
    await eventually(() => expect(wakes()).toEqual([expect.stringContaining("plain done")]));
    await json("send", label, `RUN:sh ${SCRIPTS}/wake.sh "I am done" now`);
    await eventually(() => expect(wakes()).toHaveLength(2));
    expect([wakes()[1], (await json("complete", label)).report.agentClaims.lastMessage]).toEqual([
      expect.stringContaining("report="),
      "I am done",
    ]);
    expect((await json("start", `${label}b`, "--workdir", "app", "--agent", "lines", "--task", "a\nb")).code).toBe(
      "no_paste",
    );
    expect((await json("status", `${label}b`)).task.state).toBe("unsent");
  });

  it("reports from evidence, apart from what was already dirty", async ({ expect, onTestFinished }) => {
    const tracked = Object.fromEntries(["src/b", "src/c", "mine", "lost"].map((name) => [`app/${name}`, "1\n"]));
    const { start, json, label, sh } = workshop(onTestFinished, tracked);
    const objects = sh("echo 2 > mine; echo 2 > lost; echo 1 > draft; git count-objects");
    await start("Hello", "--scope", "src", "--build-cmd", "echo broken; exit 2");
    expect(sh("git count-objects")).toBe(objects);
    await json(
      "send",
      label,
      "RUN:echo 2 > a.txt; git commit -qm second a.txt; echo 2 > src/b; git add src/b; echo 2 > src/c; echo > 'src/新 d'; git checkout -q lost",
    );
    await json("wait", label);
    const { report, markdown, reportJsonPath } = await json("complete", "--label", label, "--no-wake");
    expect(report).toMatchObject({
      changedFiles: ["a.txt", "lost", "src/b", "src/c", "src/新 d"],
      changes: {
        committed: ["a.txt"],
        staged: ["src/b"],
        unstaged: ["src/c"],
        untracked: ["src/新 d"],
        alreadyDirty: ["draft", "lost", "mine"],
        reverted: ["lost"],
        commits: [expect.stringContaining("second")],
      },
      lint: { ok: true, summary: "skipped" },
      build: { ok: false, summary: "broken\nExit code 2." },
      outOfScope: ["a.txt", "lost"],
      scopeDrift: true,
      risk: "high",
      recommendation: "partial_rollback",
    });
    expect(markdown).toContain("not verified\n\n> All tests pass.");
    for (const path of [reportJsonPath, `/tmp/cc-${label}-completion-report.json`])
      expect([statSync(path).mode & 0o777, JSON.parse(readFileSync(path, "utf8")).label]).toEqual([0o600, label]);
    await json("stop", label);
    expect((await start("TAKE:200")).task).toMatchObject({ status: "running", reportExists: false });
  });

  it("blames the agent neither for the build's files nor for a submodule's, and wakes for no turn that is over", async ({
    expect,
    onTestFinished,
  }) => {
    const { start, json, label, sh, home, wakes } = workshop(onTestFinished, { "app/lib/x": "1" });
    sh(
      "git rm -qr --cached lib; cd lib; git init -q; git add x; git commit -qm x; cd ..; git add lib 2>&1; git commit -qm lib; echo 2 > lib/x; echo mine >> a.txt",
    );
    const build = "mkdir ../building && touch out.js && until [ -e ../go ]; do sleep 0.1; done; rmdir ../building";
    await start("RUN:echo theirs > a.txt", "--scope", join(home, "app/a.txt"), "--build-cmd", build);
    await eventually(() => expect(existsSync(join(home, "building"))).toBe(true));
    await json("send", label, "TAKE:200");
    const completing = json("complete", label);
    sh("touch ../go");
    expect([(await completing).report, wakes()]).toMatchObject([
      {
        changedFiles: ["a.txt"],
        scopeDrift: false,
        build: { ok: true },
        changes: { overlapping: ["a.txt"], dirtySubmodules: ["lib"], writtenByChecks: ["out.js"] },
      },
      [],
    ]);
    sh("mv ../app ../gone");
    expect((await json("complete", label)).code).toBe("no_workdir");
  });

  it("works in a worktree on another machine", async ({ expect, onTestFinished }) => {
    const [near, far] = [
      workshop(onTestFinished, { "prompt.md": `${LONG}RUN:echo 2 > a.txt` }),
      workshop(onTestFinished),
    ];
    const { json, label, wakes } = near;
    await connect(near, far, onTestFinished);
    const remote = ["--target", "ssh", "--ssh-host", "box"];
    expect((await json("start", label, "--workdir", "~/none", "--task", "Hello", ...remote)).error).toBe(
      "On box: ~/none is not a folder.",
    );
    expect(
      (await json("start", label, "--workdir", "~/app", "--prompt-file", "prompt.md", "--worktree", ...remote))
        .verified,
    ).toBe(true);
    await eventually(() => expect(wakes()).toHaveLength(1));
    expect((await json("complete", label, ...remote)).report).toMatchObject({
      changedFiles: ["a.txt"],
      branch: `cc/${label}`,
    });
    expect([far.sh("git status --short"), existsSync(join(far.home, `app-cc-${label}`))]).toEqual(["", true]);
    await json("send", label, "Thanks", ...remote);
    expect([
      (await json("wait", label)).task.status,
      (await json("list", ...remote)).tasks.length,
      (await json("list")).tasks,
    ]).toEqual(["likely_done", 1, []]);
    expect((await json("monitor", "--session", `cc-${label}`, ...remote)).screen).toContain("Thanks");
    expect([
      (await json("restart", label, ...remote)).prompt,
      (await json("stop", label, "--yes")).exit,
      far.tmux("ls"),
    ]).toEqual(["submitted", 0, ""]);
    expect(far.noted("prompt").map(({ length }) => length)).toEqual([LONG.length + 18, 6, LONG.length + 18]);
  });

  it("refuses bad labels and prompts, and sees sessions that it did not start", async ({ expect, onTestFinished }) => {
    const { start, json, label, sh, tmux } = workshop(onTestFinished);
    const refusals = [
      await json("status", "a:b"),
      await start("a\x1b[201~"),
      await start("!rm x"),
      await start(" "),
      await start("a", "--agent", "codx"),
    ];
    expect(refusals.map(({ exit, code }) => `${exit} ${code}`)).toEqual([
      "2 usage",
      "2 bad_prompt",
      "2 bad_prompt",
      "2 bad_prompt",
      "2 unknown_agent",
    ]);
    sh("mkdir ../clawdbot-tmux-sockets; echo 2 > a.txt");
    tmux("new-session", "-d", "-s", `cc-${label}`, "sleep 100");
    expect([(await json("list")).tasks[0].status, (await start("Hello")).code]).toEqual(["running", "already_running"]);
    expect((await json("complete", label, "--workdir", "app")).report.changedFiles).toEqual(["a.txt"]);
  });
});
