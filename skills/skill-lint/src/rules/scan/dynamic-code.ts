import { findLine } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const EVALUATION = /(?<![\w.$])eval\s*\(|new\s+Function\s*\(|\bloader\.exec_module\s*\(/;

export const dynamicCode = fileRule({
  id: "suspicious.dynamic_code_execution",
  severity: "critical",
  reads: ["code"],
  needs: ["eval", "new Function", "exec_module"].map((callee) => `${callee}(`),
  summary: "The code runs text as code.",
  details:
    "A line calls eval, the Function constructor or Python's exec_module. Comments count. A method named eval passes, as does a line that mentions the unsafe-eval policy.",
  fix: "Parse the data instead of running it, and import modules by name.",
  find: ({ text }) => findLine(text, EVALUATION, (line) => !/\bunsafe-eval\b/i.test(line.text)),
});
