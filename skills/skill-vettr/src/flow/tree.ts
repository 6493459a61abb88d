import { readFileSync } from "node:fs";
import type { Parser, Tree } from "web-tree-sitter";

export type Grammar = "javascript" | "typescript" | "tsx" | "python" | "shell";

/** A named node, copied out of WebAssembly once, because each look inside it is slow. */
export interface Node {
  type: string;
  /** Its role in its parent. */
  field: string | undefined;
  start: number;
  end: number;
  children: Node[];
}

/** The code is too large or too tangled to follow. Its message completes "not read, because…". */
export class TooCostly extends Error {}

const WASM: Record<Grammar, () => URL> = {
  javascript: () => new URL(import.meta.resolve("tree-sitter-javascript/tree-sitter-javascript.wasm")),
  typescript: () => new URL(import.meta.resolve("tree-sitter-typescript/tree-sitter-typescript.wasm")),
  tsx: () => new URL(import.meta.resolve("tree-sitter-typescript/tree-sitter-tsx.wasm")),
  python: () => new URL(import.meta.resolve("tree-sitter-python/tree-sitter-python.wasm")),
  shell: () => new URL(import.meta.resolve("tree-sitter-bash/tree-sitter-bash.wasm")),
};

interface Loaded {
  parser: Parser;
  /** By type id; unnamed types and those without code have none. */
  types: (string | undefined)[];
  fields: (string | null)[];
  /** Whether a string may have code in it. */
  hasParts(text: string, string: Node): boolean;
}

export type Parse = (text: string, grammar: Grammar, deadline: number) => Node;

let loading: Promise<Parse> | undefined;

/** Most skills need no parser, so it is loaded on first use, and each grammar likewise. */
export function loadParser(): Promise<Parse> {
  loading ??= start();
  return loading;
}

async function start(): Promise<Parse> {
  const [library, { compile, compileUnoptimised }] = await Promise.all([
    import("web-tree-sitter"),
    import("./wasm.ts"),
  ]);
  const runtime = new URL(import.meta.resolve("web-tree-sitter/web-tree-sitter.wasm"));
  await library.Parser.init({ wasmBinary: readFileSync(runtime) });
  const grammars = new Map<Grammar, Loaded>();

  function load(grammar: Grammar): Loaded {
    const language = library.Language.loadSync((grammar === "shell" ? compileUnoptimised : compile)(WASM[grammar]()));
    const types = language.types.map((type, id) =>
      language.nodeTypeIsNamed(id) && !WITHOUT_CODE.has(type) ? interned(type) : undefined,
    );
    const loaded = {
      parser: new library.Parser().setLanguage(language),
      types,
      hasParts: (text: string, { start }: Node) =>
        grammar === "shell" || (grammar === "python" && text[start] !== '"' && text[start] !== "'"),
      fields: language.fields.map((field) => field && interned(field)),
    };
    grammars.set(grammar, loaded);
    return loaded;
  }

  return (text, grammar, deadline) => {
    const loaded = grammars.get(grammar) ?? load(grammar);
    const tree = loaded.parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
    if (!tree) {
      loaded.parser.reset();
      throw new TooCostly("it takes too long to parse");
    }
    try {
      return copy(tree, text, loaded);
    } finally {
      tree.delete();
    }
  };
}

/** A property's name is compared by identity, and any other string letter by letter. */
const interned = (name: string) => Object.keys({ [name]: 0 })[0] ?? name;

const ERROR_ID = 0xffff;
const WITHOUT_CODE = new Set(["comment", "type", "type_annotation", "interface_declaration", "type_alias_declaration"]);
const WITHOUT_FIELDS = new Set(
  "program block statement_block expression_statement argument_list arguments array list tuple object dictionary string".split(
    " ",
  ),
);
const LEAVES = new Set([
  "identifier",
  "property_identifier",
  "word",
  "variable_name",
  "regex",
  "string_content",
  "integer",
  "raw_string",
  "number",
  "true",
  "false",
  "none",
  "string_start",
  "string_end",
]);

function copy(tree: Tree, text: string, { types, fields, hasParts }: Loaded): Node {
  const cursor = tree.walk();
  const root: Node = { type: "program", field: undefined, start: 0, end: cursor.endIndex, children: [] };
  const parents = cursor.gotoFirstChild() ? [root] : [];
  for (let parent = parents.at(-1); parent; parent = parents.at(-1)) {
    const id = cursor.nodeTypeId;
    const type = id === ERROR_ID ? "ERROR" : types[id];
    if (type) {
      const field = WITHOUT_FIELDS.has(parent.type) ? undefined : (fields[cursor.currentFieldId] ?? undefined);
      const node = { type, field, start: cursor.startIndex, end: cursor.endIndex, children: [] };
      parent.children.push(node);
      const isLeaf = type === "string" ? !hasParts(text, node) : LEAVES.has(type);
      if (!isLeaf && cursor.gotoFirstChild()) {
        parents.push(node);
        continue;
      }
    }
    while (parents.length > 0 && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      parents.pop();
    }
  }
  cursor.delete();
  return root;
}

export function child(node: Node | undefined, field: string): Node | undefined {
  if (node) for (const candidate of node.children) if (candidate.field === field) return candidate;
  return undefined;
}

export function childrenAs(node: Node, field: string): Node[] {
  return node.children.filter((candidate) => candidate.field === field);
}

/** How many characters the parser could make nothing of. */
export function unparsedLength(node: Node): number {
  if (node.type === "ERROR") return node.end - node.start;
  return node.children.reduce((sum, each) => sum + unparsedLength(each), 0);
}
