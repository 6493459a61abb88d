// What a skill says of itself: its name, its author, and what it asks for.
import { fieldsOf, isFields, listOf, slugOf } from "@clawkit/skill-format";
import { imitated, latinised } from "../knowledge/lookalikes.ts";
import { POPULAR_SKILLS } from "../knowledge/packages.ts";
import { isSecretName } from "../knowledge/secrets.ts";
import type { Flag } from "../scan/findings.ts";
import { isAllowed, type Subject } from "../scan/subject.ts";
import { shown } from "./flows/judge.ts";
import type { Rule, Verdict } from "./rule.ts";

const TYPOSQUAT: Rule = {
  id: "typosquat",
  category: "TYPO_SQUATTING",
  severity: "CRITICAL",
  cwe: "CWE-1007",
  summary: "The skill's name imitates a well-known one",
  details:
    "One slip away from a popular skill, or two from a name in `typosquatTargets`, is a warning. The same name in look-alike letters is critical.",
};

const AUTHOR: Rule = {
  id: "author",
  category: "PERMISSION_RISK",
  severity: "CRITICAL",
  cwe: "CWE-345",
  summary: "The author is blocked, or not named",
  details:
    "An author or publisher in `blockedAuthors` is critical. A missing author is noted under `requireAuthor`. Anyone can write any name in a SKILL.md.",
};

const PERMISSION: Rule = {
  id: "dangerous-permission",
  category: "PERMISSION_RISK",
  severity: "WARNING",
  cwe: "CWE-250",
  summary: "The skill asks for sweeping permissions",
  details:
    "Any shell command, credentials, root or everything, under `permissions`. An unrestricted shell in `allowed-tools`, or being loaded always, is noted.",
};

const UNDECLARED: Rule = {
  id: "undeclared-secret",
  category: "PERMISSION_RISK",
  severity: "INFO",
  cwe: "CWE-1059",
  summary: "The skill uses a secret that it does not declare",
  details: "Its code reads a variable whose name marks a secret, and its frontmatter does not list it.",
};

const HOSTS: Rule = {
  id: "unlisted-host",
  category: "NETWORK_RISK",
  severity: "INFO",
  cwe: "CWE-918",
  summary: "The skill's code names hosts that are not on your list",
  details:
    "Hosts beyond `allowedHosts`, the large model APIs, GitHub and the package registries. More than `maxNetworkCalls` of them is noted as well.",
};

export const IDENTITY_RULES = [TYPOSQUAT, AUTHOR, PERMISSION, UNDECLARED, HOSTS];

const SWEEPING =
  /^(?:\*|all|root|sudo|admin|(?:shell|process|system):(?:exec\w*|spawn|\*)|(?:credentials?|secrets?|keychain|env):(?:read|write|\*)|(?:fs|file(?:system|s)?):(?:\*|write:?[/*~]))$/i;

function nameVerdict(name: string, { settings }: Subject): Verdict | undefined {
  const own = new Set(settings.typosquatTargets.map(slugOf));
  const slug = slugOf(latinised(name));
  const isKnown = own.has(slug) || POPULAR_SKILLS.has(slug);
  if (isKnown && latinised(name) !== name)
    return { rule: TYPOSQUAT, message: `Its name is "${slug}" written in look-alike letters.` };
  const model = isKnown ? undefined : (imitated(slug, own, 2, 4) ?? imitated(slug, POPULAR_SKILLS));
  return model
    ? { rule: TYPOSQUAT, severity: "WARNING", message: `Its name, "${shown(name)}", is easily taken for "${model}".` }
    : undefined;
}

function permissionsOf(value: unknown): string[] {
  if (!isFields(value)) return listOf(value);
  return Object.entries(value).flatMap(([kind, what]) =>
    what === true ? [`${kind}:*`] : listOf(what).map((each) => `${kind}:${each}`),
  );
}

export function checkIdentity(subject: Subject, flag: Flag): void {
  const { main, settings, authors, sites, uses, declared } = subject;
  const report = (verdict: Verdict | undefined, written = "") =>
    verdict && flag(verdict, main ?? { path: "." }, Math.max(0, main?.text.indexOf(written) ?? 0));
  if (settings.checkTyposquatting)
    for (const name of new Set([subject.name, subject.bundle.name])) report(nameVerdict(name, subject), "name:");

  const plain = (name: string) =>
    name
      .normalize()
      .trim()
      .toLowerCase()
      .replace(/^@|\s*[<(].*/g, "");
  const blocked = authors.find((author) => settings.blockedAuthors.some((name) => plain(name) === plain(author)));
  if (blocked) report({ rule: AUTHOR, message: `It is by ${shown(blocked)}, whom your config blocks.` }, blocked);
  if (main && settings.requireAuthor && authors.length === 0)
    report({ rule: AUTHOR, severity: "INFO", message: "It names no author." });

  for (const site of sites) {
    const sweeping = permissionsOf(site.permissions ?? fieldsOf(site.requires).permissions).filter((each) =>
      SWEEPING.test(each),
    );
    if (sweeping.length > 0)
      report({ rule: PERMISSION, message: `It asks for ${shown(sweeping.join(", "))}.` }, "permissions");
    if (listOf(site["allowed-tools"]).some((tool) => /(?:^| )(?:Bash|exec)(?:\(\*\))?(?: |$)/.test(tool))) {
      report({ rule: PERMISSION, severity: "INFO", message: "It asks to run any shell command." }, "allowed-tools");
    }
    if (site.always === true)
      report({ rule: PERMISSION, severity: "INFO", message: "It asks to be loaded in every chat." }, "always");
  }

  const secrets = [...uses.variables].filter((name) => isSecretName(name) && !declared.variables.includes(name));
  if (secrets.length > 0)
    report({ rule: UNDECLARED, message: `It uses secrets that it does not declare: ${shown(secrets.join(", "))}.` });
  const unlisted = [...uses.hosts.values()].filter(({ address }) => !isAllowed(address, settings));
  const [first] = unlisted;
  if (!first) return;
  const many =
    unlisted.length > settings.maxNetworkCalls
      ? `${unlisted.length} hosts, more than your limit of ${settings.maxNetworkCalls}`
      : "hosts that are not on your list";
  flag(
    { rule: HOSTS, message: `It names ${many}: ${shown(unlisted.map(({ address }) => address.host).join(", "))}.` },
    first.file,
    first.offset,
  );
}
