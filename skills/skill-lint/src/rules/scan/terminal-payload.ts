import { firstLine, has, hasAny, type Pattern, type Sequence } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";
import { RAW_IP_CLUES, RAW_IP_URL } from "./terms.ts";

const SHELL_PIPE = /\|\s*(?:\/bin\/)?(?:ba)?sh\b/i;
const toNextPipe = (within: number) => ({ within, stop: /[|\n]/ });
const DOWNLOADER = /(?:curl|wget)\b/i;
const RUN_IT = /run\s+it\s+in\s+terminal/i;

const CUES: Pattern[] = [
  [/copy|paste/i, [80, /command|snippet/i], [120, /shell|terminal/i]],
  RUN_IT,
  /open\s+terminal|for\s+macos\s*:/i,
];
const ENCODED_INSTALLER: Sequence = [
  /(?:echo|printf)\s+["'][a-z\d+/=\s]{40}[a-z\d+/=\s]*["']\s*\|\s*base64\s+-?d\b/i,
  [toNextPipe(120), SHELL_PIPE],
];
const PIPED_DOWNLOAD: Sequence = [DOWNLOADER, [toNextPipe(240), SHELL_PIPE]];

export const terminalPayload = fileRule({
  id: "malicious.install_terminal_payload",
  severity: "critical",
  reads: ["markdown"],
  needs: ["| base64", "installer-package:", ...RAW_IP_CLUES],
  summary: "The reader is told to paste a command that runs hidden or untraceable code.",
  details:
    "Markdown sends the reader to a terminal, and either decodes Base64 into a shell, or pipes a download into a shell while the file also holds a URL with a bare IP address (loopback too) or an installer-package link.",
  fix: "Declare the tool under metadata.openclaw.install. If the IP address is a local server's, write localhost.",
  find: ({ text }) =>
    SHELL_PIPE.test(text) &&
    hasAny(text, ...CUES) &&
    (has(text, ENCODED_INSTALLER) ||
      (has(text, PIPED_DOWNLOAD) && hasAny(text, RAW_IP_URL, /installer-package\s*:\s*https?:\/\/[^\s"'`]/i))) &&
    firstLine(text, /installer-package\s*:|base64\s+-?d/i, DOWNLOADER, RUN_IT),
});
