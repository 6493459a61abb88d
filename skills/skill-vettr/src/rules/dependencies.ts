import { addressOf, describe, isShady } from "../knowledge/hosts.ts";
import { imitated } from "../knowledge/lookalikes.ts";
import { PACKAGES } from "../knowledge/packages.ts";
import type { Subject } from "../scan/subject.ts";
import { shown } from "./flows/judge.ts";
import type { Rule, Verdict } from "./rule.ts";

export type Registry = keyof typeof PACKAGES;

export const INSTALL_SCRIPT: Rule = {
  id: "install-script",
  category: "DEPENDENCY_RISK",
  severity: "WARNING",
  cwe: "CWE-829",
  summary: "Code runs as soon as the skill's packages are installed",
  details:
    "An npm lifecycle script, or a setup.py that replaces the install step. The command is scanned too. Build and test scripts are ordinary.",
};

export const PACKAGE_SOURCE: Rule = {
  id: "package-source",
  category: "DEPENDENCY_RISK",
  severity: "CRITICAL",
  cwe: "CWE-494",
  summary: "A package comes from git, a URL or another index",
  details:
    "No registry has checked it, and it can change. A warning, and critical over plain HTTP or from a host that hides its owner.",
};

const BAD_PACKAGE: Rule = {
  id: "bad-package",
  category: "DEPENDENCY_RISK",
  severity: "CRITICAL",
  cwe: "CWE-1357",
  summary: "A package is known to be harmful",
  details:
    "A short list of publicly reported names and versions, plus `blockedPackages`. It is no substitute for an advisory database.",
};

const LOOKALIKE_PACKAGE: Rule = {
  id: "lookalike-package",
  category: "TYPO_SQUATTING",
  severity: "WARNING",
  cwe: "CWE-1357",
  summary: "A package's name is one slip away from a popular one",
  details: "For npm and pip, in manifests and in install commands.",
};

export const DEPENDENCY_RULES = [INSTALL_SCRIPT, PACKAGE_SOURCE, BAD_PACKAGE, LOOKALIKE_PACKAGE];

export function judgeSource(source: string): Verdict | undefined {
  const url = source
    .replace(/^(?:git\+)?(?:ssh:\/\/)?git@([^:/]+)[:/]/, "https://$1/")
    .replace(/^git\+/, "")
    .replace(/^github:|^(?=[\w-]+\/[\w.-]+(?:#|$))/, "https://github.com/");
  const address = addressOf(url);
  if (address?.standing === "local") return undefined;
  const severity =
    address && (isShady(address) || url.startsWith("http:"))
      ? "CRITICAL"
      : address?.standing === "known"
        ? "INFO"
        : "WARNING";
  return {
    rule: PACKAGE_SOURCE,
    severity,
    message: `It installs a package from ${address ? describe(address) : shown(source)}, not from a registry.`,
  };
}

/** `spec` is as on a command line: a name with or without a version, or an address. */
export function judgePackage(registry: Registry, spec: string, { settings }: Subject): Verdict | undefined {
  const source =
    /(?:git\+)?\w+:\/\/[^\s"]+|git@[\w.-]+:\S+|\b(?:github|gitlab|bitbucket):\S+/.exec(spec)?.[0] ??
    (registry === "npm" ? /.@([\w-]+\/[\w.-]+(?:#.*)?)$/.exec(spec)?.[1] : undefined);
  if (source && !source.startsWith("file:")) return judgeSource(source);
  const [, written = "", version = ""] =
    /^(@?[\w./-]+)(?:\[[^\]]*\])?\s*(?:(?:@|==)\s*([\w.]+))?/.exec(spec.replace(/^.+@npm:/, "")) ?? [];
  const name = registry === "pip" ? written.toLowerCase().replace(/[_.]+/g, "-") : written;
  const { harmful, popular, unrelated } = PACKAGES[registry];
  if (settings.blockedPackages.some((blocked) => blocked === written || blocked.toLowerCase() === name)) {
    return { rule: BAD_PACKAGE, message: `It installs ${name}, which your config blocks.` };
  }
  if (harmful.has(name) || harmful.has(`${name}@${version}`))
    return { rule: BAD_PACKAGE, message: `It installs ${name}, which is known to be harmful.` };
  const model = settings.checkTyposquatting && !unrelated.has(name) && imitated(name, popular);
  return model
    ? { rule: LOOKALIKE_PACKAGE, message: `It installs "${name}", which is easily taken for "${model}".` }
    : undefined;
}
