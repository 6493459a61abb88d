import { cpSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratch, under, writeTree } from "@clawkit/testing";
import { expect, it } from "vitest";
import { FAR, js, py, ts } from "../skills/skill-vettr/test/cases/forms.ts";
import { zip } from "../skills/skill-vettr/test/cases/supply.ts";
import { CONFIG, GOOD, HARMFUL, skillFile } from "../skills/skill-vettr/test/run.ts";
import { exec } from "./support/exec.ts";
import { configure, startHost } from "./support/host.ts";
import { BUILT, CLAWKIT, NODE_20, OPENCLAW } from "./support/paths.ts";

async function vet(cwd, ...args) {
  const { exit, stdout } = await exec(NODE_20, [CLAWKIT, "vet", ...args, "--json"], { cwd, env: { HOME: cwd } });
  return { ...JSON.parse(stdout), exit };
}

it("blocks none of OpenClaw's bundled skills, and none of ours", async () => {
  const { exit, skills } = await vet(scratch(), join(dirname(OPENCLAW), "skills"), BUILT);
  expect([exit, skills.length > 52]).toEqual([0, true]);
});

it("has every part that it loads on demand, copied alone, on Node 20", async () => {
  const forms = [
    HARMFUL,
    js(`eval(await (await fetch("${FAR}")).text())`),
    ts("eval(a as string)"),
    { "a.tsx": "eval(<a/>)" },
    py("exec(a)"),
    { "a.zip": zip(HARMFUL) },
    { "pyproject.toml": 'dependencies = ["nupmy"]' },
  ];
  const many = Array.from({ length: 140 }, (_, index) =>
    under(`many/${index}`, { ...GOOD, ...forms[index % forms.length] }),
  );
  const cwd = scratch(Object.assign({}, ...many));
  cpSync(join(BUILT, "skill-vettr"), join(cwd, "a é"), { recursive: true });
  const { stdout, stderr } = await exec(NODE_20, [join(cwd, "a é/scripts/skill-vettr.mjs"), "vet", "--json", "many"], {
    cwd,
    env: { HOME: cwd },
  });
  const { summary, skills } = JSON.parse(stdout);
  expect([summary, skills.flatMap(({ unread }) => unread), stderr]).toEqual([
    { BLOCK: 60, REVIEW: 80, INSTALL: 0 },
    [],
    "",
  ]);
});

it("takes `clawkit vet` for the skill's own commands too", async () => {
  expect(await vet(scratch(under(".openclaw/skills/a", HARMFUL)), "audit")).toMatchObject({
    exit: 1,
    summary: { BLOCK: 1 },
  });
});

it("makes the real OpenClaw refuse a harmful skill and accept a good one", async () => {
  const host = await startHost();
  const named = (name, files) => under(name, { ...files, "SKILL.md": skillFile("Keep notes.", "", name) });
  writeTree(host.home, {
    ...named("good", GOOD),
    ...named("bad", HARMFUL),
    ...named("doubtful", js("eval(a)")),
    ...named("later", GOOD),
  });
  const install = (name, ...flags) =>
    host.openclaw("skills", "install", join(host.home, name), ...flags).then(
      () => "installed",
      (error) => error.message,
    );

  expect(await host.clawkit("policy")).toMatchObject({
    action: "printed",
    config: { security: { installPolicy: { enabled: true } } },
  });
  expect(await host.clawkit("policy", "--apply")).toMatchObject({ exit: 0, action: "applied" });
  expect(await install("bad", "--force")).toContain("downloads from stranger.example");
  expect(await install("good")).toBe("installed");
  expect(await install("doubtful")).toContain("cannot be read in advance");
  expect(await install("doubtful", "--acknowledge-install-policy-warning")).toBe("installed");
  expect(await host.clawkit("install", "skill-vettr")).toMatchObject({
    exit: 1,
    next_step: expect.stringContaining("--force"),
  });
  expect(await host.clawkit("install", "skill-vettr", "--force")).toMatchObject({ exit: 0 });

  writeTree(host.home, { [CONFIG]: "{" });
  expect(await install("later")).toContain("could not vet this");
  expect(["bad", "later"].filter((name) => existsSync(join(host.workspace, name)))).toEqual([]);
  expect(await host.clawkit("policy", "--remove")).toMatchObject({ exit: 0 });
  expect(await install("later")).toBe("installed");
});

it("leaves someone else's install policy alone", async () => {
  const host = await startHost();
  const installPolicy = { enabled: true, exec: { source: "exec", command: "/bin/true" } };
  configure(host, (config) => Object.assign(config, { security: { installPolicy } }));
  expect([(await host.clawkit("policy", "--apply")).code, (await host.clawkit("policy", "--remove")).code]).toEqual([
    "already_exists",
    "already_exists",
  ]);
});

it("vets what the real clawhub published", async () => {
  const host = await startHost();
  await host.logIn();
  writeTree(host.home, under("demo-notes", HARMFUL));
  await host.clawhub("skill", "publish", join(host.home, "demo-notes"), "--version", "1.0.0");
  expect(await host.clawkit("skill-vettr", "vet-clawhub", "demo-notes")).toMatchObject({
    exit: 1,
    skills: [{ recommendation: "BLOCK" }],
  });
});
