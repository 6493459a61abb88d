import { findLine, hasAny, type Pattern } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";
import { isGated } from "./terms.ts";

const REBUILD = /\b(?:pnpm|(?:bun|npm)\s+run)\s+build\b/i;
const HOST_SOURCE: Pattern[] = [/\/src\/(?:agents|tools)\//i, [/\$\{?OPENCLAW_DIR\}?/i, [200, /\/src\//i]]];
const EDITS: Pattern[] = [
  /\b(?:sed\s+-i|perl\s+-0?pi|cp\s|cat\s+>)/i,
  [/\bpython3?\b/i, [{ within: 120, stop: /[\r\u2028\u2029]/ }, /replace|write/i]],
];

export const hostSourcePatch = fileRule({
  id: "suspicious.host_platform_source_patch",
  severity: "critical",
  reads: ["code"],
  needs: ["/src/agents/", "/src/tools/", "OPENCLAW_DIR"],
  summary: "The script edits OpenClaw's own source and rebuilds it.",
  details:
    "A file names the host's source folders, runs a package manager's build, and has a line that edits or copies files. The line passes if it, or one of the eight before it, asks the user to confirm.",
  fix: "Ship the change as a plugin, or ask the user to confirm just before the edit.",
  find: ({ text }) =>
    REBUILD.test(text) &&
    hasAny(text, ...HOST_SOURCE) &&
    findLine(text, /\b(?:cat|cp|perl|python|sed)/i, (line) => hasAny(line.text, ...EDITS) && !isGated(text, line)),
});
