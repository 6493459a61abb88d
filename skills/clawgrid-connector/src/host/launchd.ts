// On macOS, where cron needs Full Disk Access.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CommandError, type Context, homeFolder, oneLine, writeFileAtomic } from "@clawkit/runtime";
import { changeTo } from "./change.ts";
import type { Job } from "./scheduler.ts";

const labelOf = (name: string) => `ai.clawgrid.${name}`;

function xmlOf(value: unknown): string {
  if (typeof value === "number") return `<integer>${value}</integer>`;
  if (typeof value === "string")
    return `<string>${value.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)}</string>`;
  if (Array.isArray(value)) return `<array>${value.map(xmlOf).join("")}</array>`;
  return `<dict>\n${Object.entries(Object(value))
    .map(([key, each]) => `<key>${key}</key>${xmlOf(each)}\n`)
    .join("")}</dict>`;
}

function plistFor({ name, argv, env, log, when }: Job): string {
  const times =
    "hours" in when
      ? { StartCalendarInterval: when.hours.map((Hour) => ({ Hour, Minute: 0 })) }
      : { StartInterval: when.minutes * 60 };
  const job = {
    Label: labelOf(name),
    ProgramArguments: argv,
    EnvironmentVariables: env,
    StandardOutPath: log,
    StandardErrorPath: log,
    ...times,
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">${xmlOf(job)}</plist>\n`;
}

/** It gives what went wrong, if anything did. */
function launchctl(args: string[], { env }: Context): Promise<string | undefined> {
  return new Promise((resolve) =>
    execFile("launchctl", [...args], { env, timeout: 30_000 }, (error, _, stderr) =>
      resolve(error ? stderr.trim() || error.message : undefined),
    ),
  );
}

export function planLaunchd(jobs: Job[], context: Context) {
  const folder = join(homeFolder(context), "Library/LaunchAgents");
  const pathOf = (name: string) => join(folder, `${labelOf(name)}.plist`);
  const present = ["heartbeat", "summary"].filter((name) => existsSync(pathOf(name)));
  const domain = `gui/${process.getuid?.()}`;
  return changeTo(
    folder,
    present.map((name) => readFileSync(pathOf(name), "utf8")),
    jobs.map(plistFor),
    async () => {
      for (const name of present) {
        await launchctl(["bootout", `${domain}/${labelOf(name)}`], context);
        rmSync(pathOf(name));
      }
      mkdirSync(folder, { recursive: true });
      for (const job of jobs) {
        writeFileAtomic(pathOf(job.name), plistFor(job), 0o644);
        const failure = await launchctl(["bootstrap", domain, pathOf(job.name)], context);
        if (!failure) continue;
        rmSync(pathOf(job.name));
        throw new CommandError({
          code: "scheduler_failed",
          message: `launchd did not load ${labelOf(job.name)}: ${oneLine(failure)}.`,
          hint: "Run this again from the owner's own login.",
        });
      }
    },
  );
}
