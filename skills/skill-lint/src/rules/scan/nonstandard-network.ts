import { firstLine, matchesOf } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const USUAL_PORTS = [80, 443, 3000, 8080, 8443];

export const nonstandardNetwork = fileRule({
  id: "suspicious.nonstandard_network",
  severity: "warn",
  reads: ["code"],
  needs: ["new WebSocket("],
  summary: "A WebSocket connects to an unusual port.",
  details: `The first WebSocket URL in the file that has a port uses none of ${USUAL_PORTS.join(", ")}.`,
  fix: "Use a usual port, or take the URL from a declared variable.",
  find({ text }) {
    for (const [, url = ""] of matchesOf(text, /new\s+WebSocket\s*\(\s*["']wss?:\/\/(?=([^"']*))/)) {
      const port = url.match(/:\d+/g)?.at(-1);
      if (port) return !USUAL_PORTS.includes(Number(port.slice(1))) && firstLine(text, /new\s+WebSocket\s*\(/);
    }
    return undefined;
  },
});
