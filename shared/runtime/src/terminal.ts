import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { usageError } from "./errors.ts";

/** Asks the person at this process's terminal, and shows nothing of what they type. */
export function askHidden(question: string): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: nowhere, terminal: true, historySize: 0 });
  process.stderr.write(question);
  return new Promise((resolve, reject) => {
    lines.once("line", (line) => {
      resolve(line);
      lines.close();
    });
    lines.once("close", () => {
      process.stderr.write("\n");
      reject(usageError("cancelled", "Nothing was typed.", "Run the command again."));
    });
  });
}
