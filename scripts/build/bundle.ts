import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Program } from "@clawkit/runtime";
import { type Plugin, rolldown } from "rolldown";
import { ROOT } from "../workspace.ts";
import { thirdPartyNotices } from "./notices.ts";
import { siblingFiles } from "./siblings.ts";
import { compiledValidators } from "./validators.ts";

/** `yaml` gives Node a CommonJS build with debugging hooks. Its other build is the same parser as plain modules. */
const portableYaml: Plugin = {
  name: "portable-yaml",
  async resolveId(source, importer) {
    if (source !== "yaml") return null;
    const found = await this.resolve("yaml/package.json", importer);
    return found && join(found.id, "../browser/index.js");
  },
};

/** Variables that libraries read for their own tests and debugging. What they switch on is left out. */
const LIBRARY_SWITCHES = ["NODE_DEBUG", "TESTING_TAR_FAKE_PLATFORM", "__MINIMATCH_TESTING_PLATFORM__"];

/**
 * Each file costs a millisecond at start-up, and the bundler would make one of every small shared module. So all that
 * `--help` needs is one chunk, and all that a skill's `src/engine.ts` imports is another.
 */
const CHUNKS = [
  { name: "commands", test: /\/src\/(?:skill\.ts$|commands\/)|\/runtime\/src\/cli\.ts$/, priority: 1 },
  { name: "engine", test: /\/src\/engine\.ts$/ },
];

interface Job {
  entry: string;
  program: Program;
  version: string;
  /** Gets the entry as `<name>.mjs`, and its chunks under `lib/`. */
  folder: string;
  /** Where the third-party notices go. */
  notices: string;
}

/** Bundles an entry script into readable modules that need only Node 20. The same source gives the same bytes. */
export async function bundle({ entry, program, version, folder, notices }: Job): Promise<void> {
  const build = await rolldown({
    cwd: ROOT,
    input: { [basename(entry, ".ts")]: entry },
    platform: "node",
    transform: {
      target: "node20",
      define: {
        ...Object.fromEntries(LIBRARY_SWITCHES.map((name) => [`process.env.${name}`, "undefined"])),
        "process.env.CLAWKIT_BUILT_VERSION": JSON.stringify(version),
      },
    },
    // Chunks must not import the entry: loading it starts the program.
    preserveEntrySignatures: "strict",
    plugins: [compiledValidators(program), siblingFiles(), portableYaml],
    // Any warning fails the build, so there must be none that depends on how busy the machine is.
    checks: { bundlerTimings: false },
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  const { output } = await build.write({
    dir: folder,
    entryFileNames: "[name].mjs",
    chunkFileNames: "lib/[name].mjs",
    assetFileNames: "lib/[name][extname]",
    minifyInternalExports: false,
    codeSplitting: { groups: CHUNKS },
    postBanner: ({ facadeModuleId }) => (facadeModuleId === entry ? "#!/usr/bin/env node" : ""),
  });
  await build.close();
  writeFileSync(notices, thirdPartyNotices(output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))));
}
