import { type Fields, fieldsOf, itemsOf, type SkillFile, textOf } from "@clawkit/skill-format";
import type { DocumentRule } from "../rule.ts";
import { placeOf, replaceWord } from "./entry.ts";
import { blockPath } from "./settings.ts";

interface Installer {
  /** The fields that can say what to install. */
  fields: string[];
  accepts(value: string): boolean;
  example: string;
}

const startsAlphanumeric = (value: string, others: RegExp) => /^[a-z\d]/i.test(value) && !others.test(value);

const INSTALLERS: Record<string, Installer> = {
  brew: {
    fields: ["formula", "cask"],
    accepts: (value) => startsAlphanumeric(value, /[^\w@+./-]|\.\./),
    example: "jq or owner/tap/tool",
  },
  node: {
    fields: ["package"],
    accepts: isRegistrySpec,
    example: "tool, tool@1.2.3 or tool@latest; no range, URL or git source",
  },
  go: {
    fields: ["module"],
    accepts: (value) =>
      value.split("@").length < 3 && value.split("@").every((part) => startsAlphanumeric(part, /[^\w.~+/-]/)),
    example: "example.com/tool@latest",
  },
  uv: {
    fields: ["package"],
    accepts: (value) => startsAlphanumeric(value, /[^\w.[\]=<>!~+,-]/),
    example: "tool or tool==1.2",
  },
  download: {
    fields: ["url"],
    accepts: (value) => /^https?:\S+$/i.test(value) && URL.canParse(value),
    example: "an https URL",
  },
};

function isRegistrySpec(spec: string): boolean {
  const [, name = "", version = "latest"] = /^(@?[^@]*)(?:@(.*))?$/s.exec(spec) ?? [];
  const parts = name.replace(/^@/, "").split("/");
  const named =
    parts.length === (name.startsWith("@") ? 2 : 1) && parts.every((part) => startsAlphanumeric(part, /[^a-z\d._~-]/));
  return named && (startsAlphanumeric(version, /[^\w.-]/) || /^v?\d+\.\d+\.\d+[\w.-]*\+[\w.-]+$/.test(version));
}

function* installersOf(file: SkillFile) {
  for (const [index, item] of itemsOf(file.openclaw.block.install).entries()) {
    const entry = fieldsOf(item);
    const key = typeof entry.kind === "string" ? "kind" : "type";
    const kind = textOf(entry[key])?.toLowerCase();
    yield { entry, kind, place: () => placeOf(file, ...blockPath(file), "install", index, key) };
  }
}

export const installerDropped: DocumentRule = {
  id: "frontmatter.installer_dropped",
  severity: "warn",
  outcome: "misread",
  summary: "OpenClaw silently drops an entry of install.",
  details:
    "The kinds are brew (with formula or cask), node and uv (with package), go (with module) and download (with url). Any other kind, such as npm, pip or apt, is dropped by ClawHub too. Neither rejects it.",
  fix: "Use brew, node, go, uv or download, or give the step in the body.",
  fixable: true,
  *check(file) {
    for (const { entry, kind, place } of installersOf(file)) {
      const installer = kind && Object.hasOwn(INSTALLERS, kind) ? INSTALLERS[kind] : undefined;
      if (installer) {
        const fix = faultIn(entry, installer, kind === "download");
        if (fix) yield { ...place(), cause: `OpenClaw silently drops this ${kind} installer.`, fix };
        continue;
      }
      const cause = kind
        ? `OpenClaw and ClawHub silently drop installers of kind "${kind}".`
        : "An entry of install has no kind, so it is dropped.";
      const asNode = kind === "npm" && isRegistrySpec(textOf(entry.package) ?? "");
      yield { ...place(), cause, ...(asNode && { fix: "Write node.", repair: replaceWord(place(), "npm", "node") }) };
    }
  },
};

function faultIn(entry: Fields, { fields, accepts, example }: Installer, checksummed: boolean): string | undefined {
  if (!fields.some((field) => accepts(textOf(entry[field]) ?? ""))) return `Set ${fields.join(" or ")} to ${example}.`;
  const badSum = checksummed && "sha256" in entry && !/^[\da-f]{64}$/i.test(textOf(entry.sha256) ?? "");
  return badSum ? "Set sha256 to 64 hexadecimal digits, in quotes." : undefined;
}

export const installerUnlisted: DocumentRule = {
  id: "frontmatter.installer_unlisted",
  severity: "info",
  outcome: "misread_by_registry",
  registryOnly: true,
  summary: "OpenClaw offers this download installer, but ClawHub leaves it off the skill's page.",
  details: "ClawHub keeps only brew, node, go and uv installers.",
  fix: "Mention the download in the body too.",
  check: (file) => [...installersOf(file)].filter(({ kind }) => kind === "download").map(({ place }) => place()),
};
