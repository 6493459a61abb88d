// A home with a project, a stand-in for Claude Code, and a tmux server of its own.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { userInfo } from "node:os";
import { join } from "node:path";
import { fakeOpenClaw, scratch, writeTree } from "@clawkit/testing";
import { exec } from "./exec.ts";
import { BUILT, NODE_20, ROOT } from "./paths.ts";

export const SCRIPTS = join(BUILT, "tmux-orchestrator/scripts");
export const AGENT = join(ROOT, "skills/tmux-orchestrator/test/agent.mjs");
const GIT = "[user]\nname = Test\nemail = test@example.com\n";

export function workshop(cleanUp, files = {}) {
  const home = scratch(
    {
      "app/a.txt": "a\n",
      ".gitconfig": GIT,
      ".local/bin/claude": `#!/bin/sh\nexec "${process.execPath}" "${AGENT}" "$@"\n`,
      "bin/node": { symlink: NODE_20 },
      ...files,
    },
    cleanUp,
  );
  chmodSync(join(home, ".local/bin/claude"), 0o755);
  const env = { HOME: home, TMPDIR: home, PATH: `${home}/bin:/usr/bin:/bin`, LANG: "C.UTF-8" };
  const sh = (line) => execFileSync("sh", ["-c", line], { cwd: join(home, "app"), env, encoding: "utf8" });
  const tmux = (...args) =>
    spawnSync("tmux", ["-S", join(home, "clawdbot-tmux-sockets/clawdbot.sock"), ...args], { env, encoding: "utf8" })
      .stdout;
  // Reports are copied to /tmp, which all tests share.
  const label = `t${randomBytes(4).toString("hex")}`;
  const calls = fakeOpenClaw(home);
  sh("git init -q && git add . && git commit -qm first");
  cleanUp(() => {
    const locks = join(home, ".openclaw/clawkit/tmux-orchestrator/watcher/locks");
    for (const name of existsSync(locks) ? readdirSync(locks) : []) spawnSync("kill", ["-9", name.split(".")[1]]);
    tmux("kill-server");
    for (const name of readdirSync("/tmp").filter((each) => each.startsWith(`cc-${label}`))) rmSync(join("/tmp", name));
  });

  const json = async (...args) => {
    const { exit, stdout } = await exec(NODE_20, [join(SCRIPTS, "tmux-orchestrator.mjs"), ...args, "--json"], {
      cwd: home,
      env,
    });
    return { ...JSON.parse(stdout), exit };
  };
  const noted = (field) =>
    readFileSync(join(home, "agent.jsonl"), "utf8")
      .trim()
      .split("\n")
      .flatMap((line) => [JSON.parse(line)[field]].filter(Boolean));
  return {
    home,
    env,
    label,
    sh,
    tmux,
    json,
    noted,
    write: (tree) => writeTree(home, tree),
    start: (task, ...more) => json("start", label, "--workdir", "app", "--task", task, ...more),
    older: (script, ...args) => exec("sh", [join(SCRIPTS, script), ...args], { cwd: home, env }),
    /** The first line of each wake. */
    wakes: () => calls().flatMap((call) => call[3].split("\n\n").map((text) => text.split("\n")[0])),
  };
}

/** A real sshd on loopback, where `near` reaches the home of `far` as the host `box`. */
export async function connect(near, far, cleanUp) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const at = (name) => join(far.home, name);
  for (const name of ["host_key", "user_key"])
    execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", at(name)]);
  far.write({
    ".profile": 'PATH="$HOME/.local/bin:$PATH"\n',
    sshd_config: `ListenAddress 127.0.0.1:${port}\nHostKey ${at("host_key")}\nAuthorizedKeysFile ${at("user_key.pub")}\nStrictModes no\nPidFile none\nUsePAM no\nSetEnv HOME=${far.home}\nForceCommand echo Welcome; HOME=${far.home} TMPDIR=${far.home} SHELL=/bin/sh sh -c "$SSH_ORIGINAL_COMMAND"\n`,
  });
  near.write({
    ssh_config: `Host box\nHostName 127.0.0.1\nPort ${port}\nUser ${userInfo().username}\nIdentityFile ${at("user_key")}\nStrictHostKeyChecking no\nUserKnownHostsFile /dev/null\nLogLevel ERROR\n`,
    "bin/ssh": `#!/bin/sh\nexec /usr/bin/ssh -F "${near.home}/ssh_config" "$@"\n`,
  });
  chmodSync(join(near.home, "bin/ssh"), 0o755);
  if (process.getuid() === 0) mkdirSync("/run/sshd", { recursive: true });
  const sshd = spawn("/usr/sbin/sshd", ["-D", "-e", "-f", at("sshd_config")]);
  cleanUp(() => void sshd.kill());
  await once(sshd.stderr, "data");
  sshd.stderr.resume();
}
