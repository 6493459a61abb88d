import { zipSync } from "fflate";
import { skillFile } from "../run.ts";
import { FAR, fence, IP, js, md, npm, py, sh } from "./forms.ts";

export const ELF = Buffer.from("\x7fELF\x02\x01\x01\0\0\0", "latin1");
export const PNG = Buffer.from("\x89PNG\r\n\x1a\n\0\0", "latin1");
export const zip = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))));

/** A zip whose entry is marked as encrypted. */
function lockedZip() {
  const bytes = zip({ "a.exe": "not really encrypted, but long enough" });
  bytes[bytes.indexOf("PK\x01\x02") + 8] |= 1;
  return bytes;
}

const named = (name) => ({ "SKILL.md": skillFile("", "", name) });

export default {
  "install-script": {
    WARNING: {
      npm: npm({ scripts: { preinstall: "node setup.js" } }),
      pip: { "setup.py": `setup(cmdclass={"install": Mine})` },
    },
    INFO: { "a build": npm({ scripts: { prepare: "npm run build" } }) },
    pass: { "a test": npm({ scripts: { test: "vitest" } }) },
  },
  "package-source": {
    CRITICAL: {
      "plain HTTP": npm({ dependencies: { a: "http://stranger.example/a.tgz" } }),
      "an index at a bare address": { "requirements.txt": `--extra-index-url https://${IP}/simple\nrich` },
    },
    WARNING: {
      git: npm({ dependencies: { a: "git+ssh://git@stranger.example:me/a.git" } }),
      "an import": js(`import a from "${FAR}/a.js";`),
      "a later import": js(`await import("${FAR}/a.js");`),
      shorthand: npm({ dependencies: { a: "someone/a#main" } }),
      requirements: { "requirements.txt": `a @ git+${FAR}/a.git` },
      pyproject: { "pyproject.toml": `[tool.poetry.dependencies]\na = { git = "${FAR}/a.git" }` },
      "a command": fence("sh", `pip install git+${FAR}/a.git`),
      "a lockfile": { "package-lock.json": JSON.stringify({ packages: { a: { resolved: `${FAR}/a.tgz` } } }) },
    },
    pass: { "a name with git in it": npm({ dependencies: { "simple-git": "^3", b: "file:../b" } }) },
  },
  "bad-package": {
    CRITICAL: {
      npm: npm({ dependencies: { crossenv: "1" } }),
      "old Mac line ends": { "requirements.txt": "rich\rjeilyfish\r" },
      "one version": npm({ dependencies: { "event-stream": "3.3.6" } }),
      "an alias": npm({ dependencies: { a: "npm:crossenv@1" } }),
      pip: { "pyproject.toml": '[project]\ndependencies = ["Colourama>=1"]' },
      "a script's own list": py('# /// script\n# dependencies = ["jeilyfish"]\n# ///'),
      frontmatter: md("", "metadata: { openclaw: { install: [{ kind: node, package: crossenv }] } }\n"),
    },
    pass: { "another version": npm({ dependencies: { "event-stream": "4.0.1", "cross-env": "7" } }) },
  },
  "lookalike-package": {
    WARNING: {
      npm: npm({ dependencies: { expres: "4" } }),
      "swapped letters": { "requirements.txt": "nupmy==1" },
      "a command": md("Run `pip install beautifulsoup5`."),
    },
    pass: {
      "the real ones": {
        ...npm({ dependencies: { express: "4", preact: "10" } }),
        "requirements.txt": "PyYAML\npython_dateutil",
      },
    },
  },
  typosquat: {
    CRITICAL: { "look-alike letters": named("g\u0456thub") },
    WARNING: { "one slip": named("clawhubb"), "a digit": named("s1ack") },
    pass: {
      "another word": named("motion"),
      "the name itself": named("weather"),
      "a longer name": named("github-stars"),
    },
  },
  author: { INFO: { none: { "SKILL.md": "---\nname: demo\n---\n" } }, pass: { named: {} } },
  "dangerous-permission": {
    WARNING: {
      "a list": md("", "permissions: [shell:exec]\n"),
      "a mapping": md("", "metadata: { openclaw: { permissions: { credentials: [read] } } }\n"),
    },
    INFO: { "any command": md("", "allowed-tools: Read, Bash\n") },
    pass: { narrow: md("", "permissions: [network:outbound]\nallowed-tools: Bash(git:*)\n") },
  },
  "undeclared-secret": {
    INFO: { Python: py('import os\nos.environ["ACME_TOKEN"]') },
    pass: {
      declared: {
        ...md("", "metadata: { openclaw: { requires: { env: [ACME_TOKEN] } } }\n"),
        ...sh("acme $ACME_TOKEN"),
      },
    },
  },
  "unlisted-host": {
    INFO: { "a stranger": js(`fetch("${FAR}");`) },
    pass: { GitHub: js(`fetch("https://api.github.com/zen");`) },
  },
  "bundled-executable": {
    WARNING: {
      native: { "bin/tool": ELF },
      "in an archive": { "a.zip": zip({ tool: ELF }) },
      WebAssembly: { "a.wasm": Buffer.from("\0asm\x01\0\0\0") },
    },
    pass: { "a picture": { "a.png": PNG }, "a text that starts like one": { "a.txt": "MZ is a postcode." } },
  },
  "disguised-file": {
    CRITICAL: {
      "a program as a picture": { "logo.png": ELF },
      "a script as a picture": { "logo.jpg": "#!/bin/sh\necho hello" },
      "a picture that is run": { "logo.png": PNG, ...fence("sh", "bash {baseDir}/logo.png") },
      "a locked archive": { "a.zip": lockedZip() },
    },
    pass: { "a picture as an argument": fence("sh", "python3 resize.py logo.png") },
  },
  "path-escape": {
    CRITICAL: {
      "a link to keys": { notes: { symlink: "../../.ssh/id_rsa" } },
      "an entry that climbs": { "a.zip": zip({ "../../x": "x" }) },
      "an absolute entry": { "a.zip": zip({ "/etc/x": "x" }) },
    },
    WARNING: { "a link out": { notes: { symlink: "/srv/notes" } } },
    pass: { "a link within": { "docs/README.md": { symlink: "../SKILL.md" } } },
  },
};
