import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import type { Program } from "@clawkit/runtime";
import { rolldown } from "rolldown";
import { ROOT } from "../workspace.ts";
import { LIBRARY_PLUGINS, LIBRARY_SWITCHES } from "./libraries.ts";
import { thirdPartyNotices } from "./notices.ts";
import { siblingFiles } from "./siblings.ts";
import { compiledValidators } from "./validators.ts";

/**
 * Each file costs a millisecond at start-up, and the bundler would make one of every small shared module. So all that
 * `--help` needs is one chunk, and all that a skill's `src/engine.ts` imports is another.
 */
const CHUNKS = [
  { name: "commands", test: /\/src\/(?:skill\.ts$|commands\/)|\/runtime\/src\/main\.ts$/, priority: 1 },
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
  const borrowed: string[] = [];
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
    plugins: [compiledValidators(program), siblingFiles(borrowed), ...LIBRARY_PLUGINS],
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
  const modules = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  writeFileSync(notices, thirdPartyNotices([...modules, ...borrowed]));
}
