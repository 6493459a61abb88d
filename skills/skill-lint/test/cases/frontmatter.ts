// Ways to write a SKILL.md, with what the linter reports. The end-to-end tests put each before the real OpenClaw too.
// Unless a case says otherwise, its author means the description "Tide times" and, where it names it, to require `absent`.
import { BODY, skillWith } from "./skill.ts";

const raw = (lines) => `---\n${lines}\n---\n${BODY}`;
const JSON_BLOCK = '{"openclaw": {"requires": {"bins": ["absent"]}}}';
const nested = (lines, key = "openclaw") => skillWith(`metadata:\n  ${key}:\n${lines.replace(/^/gm, "    ")}`);
const REQUIRES = "requires:\n  bins: [absent]";
const GOOD = nested(REQUIRES);

/** `[name, content, findings as "rule:line", options]`. With `fixes`, `--fix` leaves no finding. */
export const FRONTMATTER_CASES = [
  ["nested YAML", GOOD, []],
  ["one-line JSON", skillWith(`metadata: ${JSON_BLOCK}`), []],
  [
    "indented JSON with trailing commas",
    skillWith('metadata:\n  {\n    "openclaw": { "requires": { "bins": ["absent",], }, },\n  }'),
    [],
  ],
  ["JSON5 on one line", skillWith("metadata: { openclaw: { requires: { bins: ['absent'] } } }"), []],
  ["JSON in a string", skillWith(`metadata: '${JSON_BLOCK}'`), []],
  ["JSON in a block", skillWith(`metadata: |\n  ${JSON_BLOCK}`), []],
  ["a brace alone on the key's line", skillWith(`metadata: {\n  ${JSON_BLOCK.slice(1)}`), []],
  ["the legacy clawdbot key", nested(REQUIRES, "clawdbot"), []],
  ["a list as a string", nested("requires:\n  bins: absent, sh"), []],
  ["CRLF", GOOD.replaceAll("\n", "\r\n"), []],
  ["CR", GOOD.replaceAll("\n", "\r"), []],
  ["spaces after the dashes", GOOD.replaceAll("---\n", "--- \t\n"), []],
  ["a folded description", raw("name: demo\ndescription: >\n  Tide\n  times"), []],
  [
    "a long description",
    raw(`name: demo\ndescription: ${"Tide ".repeat(600)}times`),
    [],
    { description: `${"Tide ".repeat(600)}times` },
  ],
  ["other metadata", skillWith("metadata: {author: me}"), []],

  ["a lower-case file name", { "skill.md": GOOD }, ["load.file_name:1"], { fixes: true }],
  ["over the size limit", GOOD + "word ".repeat(52_000), ["load.too_large:1"]],
  [
    "a hard link",
    { "SKILL.md": GOOD, "README.md": { hardLink: "SKILL.md" } },
    ["load.hard_link:1"],
    { localOnly: true },
  ],
  ["UTF-16", Buffer.from(`\ufeff${GOOD}`, "utf16le"), ["publish.skill_file:1", "load.encoding:1"], { fixes: true }],
  ["UTF-16 without a mark", Buffer.from(GOOD, "utf16le"), ["load.encoding:1"], { fixes: true }],
  ["a legacy code page", Buffer.from(GOOD.replace("Tide tables", "Marées"), "latin1"), ["publish.skill_file:10"]],
  ["a byte-order mark", `\ufeff${GOOD}`, ["frontmatter.bom:1"], { fixes: true }],

  ["a blank line first", `\n${skillWith()}`, ["frontmatter.missing:2"], { fixes: true }],
  ["no frontmatter", BODY.trim(), ["frontmatter.missing:1"]],
  ["a title first", `# Demo\n${GOOD}`, ["frontmatter.missing:2"]],
  ["all on one line", `--- name: demo description: Tide times ---${BODY}`, ["frontmatter.missing:1"]],
  ["an indented closing fence", `---\ndescription: Tide times\n ---\n${BODY}`, ["frontmatter.missing:3"]],
  [
    "a no-break space after the dashes",
    skillWith().replace("times\n---", "times\n---\u00a0"),
    ["frontmatter.fence_space:4"],
    { fixes: true },
  ],

  ["a brace in column 1", skillWith(`metadata:\n${JSON_BLOCK}`), ["frontmatter.invalid_yaml:5"], { fixes: true }],
  [
    "JSON lines from column 1",
    skillWith(`metadata:\n{\n  ${JSON_BLOCK.slice(1, -1)}\n}`),
    ["frontmatter.invalid_yaml:5"],
    { fixes: true },
  ],
  ["an unclosed brace", skillWith(`metadata: ${JSON_BLOCK.slice(0, -1)}\nversion: x`), ["frontmatter.invalid_yaml:4"]],
  ["a repeated key", skillWith("name: again"), ["frontmatter.invalid_yaml:4"]],
  ["tabs", skillWith("metadata:\n\topenclaw: {}"), ["frontmatter.invalid_yaml:5"]],
  ["a colon in another key", skillWith("usage: Use when: asked"), ["frontmatter.invalid_yaml:4"], { fixes: true }],
  ["a reserved sign in another key", skillWith("author: @me"), ["frontmatter.invalid_yaml:4"], { fixes: true }],
  ["a stray indent", skillWith("version: 1.0.0\n  author: me"), ["frontmatter.invalid_yaml:5"]],
  ["a list with a comma after it", skillWith("tags: [tides, sea],"), ["frontmatter.invalid_yaml:4"]],
  ["a star in a list", skillWith("tools: [Read, *]"), ["frontmatter.invalid_yaml:4"]],
  ["a reserved sign and a comment", skillWith("author: @me # my handle"), ["frontmatter.invalid_yaml:4"]],
  [
    "a description that runs into the next key",
    raw("name: demo\ndescription: Tides metadata: {}"),
    ["frontmatter.unquoted_text:3"],
    { description: "Tides metadata: {}" },
  ],
  [
    "a description that starts with a quotation",
    raw('name: demo\ndescription: "Tide" times'),
    ["frontmatter.unquoted_text:3"],
    { description: '"Tide" times' },
  ],
  ["an unclosed quote", raw('description: "Tide times\nname: demo'), ["frontmatter.invalid_yaml:2"]],
  [
    "a colon in a description of two lines",
    raw("name: demo\ndescription: Tide: high\n  and low"),
    ["frontmatter.invalid_yaml:3"],
    { fixes: true, description: "Tide: high and low" },
  ],
  [
    "an alias bomb",
    skillWith(
      `a0: &a0 x\n${Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join("\n")}`,
    ),
    ["frontmatter.invalid_yaml:5"],
  ],

  [
    "an unquoted colon",
    raw("name: demo\ndescription: Tide times: high and low"),
    ["frontmatter.unquoted_text:3"],
    { fixes: true, description: "Tide times: high and low" },
  ],
  [
    "a description in bold",
    raw("name: demo\ndescription: **Tide** times"),
    ["frontmatter.unquoted_text:3"],
    { fixes: true, description: "**Tide** times" },
  ],
  [
    "colons in the description and summary",
    raw(`name: demo\ndescription: Tide: times\nsummary: a: b\nmetadata: ${JSON_BLOCK}`),
    ["frontmatter.unquoted_text:3"],
    { fixes: true, description: "Tide: times" },
  ],

  ["no description", raw("name: demo"), ["frontmatter.no_description:2"]],
  ["an empty description", raw("name: demo\ndescription: ''"), ["frontmatter.no_description:3"]],
  ["empty frontmatter", `---\n---\n${BODY}`, ["frontmatter.no_description:2"]],
  [
    "a capitalised key",
    raw("name: demo\nDescription: Tide times"),
    ["frontmatter.no_description:2", "frontmatter.unknown_key:3"],
  ],
  ["no name", raw("description: Tide times"), ["frontmatter.no_name:1"]],
  [
    "a hash in the description",
    raw("name: demo\ndescription: Post to #tides daily"),
    ["frontmatter.altered_text:3"],
    { fixes: true, description: "Post to #tides daily" },
  ],
  [
    "a description that is a tag",
    raw("name: demo\ndescription: !tide times"),
    ["frontmatter.altered_text:3"],
    { fixes: true, description: "!tide times" },
  ],
  [
    "a description that is a mapping",
    raw("name: demo\ndescription:\n  Use when: asked"),
    ["frontmatter.altered_text:3"],
    { description: "Use when: asked" },
  ],

  [
    "flow YAML on the key's line",
    skillWith("metadata: {openclaw: {requires: {bins: [absent]}}}"),
    ["frontmatter.metadata_dropped:4"],
    { fixes: true },
  ],
  [
    "JSON that goes on below",
    skillWith('metadata: {"openclaw": {\n  "requires": {"bins": ["absent"]}\n  }}'),
    ["frontmatter.metadata_dropped:4"],
    { fixes: true },
  ],
  [
    "a comment after JSON",
    skillWith(`metadata: ${JSON_BLOCK} # needed`),
    ["frontmatter.metadata_dropped:4"],
    { fixes: true },
  ],
  [
    "a comment with a colon",
    GOOD.replace("metadata:", "metadata: # see: docs"),
    ["frontmatter.metadata_dropped:4"],
    { fixes: true },
  ],
  ["YAML in a block", GOOD.replace("metadata:", "metadata: |"), ["frontmatter.metadata_dropped:4"]],
  [
    "JSON5 in a string",
    skillWith("metadata: \"{openclaw: {requires: {bins: ['absent']}}}\""),
    ["frontmatter.metadata_not_json:4"],
  ],

  ["the clawdis key", nested(REQUIRES, "clawdis"), ["frontmatter.ignored_block:5"], { fixes: true }],
  [
    "the moltbot key",
    skillWith(`metadata: ${JSON_BLOCK.replace("openclaw", "moltbot")}`),
    ["frontmatter.ignored_block:4"],
    { fixes: true },
  ],
  ["a top-level block", skillWith("openclaw:\n  requires:\n    bins: [absent]"), ["frontmatter.ignored_block:4"]],
  [
    "lost indentation",
    skillWith("metadata:\nopenclaw:\nrequires:\nbins: [absent]"),
    ["frontmatter.ignored_block:5", "frontmatter.misplaced_key:7"],
  ],
  ["top-level requires", skillWith(REQUIRES), ["frontmatter.misplaced_key:4"]],
  [
    "requires directly under metadata",
    skillWith("metadata:\n  requires:\n    bins: [absent]"),
    ["frontmatter.misplaced_key:5"],
  ],
  ["bins outside requires", nested("bins: [absent]"), ["frontmatter.misplaced_key:6"]],
  [
    "two blocks that differ",
    skillWith(`metadata:\n  openclaw: { requires: { bins: [absent] } }\n  clawdbot: { emoji: x }`),
    ["frontmatter.shadowed_block:6"],
  ],
  ["a key with a space", skillWith("last updated: today"), ["frontmatter.dropped_key:4"]],
  ["a misspelt requirement", nested("requires:\n  bin: [absent]"), ["frontmatter.unknown_key:7"]],
  ["a misspelt requires", nested("require:\n  bins: [absent]"), ["frontmatter.unknown_key:6"]],
  ["a switch with underscores", skillWith("user_invocable: false"), ["frontmatter.unknown_key:4"]],
  ["requires as a list", nested("requires: [absent]"), ["frontmatter.wrong_type:6"]],
  ["bins as a mapping", nested("requires:\n  bins: { absent: true }"), ["frontmatter.wrong_type:7"]],
  ["a switch that is no boolean", skillWith("user-invocable: never"), ["frontmatter.wrong_type:4"]],
  ["variables as mappings", nested("requires:\n  env:\n    - name: PATH"), ["frontmatter.unsatisfiable:8"]],
  ["two programs in one entry", nested("requires:\n  bins: [sh ls]"), ["frontmatter.unsatisfiable:7"]],
  ["systems by other names", nested("os: [Linux2, darwin]"), ["frontmatter.unknown_os:6"]],
  [
    "windows and macos",
    nested("os: [linux, windows, macos]"),
    ["frontmatter.unknown_os:6", "frontmatter.unknown_os:6"],
    { fixes: true },
  ],
  [
    "an npm installer",
    nested("install:\n  - kind: npm\n    package: tool"),
    ["frontmatter.installer_dropped:7"],
    { fixes: true },
  ],
  [
    "an installer with a range",
    nested("install:\n  - kind: brew\n    formula: jq\n  - kind: node\n    package: tool@^1"),
    ["frontmatter.installer_dropped:9"],
  ],
  [
    "a download installer",
    nested("install:\n  - kind: download\n    url: https://example.com/tool"),
    ["frontmatter.installer_unlisted:7"],
  ],
].map(([name, content, findings, options]) => ({
  name,
  files: typeof content === "string" || Buffer.isBuffer(content) ? { "SKILL.md": content } : content,
  findings,
  description: "Tide times",
  ...options,
}));
