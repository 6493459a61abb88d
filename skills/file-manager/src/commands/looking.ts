import { Choice, defineCommand, Type } from "@clawkit/runtime";
import { flag, paging, paths, text } from "./options.ts";

const engine = () => import("../engine.ts");

const type = text("ENDING", "Only such names: csv, *.csv or csv,md");

export const list = defineCommand({
  name: "list",
  summary: "List a folder",
  effect: "read",
  input: Type.Object({
    paths: Type.Optional(paths("Folders, files or globs (default: here, or the workspace)")),
    type,
    sort: Choice(["name", "size", "date"], { default: "name", description: "The largest or newest come first" }),
    reverse: flag("Reverse the order"),
    all: flag("Include hidden names"),
    ...paging,
  }),
  positionals: ["paths"],
  run: async (input, context) => (await engine()).list(input, context),
  formats: { text: async (data) => (await engine()).describeList(data) },
});

export const search = defineCommand({
  name: "search",
  summary: "Find files by name, or by the text in them",
  effect: "read",
  input: Type.Object({
    pattern: Type.Array(Type.String(), {
      minItems: 1,
      description: "A part of the name, a glob for all of it, or with --content some text",
    }),
    in: Type.Optional(paths("Where to look (default: here, or the workspace); can be repeated")),
    type,
    content: flag("Look inside text files"),
    regex: flag("The pattern is a JavaScript regular expression"),
    caseSensitive: flag("Tell capitals from small letters"),
    ...paging,
  }),
  positionals: ["pattern"],
  run: async (input, context) => (await engine()).search(input, context),
  formats: { text: async (data) => (await engine()).describeMatches(data) },
});

export const analyze = defineCommand({
  name: "analyze",
  summary: "Show what takes up the room in a folder",
  effect: "read",
  input: Type.Object({
    paths: Type.Optional(paths("Folders (default: here, or the workspace)")),
    duplicates: flag("Also find files with the same content"),
    ...paging,
  }),
  positionals: ["paths"],
  run: async (input, context) => (await engine()).analyze(input, context),
  formats: { text: async (data) => (await engine()).describeAnalysis(data) },
});
