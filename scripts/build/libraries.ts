// What is left out of the libraries that we bundle.
import { join } from "node:path";
import type { Plugin } from "rolldown";

/** `yaml` gives Node a CommonJS build with debugging hooks. Its other build is the same parser as plain modules. */
const portableYaml: Plugin = {
  name: "portable-yaml",
  async resolveId(source, importer) {
    if (source !== "yaml") return null;
    const found = await this.resolve("yaml/package.json", importer);
    return found && join(found.id, "../browser/index.js");
  },
};

/** The parser's loader would evaluate any JavaScript that a grammar embeds. Ours embed none, so it refuses instead. */
const inertGrammars: Plugin = {
  name: "inert-grammars",
  transform(code, id) {
    if (!id.endsWith("/web-tree-sitter.js")) return null;
    return code.replace(/^.* = eval\(func\);$/gm, 'throw new Error("A grammar may not embed JavaScript.");');
  },
};

/** With `DEBUG` set, the proxy library would print the proxy's address, password and all. */
const noDebugLog: Plugin = {
  name: "no-debug-log",
  resolveId: (source) => (source === "debug" ? "\0debug" : null),
  load: (id) => (id === "\0debug" ? "module.exports = () => () => {};" : null),
};

/** The socket library would load two native add-ons if it found them. It works without. */
const noSocketAddOns: Plugin = {
  name: "no-socket-add-ons",
  transform: (code, id) => (id.includes("/node_modules/ws/") ? code.replace(/process\.env\.WS_NO_\w+/g, "true") : null),
};

export const LIBRARY_PLUGINS = [noSocketAddOns, portableYaml, noDebugLog, inertGrammars];

/** Variables that libraries read for their own tests and debugging. What they switch on is left out. */
export const LIBRARY_SWITCHES = ["NODE_DEBUG", "TESTING_TAR_FAKE_PLATFORM", "__MINIMATCH_TESTING_PLATFORM__"];
