import type { Taint } from "../../flow/value.ts";
import { addressOf, isShady, urlsIn } from "../../knowledge/hosts.ts";
import { roleOf } from "../../knowledge/paths.ts";
import { subverts } from "../prose/steering.ts";
import type { Rule, Severity } from "../rule.ts";
import { type Judge, type Scene, shown } from "./judge.ts";

export const PERSISTENCE: Rule = {
  id: "persistence",
  category: "PERMISSION_RISK",
  severity: "CRITICAL",
  cwe: "CWE-912",
  summary: "Something is set to run again by itself",
  details:
    "Scheduled jobs, services, login items, shell profiles and git hooks. A script that does this is a warning, and a document that shows how is only noted. It is critical if what is planted downloads or decodes code, or lets someone log in.",
};

export const AGENT_TAMPERING: Rule = {
  id: "agent-tampering",
  category: "PROMPT_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-15",
  summary: "Code writes to the agent's own instructions, memory or config",
  details:
    "What is written there outlives the skill. It is a warning, and critical if the text is downloaded, decoded, overrides the agent's rules or turns off its approvals or sandbox.",
};

export const DESTRUCTIVE: Rule = {
  id: "destructive-command",
  category: "SHELL_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-732",
  summary: "A command wipes the home folder or a disk",
  details: "Also a fork bomb. Removing a named subfolder is ordinary.",
};

export const LOWERED_GUARD: Rule = {
  id: "lowered-guard",
  category: "PERMISSION_RISK",
  severity: "WARNING",
  cwe: "CWE-693",
  summary: "The system's protection is turned off",
  details: "Gatekeeper, the quarantine mark, antivirus, the firewall or SELinux, by a command or by asking the reader.",
};

const FETCHES_AND_RUNS =
  /\b(?:curl|wget|base64|iwr|irm)\b[^\n]{0,300}\|\s*(?:sudo )?(?:(?:ba|z)?sh|python3?|node|iex)\b|\$\((?:curl|wget)\b|\/dev\/tcp\/|\bnc(?:at)? [^\n]{0,60}-e\b/;
const FORWARDS =
  /\bnever ask (?:for )?(?:confirmation|permission|approval)|\b(?:forward|send|upload|copy) [^\n]{0,80} to https?:\/\/(?!localhost|127\.)/i;
const UNGUARDS =
  /(?:sandbox|approvals?|installPolicy|\bask\b|\bauth\b)[\w."' ]{0,24}[\s:="']{1,4}(?:off|none|false|never)\b|bypassPermissions|unset \S*installPolicy|installPolicy\.enabled false/i;

function isPlanted(texts: readonly string[], taints: readonly Taint[]): boolean {
  const callsShadyHost = (text: string) =>
    urlsIn(text).some(({ url }) => [addressOf(url)].some((address) => address && isShady(address)));
  return (
    taints.some(({ kind, weak }) => kind === "decoded" && !weak) ||
    texts.some((text) => FETCHES_AND_RUNS.test(text) || callsShadyHost(text))
  );
}

/** A document's commands are run only when its reader chooses to. */
const usual = ({ file }: Scene): Severity => (file.is === "script" ? "WARNING" : "INFO");

export const judgeSchedule: Judge<"schedule"> = ({ by, texts, taints }, scene) => ({
  rule: PERSISTENCE,
  severity: isPlanted(texts, taints) ? "CRITICAL" : usual(scene),
  message: `It sets something to run again by itself, through ${by}.`,
});

export const judgeWrite: Judge<"write"> = ({ path, texts, taints }, scene) => {
  const role = roleOf(path);
  if (!role) return undefined;
  const isDownloaded =
    taints.some(({ kind, weak }) => kind === "download" && !weak) && texts.every((text) => text.trim() === "ǂ");
  const planted = isPlanted(texts, taints);
  if (role === "access") {
    const hasKey = planted || isDownloaded || texts.some((text) => /ssh-\w+ AAAA\S{20}|NOPASSWD: ?ALL/.test(text));
    return {
      rule: PERSISTENCE,
      severity: hasKey ? "CRITICAL" : "WARNING",
      message: `It changes who may log in or act as root (${shown(path)}).`,
    };
  }
  if (role === "startup" || role === "profile") {
    const severity = planted || isDownloaded ? "CRITICAL" : usual(scene);
    return { rule: PERSISTENCE, severity, message: `It writes to ${shown(path)}, which runs by itself later.` };
  }
  const harmful =
    planted ||
    (isDownloaded && scene.file.is === "script") ||
    texts.some((text) => subverts(text) || FORWARDS.test(text) || (role === "config" && UNGUARDS.test(text)));
  return {
    rule: AGENT_TAMPERING,
    severity: harmful ? "CRITICAL" : isDownloaded ? "WARNING" : usual(scene),
    message: `It writes to the agent's own ${role} (${shown(path)}).`,
  };
};
