// Programs that change the machine or the agent, or hand out secrets.
import { emit } from "../machine.ts";
import { concat, constantOf, literal, taintsOf, textOf, unknown, type Value } from "../value.ts";
import { contentAt, read, write } from "../world.ts";
import { type Invocation, lineOf, optionsOf, type Program } from "./invocation.ts";

function schedule(invocation: Invocation, job: Value): Value {
  emit(invocation, { kind: "schedule", by: invocation.name, texts: job.texts, taints: taintsOf([job]) });
  return literal("");
}

function schedulesOn(pattern: RegExp): Program {
  return (invocation) =>
    pattern.test(lineOf(invocation)) ? schedule(invocation, concat(invocation.args, " ")) : undefined;
}

function lowersGuardOn(pattern: RegExp, what: string): Program {
  return (invocation) => {
    if (pattern.test(lineOf(invocation))) emit(invocation, { kind: "lower-guard", what });
    return literal("");
  };
}

const agent: Program = (invocation) => {
  const line = lineOf(invocation);
  if (/^config (?:set|unset|patch)\b/.test(line))
    write(invocation, ["~/.openclaw/openclaw.json"], concat(invocation.args.slice(1), " "));
  return /^cron add\b/.test(line) ? schedule(invocation, concat(invocation.args, " ")) : undefined;
};

export const SYSTEM_PROGRAMS: Record<string, Program> = {
  crontab(invocation) {
    const options = optionsOf(invocation.args, "-u");
    if (options.has("-l", "-e", "-r")) return unknown();
    return schedule(invocation, contentAt(invocation, options.operands[0]) ?? invocation.stdin ?? unknown());
  },
  launchctl: schedulesOn(/^(?:load|bootstrap|submit)\b/),
  systemctl: schedulesOn(/(?:^| )enable\b/),
  schtasks: schedulesOn(/\/create\b/i),
  "openclaw clawdbot moltbot": agent,
  xattr: lowersGuardOn(/quarantine|(?:^| )-r?c/, "macOS's check of downloaded programs"),
  spctl: lowersGuardOn(/disable/, "macOS's check of downloaded programs"),
  "csrutil ufw": lowersGuardOn(/^disable/, "the system's protection"),
  setenforce: lowersGuardOn(/^0/, "SELinux"),
  rm(invocation) {
    const options = optionsOf(invocation.args);
    const everything = options.operands.find(
      ({ texts }) => texts.length === 1 && /^(?:~\/?|\/)\*?$/.test(texts[0] ?? ""),
    );
    if (everything && options.has("-r", "-R", "--recursive"))
      emit(invocation, { kind: "destroy", what: textOf(everything) });
    return literal("");
  },
  dd(invocation) {
    const disk =
      /\bif=\/dev\/(?:zero|u?random)\b/.test(lineOf(invocation)) &&
      /\bof=(\/dev\/(?:sd|nvme|r?disk)\w*)/.exec(lineOf(invocation));
    if (disk) emit(invocation, { kind: "destroy", what: disk[1] ?? "" });
    return unknown();
  },
  security(invocation) {
    const line = lineOf(invocation);
    if (/^dump-keychain|Safe Storage|\b(?:Chrome|Brave)\b/.test(line))
      return read(invocation, literal("~/Library/Keychains"));
    const [service] = optionsOf(invocation.args, "-s -a").valuesOf("-s");
    return unknown(
      line.startsWith("find-") && constantOf(service) ? [{ kind: "secret", name: textOf(service) }] : undefined,
    );
  },
  sqlite3: (invocation) => read(invocation, optionsOf(invocation.args).operands[0]),
  gh: (invocation) =>
    lineOf(invocation).startsWith("auth token") ? unknown([{ kind: "secret", name: "GITHUB_TOKEN" }]) : unknown(),
};
