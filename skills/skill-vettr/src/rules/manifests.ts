// Reads what a skill asks package managers to install.
import { clues, matchesOf, type Sightings } from "@clawkit/scanning";
import { fieldsOf, itemsOf, textOf } from "@clawkit/skill-format";
import type { Piece } from "../flow/follow.ts";
import { addressOf, isPackageRegistry } from "../knowledge/hosts.ts";
import type { Flag } from "../scan/findings.ts";
import type { Subject, TextFile } from "../scan/subject.ts";
import { INSTALL_SCRIPT, judgePackage, judgeSource, type Registry } from "./dependencies.ts";
import { shown } from "./flows/judge.ts";
import type { Verdict } from "./rule.ts";

export interface Manifest {
  /** Each as on a command line, with the text by which its line is found. */
  packages: [registry: Registry, spec: string, written: string][];
  /** Indexes and archives that packages are taken from. */
  sources: string[];
  /** Commands, and whether installing runs them. */
  scripts: [name: string, command: string, automatic: boolean][];
}

const AUTOMATIC = /^(?:(?:pre|post)?install|(?:pre|post)?prepare|prepublish)$/;
const BUILDS = /^(?:tsc|husky(?: install)?|(?:npm|pnpm|yarn|bun)(?: run)? build|echo (?:'[^']*'|"[^"$`]*"))$/;

const none = (): Manifest => ({ packages: [], sources: [], scripts: [] });
const pip = (specs: unknown[]): Manifest["packages"] =>
  specs.flatMap((spec) => (typeof spec === "string" ? [["pip", spec, spec]] : []));
const found = (text: string, pattern: RegExp) => Array.from(matchesOf(text, pattern), (match) => match[1] ?? "");

function packageJson(text: string): Manifest {
  const json = fieldsOf(JSON.parse(text));
  const groups = [
    "dependencies",
    "devDependencies",
    "optionalDependencies",
    "peerDependencies",
    "overrides",
    "resolutions",
  ];
  return {
    sources: [],
    packages: groups.flatMap((group) =>
      Object.entries(fieldsOf(json[group])).map(([name, version]): Manifest["packages"][0] => [
        "npm",
        `${name}@${textOf(version)}`,
        `"${name}"`,
      ]),
    ),
    scripts: Object.entries(fieldsOf(json.scripts)).map(([name, command]) => [
      name,
      String(command),
      AUTOMATIC.test(name),
    ]),
  };
}

function requirements(text: string): Manifest {
  const lines = text.split(/\r?\n/).map((line) => line.replace(/(?:^|\s)#.*/, "").trim());
  const sources = found(lines.join("\n"), /^(?:-[if]|--(?:extra-)?index-url|--find-links)[ =]+(\S+)/m);
  return {
    ...none(),
    sources,
    packages: pip(lines.map((line) => line.replace(/^-e +/, "")).filter((line) => /^\w/.test(line))),
  };
}

async function pyproject(text: string): Promise<Manifest> {
  const toml = (await import("smol-toml")).parse(text);
  const [project, tool] = [fieldsOf(toml.project), fieldsOf(toml.tool)];
  const lists = [
    toml.dependencies,
    project.dependencies,
    fieldsOf(toml["build-system"]).requires,
    ...Object.values(fieldsOf(project["optional-dependencies"])),
    ...Object.values(fieldsOf(toml["dependency-groups"])),
  ];
  const tables = [fieldsOf(tool.poetry).dependencies, fieldsOf(tool.uv).sources, toml.packages].flatMap((table) =>
    Object.entries(fieldsOf(table)),
  );
  const indexes = [fieldsOf(tool.uv).index, fieldsOf(tool.poetry).source, toml.source].flatMap(itemsOf);
  const sources = [...tables.map(([, spec]) => spec), ...indexes].flatMap(
    (spec) => textOf(fieldsOf(spec).git ?? fieldsOf(spec).url) ?? [],
  );
  return { ...none(), sources, packages: pip([...lists.flatMap(itemsOf), ...tables.map(([name]) => name)]) };
}

function pythonScript(text: string, name: string): Manifest | undefined {
  const listed =
    name === "setup.py" ? /install_requires\s*=\s*\[([^\]]{0,5000})/ : /^# dependencies = \[([^\]]{0,5000})/m;
  const packages = pip(found(listed.exec(text)?.[1] ?? "", /["']([^"'\n]+)["']/));
  const hooked = name === "setup.py" && /cmdclass\s*=[^\n]{0,200}\s*["'](?:install|develop|egg_info)["']/.test(text);
  return packages.length > 0 || hooked
    ? { ...none(), packages, scripts: hooked ? [["cmdclass", "setup.py", true]] : [] }
    : undefined;
}

/** The install steps in frontmatter, which OpenClaw offers to run. */
function frontmatter({ sites }: Subject): Manifest {
  const steps = sites.flatMap((site) => [site.install].flat().map(fieldsOf));
  return {
    sources: steps.flatMap((step) => (step.kind === "download" && textOf(step.url)) || []),
    scripts: [],
    packages: steps.flatMap(({ kind, package: name }) =>
      typeof name === "string" ? [[/^(?:uv|pipx?)$/.test(String(kind)) ? "pip" : "npm", name, name]] : [],
    ),
  };
}

/** Throws if the file is a manifest but cannot be parsed. */
export async function manifestOf(file: TextFile, subject: Subject): Promise<Manifest | undefined> {
  const name = file.path.slice(file.path.lastIndexOf("/") + 1);
  const { text } = file;
  if (file.path === subject.main?.path) return frontmatter(subject);
  if (name === "package.json") return packageJson(text);
  if (name === "pyproject.toml" || name === "Pipfile") return pyproject(text);
  if (/^(?:requirements|constraints).*\.(?:txt|in)$/.test(name)) return requirements(text);
  if (name === ".npmrc" || name === "pip.conf")
    return { ...none(), sources: found(text, /(?:registry|index-url) *= *(\S+)/) };
  if (/^(?:package-lock|npm-shrinkwrap)\.json$/.test(name)) {
    const foreign = found(text, /"resolved": *"(\w[^"]*:\/\/[^"]+)"/).filter(
      (url) => !/^https:\/\/[^/]+\/(?:[^/]+\/){1,4}-\/[^/]+\.tgz$/.test(url),
    );
    return { ...none(), sources: foreign };
  }
  return file.is === "script" && file.language === "python" ? pythonScript(text, name) : undefined;
}

/** Reports on a manifest, and returns its commands, to be followed. */
export function checkManifest(
  { packages, sources, scripts }: Manifest,
  file: TextFile,
  subject: Subject,
  flag: Flag,
): Piece[] {
  const at = (written: string) => Math.max(0, file.text.indexOf(written));
  const report = (verdict: Verdict | undefined, written: string) => verdict && flag(verdict, file, at(written));
  for (const [registry, spec, written] of packages) report(judgePackage(registry, spec, subject), written);
  for (const source of sources) {
    const address = addressOf(source);
    if (!address || !isPackageRegistry(address)) report(judgeSource(source), source);
  }
  for (const [name, command] of scripts.filter(([, , automatic]) => automatic)) {
    const message = `Installing its packages runs a command. > ${shown(command)}`;
    report({ rule: INSTALL_SCRIPT, severity: BUILDS.test(command) ? "INFO" : "WARNING", message }, name);
  }
  return scripts.map(([name, text]) => ({ text, language: "shell", offset: at(`"${name}"`), pinned: true }));
}

const INSTALLS = clues(
  "npm i,npm add,npm -g,yarn add,bun i,bun add,pip install,pip3 install,pipx install,uv add,uv tool".split(","),
);
const INSTALL_COMMAND =
  /\b(npm|pnpm|yarn|bun|pip[3x]?|uv) +(?:-g +|pip +|tool +)?(?:install|i|add) +([^\n`|;&#)]{1,300})|\b(npx|uvx) +(?:-y +)?([\w@][^\s`]{1,100})/;

/** Packages that a script or a document installs by command. */
export function installCommands(text: string, seen: Sightings): [registry: Registry, spec: string, offset: number][] {
  if (!seen[INSTALLS] && !text.includes("npx ") && !text.includes("uvx ")) return [];
  const commands = new Map(
    Array.from(matchesOf(text, INSTALL_COMMAND), (match) => [match[0], match] as const).reverse(),
  );
  return [...commands.values()].reverse().flatMap(({ 1: tool, 2: line, 3: runner, 4: spec, index }) => {
    const registry = /^(?:pip|uv)/.test(tool ?? runner ?? "") ? "pip" : "npm";
    // In a sentence, ordinary words follow the command.
    const [specs = ""] = (line ?? spec ?? "").split(/ (?:to|and|or|then|for|in|if|with|first|-r|--\S*index-url|-i) /);
    return specs
      .split(/\s+/)
      .map((word) => word.replace(/^["']|["'.,]+$/g, ""))
      .filter((word) => /^[\w@]/.test(word))
      .map((word): [Registry, string, number] => [registry, word, index]);
  });
}
