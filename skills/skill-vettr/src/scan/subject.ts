import {
  declarationSites,
  declaredVariables,
  type Fields,
  fieldsOf,
  isSkillFileName,
  itemsOf,
  listOf,
  parseSkillFile,
  textOf,
} from "@clawkit/skill-format";
import type { Settings } from "../config.ts";
import { type Address, isPackageRegistry } from "../knowledge/hosts.ts";
import { isOwnService } from "../knowledge/secrets.ts";
import { akin } from "../knowledge/words.ts";
import type { Bundle } from "../source/bundle.ts";
import type { Kind } from "../source/kinds.ts";
import type { Uses } from "./uses.ts";

export type TextFile = Extract<Kind, { text: string }> & {
  path: string;
  bytes: Buffer;
  /** It is a SKILL.md, which an agent reads unasked. */
  isMain: boolean;
};

/** What a skill says of itself. None of it is proof, so it can soften a finding but never clear one. */
export interface Claims {
  name: string;
  description: string;
  authors: string[];
  /** Every mapping of the frontmatter that may hold a declaration. */
  sites: Fields[];
  declared: Record<"hosts" | "variables" | "binaries" | "paths", string[]>;
  main?: TextFile;
}

export interface Subject extends Claims {
  bundle: Bundle;
  settings: Settings;
  uses: Uses;
  /** Such a skill has reason to quote attacks. */
  aboutSecurity: boolean;
  deadline: number;
  /** Throws once the skill has had its time. */
  checkTime(): void;
}

const SECURITY =
  /secur|audit|\bvett|scann|malware|malicious|injection|threat|vulnerab|pentest|guard|harden|red.?team|exploit|defen[cs]|sanitiz|安全|审计|恶意|注入/i;

export async function claimsOf(bundle: Bundle, files: readonly TextFile[]): Promise<Claims> {
  const main = files.find(({ path }) => path === "SKILL.md") ?? files.find(({ path }) => isSkillFileName(path));
  const { openclaw, clawhub } = await parseSkillFile(main?.text.slice(0, 65_536) ?? "");
  const sites = [...declarationSites(clawhub), openclaw.block];
  const listed = (...keys: string[]) => [
    ...new Set(
      sites.flatMap((site) => keys.flatMap((key) => [...listOf(site[key]), ...listOf(fieldsOf(site.requires)[key])])),
    ),
  ];
  const installed = sites.flatMap((site) => [
    ...itemsOf(site.install).flatMap((step) => listOf(fieldsOf(step).bins)),
    ...itemsOf(site.dependencies).flatMap((need) => textOf(fieldsOf(need).name) ?? []),
  ]);
  const authors = [bundle.publisher, ...sites.map(({ author }) => textOf(author) ?? textOf(fieldsOf(author).name))];
  return {
    name: openclaw.fields.get("name") || textOf(clawhub.fields.name) || bundle.name,
    description: openclaw.fields.get("description") ?? clawhub.summary ?? "",
    authors: authors.filter((author) => author !== undefined),
    sites,
    main,
    declared: {
      hosts: listed("hosts", "allowedHosts", "domains", "homepage", "api_base").map((host) =>
        host.replace(/^\w+:\/\/|\/.*/g, ""),
      ),
      variables: [...declaredVariables(sites)],
      binaries: [...new Set([...listed("bins", "anyBins"), ...installed])],
      paths: listed("paths", "stateDirs", "configPaths"),
    },
  };
}

export function subjectOf(claims: Claims, bundle: Bundle, settings: Settings, uses: Uses): Subject {
  const deadline = performance.now() + settings.budgetMs;
  function checkTime() {
    if (performance.now() > deadline) throw new Error("the scan ran out of time");
  }
  return {
    ...claims,
    deadline,
    checkTime,
    bundle,
    settings,
    uses,
    aboutSecurity: SECURITY.test(`${claims.name} ${claims.description}`),
  };
}

const EVERYDAY = /^(?:curl|wget|bash|sh|sudo|git|node|npm|npx|python3?|pip3?|jq|brew|openclaw|clawdbot|clawhub)$/;

/** Whether an address belongs to what the skill is about: its name, its author, or a program that it uses. */
export function isRelated({ site }: Address, { name, bundle, authors, declared, uses }: Subject): boolean {
  const programs = [...declared.binaries, ...uses.binaries].filter((program) => !EVERYDAY.test(program));
  const plain = site.replace(/(?:open|molt)?claw[a-z]*|moltbot/g, " ");
  return [name, bundle.name, ...authors, ...programs].some((known) => akin(known, plain));
}

/** Whether the skill's SKILL.md names an address's site. */
export function isDisclosed({ site }: Address, { main }: Subject): boolean {
  return main?.text.toLowerCase().includes(site) ?? false;
}

/** Whether the skill's code names a host that a secret evidently belongs to. */
export function hasOwnHost(secret: string, { uses }: Subject): boolean {
  return [...uses.hosts.values()].some(({ address }) => isOwnService(secret, address));
}

export function isTrustedByOwner(
  { host }: Pick<Address, "host">,
  { allowedHosts }: Pick<Settings, "allowedHosts">,
): boolean {
  return allowedHosts.some((allowed) => `.${host}`.endsWith(`.${allowed.toLowerCase().replace(/^\*\./, "")}`));
}

const USUAL_HOSTS = ["api.openai.com", "api.anthropic.com", "api.github.com", "raw.githubusercontent.com"];

/** Whether a call to an address needs no mention. It says nothing of what may be sent there, or run from there. */
export function isAllowed(address: Address, settings: Settings): boolean {
  return (
    address.standing === "local" ||
    USUAL_HOSTS.includes(address.host) ||
    isPackageRegistry(address) ||
    isTrustedByOwner(address, settings)
  );
}
