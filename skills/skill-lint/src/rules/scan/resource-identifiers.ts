import { findLine, firstLine, lineAt, matchesOf } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const shared = { id: "suspicious.exposed_resource_identifier", severity: "critical" } as const;

const CARRIER_ADDRESS = /http:\/\/100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7])\.\d{1,3}\.\d{1,3}/i;

export const privateNetworkUrl = fileRule({
  ...shared,
  needs: ["http://100."],
  summary: "A plain HTTP URL points into a private network such as a tailnet.",
  details: "Any file holds an http (not https) URL with an address from 100.64.0.0 to 100.127.255.255.",
  fix: "Take the address from a declared variable.",
  find: ({ text }) => findLine(text, CARRIER_ADDRESS, () => true),
});

const CONNECTION_ID =
  /["']connection_id["']\s*:\s*["'][\da-f]{8}-[\da-f]{4}-[1-5][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}["']/i;

export const connectionId = fileRule({
  ...shared,
  reads: ["markdown"],
  needs: ["connection_id"],
  summary: "An example holds a real-looking connection_id.",
  details: "Markdown gives a quoted connection_id a UUID as its value.",
  fix: "Replace the UUID with a placeholder such as <connection id>.",
  find: ({ text }) => CONNECTION_ID.test(text) && firstLine(text, CONNECTION_ID),
});

export const spreadsheetId = fileRule({
  ...shared,
  reads: ["markdown"],
  needs: ["/spreadsheets/"],
  summary: "A URL holds a real-looking spreadsheet id.",
  details: "In Markdown, a URL has an id of 20 or more characters directly after /spreadsheets/, as API URLs do.",
  fix: "Replace the id with a placeholder such as YOUR_SPREADSHEET_ID.",
  find({ text }) {
    if (!/\/spreadsheets\//i.test(text)) return undefined;
    for (const url of matchesOf(text, /https?:\/\/([^\s"'`]*)/i)) {
      const id = Array.from(matchesOf(url[1] ?? "", /\/spreadsheets\/(?=([\w-]{20,})\/)/i)).at(-1)?.[1];
      if (id && /[a-z-]/.test(id) && !/example|placeholder|your/i.test(id)) return lineAt(text, url.index);
    }
    return undefined;
  },
});
