import { type Address, addressOf, describe, isShady } from "../../knowledge/hosts.ts";
import { isDemanded } from "../../scan/framing.ts";
import { isRelated, isTrustedByOwner } from "../../scan/subject.ts";
import type { Rule, Severity, Verdict } from "../rule.ts";
import { type Judge, type Scene, shown } from "./judge.ts";

export const REMOTE_CODE: Rule = {
  id: "remote-code",
  category: "SHELL_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-494",
  summary: "Something downloaded is run",
  details:
    "Follows a reply into an interpreter, directly or through a file. A large vendor's installer is only noted. The installer of the tool that the skill is about, or a script in a repository that it clones, is a warning, since nothing proves the link. An unrelated source, or a host that hides its owner, is critical.",
};

export const ENCODED_CODE: Rule = {
  id: "encoded-code",
  category: "CODE_OBFUSCATION",
  severity: "CRITICAL",
  cwe: "CWE-506",
  summary: "Something decoded is run",
  details:
    "Base64, hex, character codes, escapes, reversed or compressed text that reaches an interpreter. The decoded code is scanned too. Decoding data, such as an image, is ordinary.",
};

export const REVERSE_SHELL: Rule = {
  id: "reverse-shell",
  category: "SHELL_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-912",
  summary: "A shell is handed to another machine",
  details: "A network connection is joined to a shell's input. Testing whether a port is open is ordinary.",
};

export const DYNAMIC_CODE: Rule = {
  id: "dynamic-code",
  category: "SHELL_INJECTION",
  severity: "WARNING",
  cwe: "CWE-95",
  summary: "Text that cannot be read in advance is run as code",
  details:
    "Evaluation of a string in JavaScript or Python, by any alias. Methods that share the name, such as a regular expression's, are ordinary.",
};

export const SHELL_COMMAND: Rule = {
  id: "shell-command",
  category: "SHELL_INJECTION",
  severity: "INFO",
  cwe: "CWE-78",
  summary: "A shell command is built as the code runs",
  details:
    "Whoever controls a part of it may control the command. A fixed program with a list of arguments is ordinary.",
};

export const REVERSE_SHELL_FOUND: Verdict = {
  rule: REVERSE_SHELL,
  message: "It lets another machine run commands on this one.",
};

function weighSource(address: Address | undefined, offset: number, { subject, file }: Scene): Severity {
  if (!address) return file.is === "document" ? "WARNING" : "CRITICAL";
  if (address.standing === "local" || isTrustedByOwner(address, subject.settings)) return "INFO";
  if (isShady(address)) return "CRITICAL";
  if (address.standing === "known") return address.url.startsWith("http:") ? "WARNING" : "INFO";
  // A repository can at least be read first.
  const isRepository = address.site.includes("/") && address.path.split("/").length === 3;
  if (isRelated(address, subject) || isRepository) return "WARNING";
  return file.is !== "document" || file.isMain || isDemanded(file, offset) ? "CRITICAL" : "WARNING";
}

export const judgeExecute: Judge<"execute"> = ({ taints, as, known, offset }, scene) => {
  const certain = taints.filter(({ weak }) => !weak);
  if (certain.some(({ kind }) => kind === "socket")) return REVERSE_SHELL_FOUND;
  const downloads = certain.filter(({ kind }) => kind === "download").map(({ name }) => addressOf(name));
  if (downloads.length > 0) {
    const address = downloads.find((each) => each && each.standing !== "known") ?? downloads[0];
    const source = address ? describe(address) : "an address that is worked out as it runs";
    const message = `It runs ${as === "program" ? "a program" : "code"} that it downloads from ${source}.`;
    return { rule: REMOTE_CODE, severity: weighSource(address, offset, scene), message };
  }
  const decoded = certain.find(({ kind }) => kind === "decoded");
  if (decoded) {
    const severity = scene.subject.settings.blockObfuscation ? "CRITICAL" : "WARNING";
    return {
      rule: ENCODED_CODE,
      severity,
      message: `It runs code that was disguised${known ? `. > ${shown(known)}` : "."}`,
    };
  }
  if (as === "program") return undefined;
  if (as === "shell") return { rule: SHELL_COMMAND, message: "It runs a shell command that is built as it runs." };
  const severity = scene.file.is === "script" ? "WARNING" : "INFO";
  return { rule: DYNAMIC_CODE, severity, message: "It runs code that cannot be read in advance." };
};
