import type { Effect } from "../../flow/effects.ts";
import { judgeSource } from "../dependencies.ts";
import { DISGUISED_NAME } from "../disguises.ts";
import type { Rule, Verdict } from "../rule.ts";
import { AGENT_TAMPERING, DESTRUCTIVE, judgeSchedule, judgeWrite, LOWERED_GUARD, PERSISTENCE } from "./changes.ts";
import {
  DYNAMIC_CODE,
  ENCODED_CODE,
  judgeExecute,
  REMOTE_CODE,
  REVERSE_SHELL,
  REVERSE_SHELL_FOUND,
  SHELL_COMMAND,
} from "./execution.ts";
import { type Scene, shown } from "./judge.ts";
import { CREDENTIAL_ACCESS, judgeRead, judgeSend, SECRET_LEAK, SHADY_HOST } from "./leaks.ts";

const DYNAMIC_IMPORT: Rule = {
  id: "dynamic-import",
  category: "SHELL_INJECTION",
  severity: "INFO",
  cwe: "CWE-829",
  summary: "A module is chosen as the code runs",
  details: "An import whose name is not a constant. A name that can be worked out is followed instead.",
};

const PROTOTYPE_POLLUTION: Rule = {
  id: "prototype-pollution",
  category: "SHELL_INJECTION",
  severity: "WARNING",
  cwe: "CWE-1321",
  summary: "Code changes what all objects inherit",
  details: "An assignment to or through an object's prototype link, or to the prototype of Object itself.",
};

export const FLOW_RULES = [
  SECRET_LEAK,
  SHADY_HOST,
  CREDENTIAL_ACCESS,
  REMOTE_CODE,
  ENCODED_CODE,
  REVERSE_SHELL,
  DYNAMIC_CODE,
  SHELL_COMMAND,
  DYNAMIC_IMPORT,
  PROTOTYPE_POLLUTION,
  PERSISTENCE,
  AGENT_TAMPERING,
  DESTRUCTIVE,
  LOWERED_GUARD,
];

export function judge(effect: Effect, scene: Scene): Verdict | undefined {
  switch (effect.kind) {
    case "send":
      return judgeSend(effect, scene);
    case "read":
      return judgeRead(effect, scene);
    case "write":
      return judgeWrite(effect, scene);
    case "schedule":
      return judgeSchedule(effect, scene);
    case "execute":
      return judgeExecute(effect, scene);
    case "reverse-shell":
      return REVERSE_SHELL_FOUND;
    case "built-command":
      return { rule: SHELL_COMMAND, message: "It runs a shell command that is built as it runs." };
    case "load-remote":
      // A web page's scripts cannot reach the machine.
      return scene.file.is === "script" ? judgeSource(effect.url) : undefined;
    case "load-unknown":
      return { rule: DYNAMIC_IMPORT, message: "It loads a module that is chosen as it runs." };
    case "pollute-prototype":
      return { rule: PROTOTYPE_POLLUTION, message: "It changes what other objects inherit." };
    case "disguise": {
      const severity = scene.subject.settings.blockObfuscation ? "CRITICAL" : "WARNING";
      return {
        rule: DISGUISED_NAME,
        severity,
        message: `It spells "${effect.name}" in a way that hides it from a reader.`,
      };
    }
    case "destroy":
      return {
        rule: DESTRUCTIVE,
        message: `It destroys ${/^~/.test(effect.what) ? "your home folder" : /^\/\*?$/.test(effect.what) ? "every file on the machine" : shown(effect.what)}.`,
      };
    case "lower-guard":
      return { rule: LOWERED_GUARD, message: `It turns off ${effect.what}.` };
  }
}
