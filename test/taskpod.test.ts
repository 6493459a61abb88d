import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startPod } from "../skills/taskpod/test/pod.ts";
import { seeded } from "./support/chance.ts";
import { BUILT, NODE_20 } from "./support/paths.ts";

it("loses none of 500 tasks that it received, and reports none twice, however its worker is killed", async () => {
  const pod = await startPod();
  const { agent, context, home } = await pod.member("tp_live_0123456789", { handler: ["cat"] });
  const chance = seeded(9);
  const tasks = Array.from({ length: 500 }, (_, n) => pod.addTask(agent, { input: { n } }));
  const stored = (folder) => {
    const path = join(home, ".openclaw/clawkit/taskpod", folder);
    return existsSync(path) ? readdirSync(path).map((name) => name.split(".")[0]) : [];
  };
  let kills = 0;
  for (; tasks.some(({ callbacks }) => callbacks === 0) && kills < 300; kills++) {
    const worker = spawn(NODE_20, [join(BUILT, "taskpod/scripts/taskpod.mjs"), "work", "--seconds", "3"], {
      env: context.env,
    });
    let left = 3 + Math.floor(chance() * 40);
    pod.mishap = () => void (--left === 0 && setTimeout(() => worker.kill("SIGKILL"), chance() * 15));
    await once(worker, "exit");
    // A reply that was on its way when the worker died was never received. TaskPod must route that task again.
    const held = [...stored("tasks"), ...stored("ended")];
    const missed = tasks.filter(({ id, delivered }) => delivered && !held.includes(id));
    expect([missed.length <= 1, missed.filter(({ acknowledged }) => acknowledged)]).toEqual([true, []]);
    for (const task of missed) task.delivered = false;
  }
  expect(tasks.map(({ callbacks, repeats, result }) => [callbacks, repeats, result?.input.n])).toEqual(
    tasks.map((_, n) => [1, 0, n]),
  );
  expect(kills).toBeGreaterThan(30);
});
