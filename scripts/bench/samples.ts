import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../workspace.ts";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const SKILL = read("skills/skill-lint/SKILL.md");

function write(folder: string, files: Record<string, string>): string {
  for (const [path, text] of Object.entries({ "SKILL.md": SKILL, ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Skills of an ordinary size, made from this repository's own prose and code. */
export function writeOrdinarySkills(folder: string, count: number): string {
  const files = {
    "references/commands.md": read("docs/rules.md").slice(0, 8000),
    "references/waivers.md": read("skills/skill-lint/references/waivers.md"),
    "scripts/skill-lint.mjs": read("shared/runtime/src/argv.ts") + read("cli/src/diagnose.ts"),
    "scripts/check.sh": read(".ci/run").repeat(10),
  };
  for (let index = 0; index < count; index++) {
    // Each gets an outline of its own, as unrelated skills have.
    const outline = [...index.toString(2)].map((bit) => (bit === "1" ? "## Topic\n" : "Some text.\n")).join("");
    write(join(folder, `skill-${index}`), { ...files, "SKILL.md": SKILL.replace("# skill-lint\n", outline) });
  }
  return folder;
}

const oneLine = (unit: string) => unit.repeat(Math.floor((10 * 1024 * 1024) / unit.length));
const ALIASES = Array.from({ length: 30 }, (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`);

/** Skills that are built to stall a linter. Each function writes one and returns its folder. */
export const HOSTILE_SKILLS: Record<string, (folder: string) => string> = {
  "10 MiB line of code, full of clues": (folder) =>
    write(folder, { "a.js": oneLine('child_process a.exec( readFile( fetch( process.env.A curl base64 api_key= "x ') }),
  "10 MiB line of Markdown, full of clues": (folder) =>
    write(folder, {
      "a.md": oneLine("node --token copy command curl | sh http://1 rm -rf /x /etc/ a=${ ask the user "),
    }),
  "YAML alias bomb": (folder) => write(folder, { "SKILL.md": `---\na0: &a0 x\n${ALIASES.join("\n")}\n---\n` }),
  "Symbolic link loop": (folder) => {
    symlinkSync(".", join(write(folder, {}), "loop"));
    return folder;
  },
};
