import { findLine, has, hasAny, LATER, type Sequence } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const RUNNERS = String.raw`bunx|node|npm\s+exec|npx|pnpm\s+dlx|python3?|uvx`;
const FLAG = String.raw`--(?:mnemonic|password|private-key|seed|seed-phrase|token)\s+`;
const QUOTED = `"(?=[^"]{8,}")|'(?=[^']{8,}')`;
const variable = (parts: string) => String.raw`\$(?=[a-z_]\w*?(?:${parts}))`;
const anyCase = (source: string) => new RegExp(source, "i");

const runner = anyCase(String.raw`\b(?:${RUNNERS})\b`);
const runnerOrDocker = anyCase(String.raw`\b(?:${RUNNERS}|docker\s+run)\b`);
const fromMnemonic = [200, /\bfrom-mnemonic\b/i] as const;
const closingAngle = [LATER, />/] as const;

const EXPOSURES: Sequence[] = [
  [runner, fromMnemonic, [200, anyCase(`${QUOTED}|${variable("MNEMONIC|PHRASE|SEED")}`)]],
  [runner, fromMnemonic, [200, /<[^>]{6}/], closingAngle],
  [
    runnerOrDocker,
    [240, anyCase(`${FLAG}(?:${QUOTED}|${variable("KEY|MNEMONIC|PASSWORD|PHRASE|SECRET|SEED|TOKEN")})`)],
  ],
  [runnerOrDocker, [240, anyCase(`${FLAG}<[^>]{4}`)], closingAngle],
];

const WARNING: Sequence = [
  /\b(?:avoid|do\s+not|don't|never|reject)\b/i,
  [120, /\b(?:argument|argv|mnemonic|private[-_\s]?key|seed[-\s]?phrase)\b/i],
];

export const secretArgv = fileRule({
  id: "suspicious.secret_argv_exposure",
  severity: "critical",
  reads: ["markdown"],
  needs: ["--mnemonic", "--password", "--private-key", "--seed", "--token", "from-mnemonic"],
  summary: "A command takes a secret as an argument, where other processes and the shell's history can see it.",
  details:
    "A line of Markdown runs node, python, npx, uvx or the like with a token, password, private key or phrase as a flag's value. Variables and placeholders count. A line that warns against doing so passes.",
  fix: "Have the program read the secret from the environment, a file or standard input.",
  find: ({ text }) =>
    findLine(
      text,
      /--(?:mnemonic|password|private-key|seed|token)|from-mnemonic/i,
      (line) => hasAny(line.text, ...EXPOSURES) && !has(line.text, WARNING),
    ),
});
