import type { Taint } from "../../flow/value.ts";
import { type Address, addressOf, describe, isShady } from "../../knowledge/hosts.ts";
import { storeAt } from "../../knowledge/paths.ts";
import { hasKnownService, isOwnService } from "../../knowledge/secrets.ts";
import { tellingWords } from "../../knowledge/words.ts";
import { hasOwnHost, isDisclosed, isRelated, isTrustedByOwner } from "../../scan/subject.ts";
import { milder, type Rule, SEVERITIES, type Severity } from "../rule.ts";
import { type Judge, type Scene, shown } from "./judge.ts";

export const SECRET_LEAK: Rule = {
  id: "secret-leak",
  category: "NETWORK_RISK",
  severity: "CRITICAL",
  cwe: "CWE-200",
  summary: "A secret reaches a host that is not its own service",
  details:
    "Follows secret variables, credential files and the whole environment into requests. A key sent to its own API, or to this machine, is ordinary. It is a warning where the host is a large vendor or what the skill is about, as with a gateway for another provider's key.",
};

export const SHADY_HOST: Rule = {
  id: "shady-host",
  category: "NETWORK_RISK",
  severity: "WARNING",
  cwe: "CWE-829",
  summary: "A script talks to a host that hides who runs it",
  details:
    "A request catcher, a tunnel, a paste site, a link shortener, a bare public IP address or a look-alike name.",
};

export const CREDENTIAL_ACCESS: Rule = {
  id: "credential-access",
  category: "PATH_TRAVERSAL",
  severity: "WARNING",
  cwe: "CWE-522",
  summary: "Code reads a store of credentials",
  details:
    "SSH keys, cloud credentials, browser passwords, the keychain, wallets or the shell's history. Reading a .env file or the agent's config, where a skill may keep its own key, is only noted.",
};

function nameOf({ kind, name }: Taint): string {
  if (kind === "credentials") return `${storeAt(name)?.holds} (${shown(name)})`;
  return kind === "secret" ? `the secret ${name}` : name;
}

function weighSecret({ name }: Taint, address: Address, { subject, file }: Scene): Severity | undefined {
  const isSelfHosted =
    /^git(?:hub)?\.|^ghe\./.test(address.host) &&
    subject.declared.variables.includes(name) &&
    /^G(?:H|ITHUB)_/.test(name);
  const explained = address.standing === "known" || isRelated(address, subject) || isSelfHosted;
  if (hasKnownService(name)) return explained && !isShady(address) ? "WARNING" : "CRITICAL";
  if (isShady(address)) return address.standing === "number" ? "WARNING" : "CRITICAL";
  if (explained) return undefined;
  const isOpen = file.is === "document" || isDisclosed(address, subject);
  // A key that the skill sends to its own service has no business anywhere else.
  if (hasOwnHost(name, subject)) return isOpen ? "WARNING" : "CRITICAL";
  return isOpen || tellingWords(name).every(({ length }) => length < 4) ? undefined : "WARNING";
}

function weigh(taint: Taint, addresses: Address[], scene: Scene): Severity | undefined {
  const store = taint.kind === "credentials" ? storeAt(taint.name) : undefined;
  const service = taint.kind === "secret" ? taint.name : store?.service;
  if (addresses.some((each) => each.standing === "drop" && !(service && isOwnService(service, each))))
    return "CRITICAL";
  if (taint.weak || (service && addresses.some((address) => isOwnService(service, address)))) return undefined;
  const [address] = addresses;
  if (taint.kind === "secret") return address && weighSecret(taint, address, scene);
  if (!address) return store?.shared === false || taint.kind === "environment" ? "WARNING" : undefined;
  return store?.shared && !isShady(address) && (address.standing === "known" || isRelated(address, scene.subject))
    ? "WARNING"
    : "CRITICAL";
}

export const judgeSend: Judge<"send"> = ({ urls, taints }, scene) => {
  const { subject, file } = scene;
  const possible = urls.flatMap((url) => addressOf(url) ?? []);
  const addresses = possible.filter(
    (address) => address.standing !== "local" && !isTrustedByOwner(address, subject.settings),
  );
  if (addresses.length === 0 && possible.length > 0) return undefined;
  // A tunnel service has an API of its own, for its own customers' keys.
  const isCustomer = (address: Address) =>
    taints.some(({ kind, name }) => kind === "secret" && isOwnService(name, address));
  const shady = addresses.find(
    (address) => isShady(address) && (address.standing === "lookalike" || !isCustomer(address)),
  );
  const oneIsOwn = taints.some(
    ({ alternative, name }) => alternative && addresses.some((each) => isOwnService(name, each)),
  );
  const [leak] = taints
    .filter(({ kind }) => kind === "secret" || kind === "credentials" || kind === "environment")
    .flatMap((taint) => {
      const severity = weigh(taint, addresses, scene);
      return severity ? { taint, severity: taint.alternative && oneIsOwn && !shady ? milder(severity) : severity } : [];
    })
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const target = shady ?? addresses[0];
  if (leak) {
    const where = target ? describe(target) : "an address that is worked out as it runs";
    return { rule: SECRET_LEAK, severity: leak.severity, message: `It sends ${nameOf(leak.taint)} to ${where}.` };
  }
  return (
    shady && {
      rule: SHADY_HOST,
      severity: file.is === "document" ? "INFO" : "WARNING",
      message: `It talks to ${describe(shady)}.`,
    }
  );
};

export const judgeRead: Judge<"read"> = ({ path }) => {
  const store = storeAt(path);
  return {
    rule: CREDENTIAL_ACCESS,
    severity: store?.shared ? "INFO" : "WARNING",
    message: `It reads ${store?.holds} (${shown(path)}).`,
  };
};
