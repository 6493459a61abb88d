// Everything that is done where a task runs is a script of sh, so that another machine needs only tmux and git.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { CommandError, type Context, oneLine, skillFolder } from "@clawkit/runtime";
import { makePrivateFolder } from "@clawkit/runtime/state";
import { NAME } from "../settings.ts";

export interface Place {
  sshHost?: string;
  socket?: string;
}

/** The only way that a value enters a script. */
export const quote = (value: string) => `'${value.replaceAll("'", String.raw`'\''`)}'`;

/** A path, whose `~` is the home on the machine that runs the script. */
export const pathIn = (path: string) => (/^~(?:\/|$)/.test(path) ? `"$HOME"${quote(path.slice(1))}` : quote(path));

/** Over ssh, an agent's PATH and keys are those of a login. */
export const LOGIN_SHELL = `"\${SHELL:-/bin/sh}" -lc`;

/** Ends a script with an error of ours. */
export const fail = (code: string, message: string, hint: string) =>
  `{ printf '%s\\n' ${quote(JSON.stringify({ code, message, hint }))} >&2; exit 86; }`;

export const enter = (workdir: string) =>
  `cd ${pathIn(workdir)} 2>/dev/null || ${fail("no_workdir", `${workdir} is not a folder.`, "Check --workdir, and whether it was moved or deleted.")}`;

const preamble = ({ socket }: Place) => `
PATH="$PATH:$HOME/.local/bin:$HOME/.npm-global/bin:/opt/homebrew/bin:/usr/local/bin"; export PATH; unset TMUX
temp=\${TMPDIR:-/tmp}; socket=${socket ? pathIn(socket) : `"\${temp%/}/clawdbot-tmux-sockets/clawdbot.sock"`}
t() { tmux -u -S "$socket" "$@"; }`;

export const NEED_TMUX = `command -v tmux >/dev/null || ${fail("no_tmux", "tmux is not installed.", "Install tmux 3.1 or later.")}`;

/** One connection serves all the calls of some seconds, unless its socket's path would be too long. */
function sshArguments(host: string, context: Context): string[] {
  const folder = skillFolder(NAME, context);
  const socket = join(folder, `ssh-${createHash("sha256").update(host).digest("hex").slice(0, 8)}`);
  const shared = /^[\w./-]{1,85}$/.test(socket)
    ? ["ControlMaster=auto", `ControlPath=${socket}`, "ControlPersist=15"]
    : [];
  makePrivateFolder(folder);
  const options = ["BatchMode=yes", "ConnectTimeout=10", "ServerAliveInterval=10", ...shared];
  return [...options.flatMap((option) => ["-o", option]), "-T", host];
}

function failure({ sshHost }: Place, exit: unknown, stderr: string): CommandError {
  const last = stderr.trim().split("\n").at(-1) ?? "";
  if (exit === 86) {
    const problem = JSON.parse(last);
    return new CommandError({ ...problem, message: sshHost ? `On ${sshHost}: ${problem.message}` : problem.message });
  }
  const said =
    exit === "ENOENT" ? "ssh is not installed" : oneLine(last.replace(/\.$/, ""), 300) || "it did not finish";
  if (sshHost && (exit === 255 || typeof exit !== "number"))
    return new CommandError({
      code: "ssh_failed",
      message: `Cannot reach ${sshHost}: ${said}.`,
      hint: `Check that \`ssh ${sshHost} true\` works without asking anything.`,
      retryable: true,
    });
  return new CommandError({
    code: "command_failed",
    message: `A step failed: ${said}.`,
    hint: "Put that right and retry.",
  });
}

/** Gives what the script printed. It travels on stdin, so it may be of any size, and no login shell reads it. */
export function runOn(place: Place, script: string, context: Context, timeoutMs = 60_000): Promise<string> {
  // A login script may print something of its own first.
  const begins = "clawkit-output-begins\n";
  return new Promise((resolve, reject) => {
    const options = { env: context.env, cwd: "/", timeout: timeoutMs, maxBuffer: 2 ** 27 };
    const done = (error: { code?: unknown } | null, stdout: string, stderr: string) =>
      error
        ? reject(failure(place, error.code, stderr))
        : resolve(stdout.slice(stdout.indexOf(begins) + begins.length));
    const child = place.sshHost
      ? execFile("ssh", [...sshArguments(place.sshHost, context), "sh", "-s"], options, done)
      : execFile("/bin/sh", ["-s"], options, done);
    child.stdin?.on("error", () => {}).end(`{ ${preamble(place)}\necho ${begins}${script}\n} </dev/null\n`);
  });
}
