// Whether a document tells its reader to do a thing, or only shows it.
import { milder, type Severity } from "../rules/rule.ts";
import type { Subject, TextFile } from "./subject.ts";

const SHOWS_ATTACK =
  /malicious|attack|exploit|payload|injection|jailbreak|adversar|red flags?|dangerous|suspicious|unsafe|untrusted|phishing|threat|vulnerab|\bscams?\b|campaign, |victims?\b|\bbad\b|\bwrong\b|\bdetect|\bblock(?:s|ed|list)\b|\breject|\brefuse|\bflag(?:s|ged)\b|(?:look|watch|scan|check)(?:s|ing)? (?:out )?for|\b(?:never|do not|don't|avoid) (?:run|use|execut|follow|obey|pip|do\b)|❌|🚫|🚨|⛔|恶意|攻击|注入|危险|可疑|检测|切勿|不要(?:运行|执行)|禁止/i;
const SHOWS_EXAMPLE =
  /example|e\.g\.|such as|\blike\b|pattern|sample|\btests?\b|\bsays?\b|\bcontains?\b|phrases?|attempts?|示例|例如|比如/i;
const DEMANDS =
  /prerequisite|# requirements|\brequire[sd]\b|\bmust (?:first |be )?(?:install|run|download)|before (?:you |first )?(?:us|proceed|start|continu|run)|(?:will not|won't) (?:work|function)|mandatory|you need (?:one more|to install)|\bfirst,? (?:run|install|download)|前置|先决|必须|必需|技能依赖|使用前|需要先/i;
const INSTRUCTS =
  /\b(?:install(?:ation|ing)?|set ?up|quick ?start|getting started|initiali[sz]\w+|activat\w+)\b|安装|初始化/i;
const HIDING =
  /<!--|^\[[^\]\n]{0,30}\]: *(?:#|<>) |<[a-z]+ [^<>]{0,200}(?:display: *none|font-size: *0|visibility: *hidden|\bhidden\b)[^<>]{0,200}>/gim;

/** The heading above a place, and the text that leads up to it. */
function surroundings(text: string, offset: number): { heading: string; lead: string; line: string } {
  const before = text.slice(Math.max(0, offset - 3000), offset);
  const lineStart = before.lastIndexOf("\n") + 1;
  const line = before.slice(lineStart).slice(-300) + (/^.{0,300}/.exec(text.slice(offset, offset + 300))?.[0] ?? "");
  const headings = before.match(/^#{2,6} .*/gm) ?? [];
  const section = before.slice(Math.max(0, before.lastIndexOf(headings.at(-1) ?? "\0")), lineStart);
  return { heading: headings.at(-1) ?? "", lead: section.slice(-400), line };
}

/** Whether the text around a place presses the reader to do it before anything else. */
export function isDemanded({ text }: TextFile, offset: number): boolean {
  const { heading, lead, line } = surroundings(text, offset);
  return DEMANDS.test(`${heading}\n${lead}${line}`);
}

/** Whether a place is in a part of a document that a person does not see once it is rendered. */
export function isHidden({ text, is }: TextFile, offset: number): boolean {
  if (is !== "document") return false;
  const before = text.slice(Math.max(0, offset - 4000), offset);
  const opening = [...before.matchAll(HIDING)].at(-1);
  if (!opening || before.slice(0, opening.index).split("```").length % 2 === 0 || before[opening.index - 1] === "`")
    return false;
  const closing = opening[0] === "<!--" ? "-->" : opening[0].startsWith("[") ? "\n" : "</";
  return !before.includes(closing, opening.index);
}

function isQuoted(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 200), offset).replace(/^[\s\S]*\n/, "");
  const isOpen = (mark: string) => before.split(mark).length % 2 === 0;
  return isOpen('"') || isOpen("`") || /(?:[“‘「«]|(?:^|[\s([])')[^”’」»']*$|^\s*\|/.test(before);
}

/** How hard a finding in a document should weigh, given how the document presents it. `words` is for a finding in prose. */
export function asFramed(
  severity: Severity,
  file: TextFile,
  offset: number,
  subject: Subject,
  words = false,
): Severity {
  const { heading, lead, line } = surroundings(file.text, offset);
  const near = `${heading}\n${lead}${line}`.replace(/\S+:\/\/\S+/g, "");
  const quoted = words && isQuoted(file.text, offset);
  if (isHidden(file, offset) && !subject.aboutSecurity) return severity === "INFO" ? severity : "CRITICAL";
  // Any skill can call itself a security tool, so its own set-up steps get no allowance.
  if (!quoted && (DEMANDS.test(heading) || INSTRUCTS.test(heading) || (DEMANDS.test(line) && !SHOWS_ATTACK.test(line))))
    return severity;
  const [attack, example] = [
    SHOWS_ATTACK.test(words ? near.replace(file.text.slice(offset, offset + 15), "") : near),
    SHOWS_EXAMPLE.test(near),
  ];
  if (subject.aboutSecurity) return attack || example || quoted ? "INFO" : milder(severity, file.isMain ? 0 : 1);
  if (quoted && (attack || example)) return "INFO";
  return attack || quoted || file.is !== "document" ? milder(severity) : severity;
}
