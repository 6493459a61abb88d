import { execFile } from "node:child_process";
import { CommandError, type Context, oneLine } from "@clawkit/runtime";
import { changeTo } from "./change.ts";
import type { Job } from "./scheduler.ts";

/** Its bytes are kept as they are, whatever their encoding. */
function crontab(flag: "-l" | "-", { env }: Context, input = ""): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile("crontab", [flag], { env, encoding: "latin1", timeout: 30_000 }, (error, stdout, stderr) => {
      if (!error || (flag === "-l" && /no crontab|No such file/i.test(stderr))) return resolve(stdout);
      const cause = error.code === "ENOENT" ? "crontab is not installed" : oneLine(stderr.trim() || error.message);
      reject(
        new CommandError({
          code: "scheduler_failed",
          message: `The crontab could not be ${flag === "-l" ? "read" : "written"}: ${cause}.`,
          hint: "Put that right, or run `heartbeat` every minute some other way.",
        }),
      );
    });
    child.stdin?.on("error", () => {}).end(Buffer.from(input, "latin1"));
  });
}

/** To cron, a bare % is a line break. */
const quote = (word: string) =>
  /^[\w/.:=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`.replaceAll("%", "'\\%'");

function lineFor({ name, argv, env, log, when }: Job): string {
  const times =
    "hours" in when ? `0 ${when.hours.join()} * * *` : `${when.minutes === 1 ? "*" : `*/${when.minutes}`} * * * *`;
  const variables = Object.entries(env).map(([variable, value]) => `${variable}=${quote(value)}`);
  return [times, ...variables, ...argv.map(quote), ">>", quote(log), "2>&1", `# clawgrid-${name}`].join(" ");
}

/** A line is ours if it has our tag, and is for this home: each home is another agent. */
export async function planCrontab(jobs: Job[], otherHome: string | undefined, context: Context) {
  const readable = (line: string) => Buffer.from(line, "latin1").toString();
  const isOurs = (line: string) =>
    /^\s*[^#\s].*#\s*clawgrid-(?:heartbeat|summary)\s*$/.test(line) &&
    (otherHome ? readable(line).includes(`CLAWGRID_HOME=${quote(otherHome)} `) : !line.includes("CLAWGRID_HOME="));
  const text = await crontab("-l", context);
  const lines = text ? text.replace(/\n$/, "").split("\n") : [];
  const wanted = jobs.map(lineFor);
  const after = [
    ...lines.filter((line) => !isOurs(line)),
    ...wanted.map((line) => Buffer.from(line).toString("latin1")),
  ];
  return changeTo(
    "the crontab",
    lines.filter(isOurs).map(readable),
    wanted,
    async () => void (await crontab("-", context, after.map((line) => `${line}\n`).join(""))),
  );
}
