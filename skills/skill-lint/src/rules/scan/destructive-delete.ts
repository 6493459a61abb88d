import { around, endOf, findLine, type Line, matchesOf, matchFrom } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";
import { isGated } from "./terms.ts";

const REMOVAL = /\brm\s+-([a-z]+)\s+(["']?)(?=[/~$])/i;
const PROTECTED =
  /^(?:\/(?:Applications|etc|Library|opt|usr)|(?:~|\$HOME|\$\{HOME\}|\/root|\/(?:home|Users)\/[^/]+)\/\.openclaw)\//i;
const CLEANUP_HEADING = /(?:^|\n)[^\S\n]{0,3}#{1,4}\s*(?:clean ?up|delete generated files|remove|uninstall)\b/i;

export const destructiveDelete = fileRule({
  id: "suspicious.destructive_delete_command",
  severity: "warn",
  reads: ["markdown"],
  needs: [".openclaw/", "/Applications/", "/etc/", "/Library/", "/opt/", "/usr/"],
  summary: "A command force-deletes a system or OpenClaw folder without asking.",
  details:
    "Markdown removes, recursively and by force, a path in a system folder or in OpenClaw's home. It passes if the user is asked within the eight lines before, or if it removes the skill's own files under an Uninstall or Cleanup heading.",
  fix: "Tell the agent to ask the user for confirmation first.",
  find: ({ text }, { slug }) =>
    findLine(
      text,
      /\brm\s+-/i,
      (line) => deletesProtected(line.text) && !isGated(text, line) && !isOwnCleanup(text, line, slug),
    ),
});

function deletesProtected(line: string): boolean {
  for (const match of matchesOf(line, REMOVAL)) {
    const [, written = "", quote = ""] = match;
    const flags = written.toLowerCase();
    if (!flags.includes("r") || flags.indexOf("r") > flags.lastIndexOf("f")) continue;
    const stop = matchFrom(line, /[\s"'`;|&)]|$/, endOf(match));
    if (PROTECTED.test(line.slice(endOf(match), stop?.index)) && (!quote || stop?.[0] === quote)) return true;
  }
  return false;
}

function isOwnCleanup(text: string, line: Line, slug: string): boolean {
  const command = line.text;
  return (
    command.includes(".openclaw/") &&
    !/`|\$\(|\/\.\.(?:\/|$)/.test(command) &&
    ((slug !== "" && command.toLowerCase().includes(slug)) ||
      /\.openclaw\/(?:cache|config|data|logs|state|tmp)\/[^\s"'`;|&)/]/i.test(command)) &&
    CLEANUP_HEADING.test(around(text, line, 10))
  );
}
