import { extname } from "node:path";

/** A scheduler's PATH is short, and the scripts that these replace needed no Node. */
const FIND_NODE =
  'command -v node >/dev/null || for bin in /usr/local/bin /opt/homebrew/bin ~/.volta/bin ~/.nvm/versions/node/*/bin; do PATH="$bin:$PATH"; done';

/** A short script under an older name, which runs the entry beside it with some arguments put first. */
export function launcher(name: string, entry: string, args: readonly string[]): string {
  const unsafe = [name, entry, ...args].find((word) => !/^[\w.=-]+$/.test(word));
  if (unsafe !== undefined) throw new Error(`The alias ${name} has the argument "${unsafe}". Use plain words.`);
  const quoted = args.map((word) => `"${word}"`).join(", ");
  switch (extname(name)) {
    case ".js":
    case ".mjs":
      // A dynamic import works whether Node takes the file for a module or for CommonJS.
      return `#!/usr/bin/env node\n${quoted && `process.argv.splice(2, 0, ${quoted}); `}import("./${entry}");\n`;
    case "":
    case ".sh":
      return `#!/bin/sh\n${FIND_NODE}\nexec node "$(dirname "$0")/${entry}" ${[`--run-as=${name}`, ...args, '"$@"'].join(" ")}\n`;
    case ".py":
      return `#!/usr/bin/env python3\nimport os, sys; os.execvp("node", ["node", os.path.join(os.path.dirname(os.path.abspath(__file__)), "${entry}"), "--run-as=${name}", ${quoted && `${quoted}, `}*sys.argv[1:]])\n`;
    default:
      throw new Error(`The alias ${name} must end in .js, .mjs, .sh or .py, or have no ending.`);
  }
}
