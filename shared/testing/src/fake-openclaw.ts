import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeTree } from "./scratch.ts";

const SCRIPT = `#!/bin/sh
case " $(cat "$HOME/broken" 2>/dev/null) " in *" $1 "*) echo "gateway closed" >&2; exit 1;; esac
{ printf '%s\\037' "$@"; printf '\\036'; } >> "$HOME/openclaw.log"
`;

/**
 * Puts an `openclaw` in a home's `bin` that only notes what it is asked, and fails for the commands that the file
 * `broken` names. It gives a function that lists the arguments of each call.
 */
export function fakeOpenClaw(home: string): () => string[][] {
  chmodSync(join(writeTree(home, { "bin/openclaw": SCRIPT }), "bin/openclaw"), 0o755);
  const log = join(home, "openclaw.log");
  return () =>
    (existsSync(log) ? readFileSync(log, "utf8") : "")
      .split("\x1e")
      .slice(0, -1)
      .map((call) => call.split("\x1f").slice(0, -1));
}
