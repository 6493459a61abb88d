import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";

export type SarifLevel = "error" | "warning" | "note";

interface Log {
  tool: string;
  rules: { id: string; summary: string; details: string; help: string; level: SarifLevel; tags?: string[] }[];
  results: {
    ruleId: string;
    level: SarifLevel;
    message: string;
    file: string;
    line: number;
    snippet?: string;
    fingerprints?: Record<string, string>;
    /** Why the result is suppressed, if it is. */
    waiver?: string;
  }[];
  /** What kept the run from being complete. */
  errors: string[];
}

/** SARIF 2.1.0, for code scanning. */
export function sarifLog({ tool, rules, results, errors }: Log): string {
  const run = {
    tool: {
      driver: {
        name: tool,
        rules: rules.map(({ id, summary, details, help, level, tags }) => ({
          id,
          shortDescription: { text: summary },
          fullDescription: { text: details },
          help: { text: help },
          defaultConfiguration: { level },
          properties: tags && { tags },
        })),
      },
    },
    invocations: [
      {
        executionSuccessful: errors.length === 0,
        toolExecutionNotifications: errors.map((text) => ({ level: "error", message: { text } })),
      },
    ],
    results: results.map(({ ruleId, level, message, file, line, snippet, fingerprints, waiver }) => ({
      ruleId,
      ruleIndex: rules.findIndex(({ id }) => id === ruleId),
      level,
      message: { text: message },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: uriOf(file) },
            region: { startLine: line, ...(snippet && { snippet: { text: snippet } }) },
          },
        },
      ],
      partialFingerprints: fingerprints,
      suppressions: waiver && [{ kind: "external", justification: waiver }],
    })),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return JSON.stringify(log, null, 2);
}

/** A path as a code host wants it: relative to the working folder, where it is inside that. */
export function workingPath(path: string): string {
  const inside = isAbsolute(path) ? relative(".", path) : path;
  return (inside.startsWith(`..${sep}`) ? path : inside).replaceAll(sep, "/");
}

function uriOf(path: string): string {
  return isAbsolute(path) ? pathToFileURL(path).href : path.split("/").map(encodeURIComponent).join("/");
}
