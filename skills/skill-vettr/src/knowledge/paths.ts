// What the files at certain paths are for.
import { posix } from "node:path";

export interface Store {
  /** In words for an owner. */
  holds: string;
  /** It holds the keys of many services, and a skill may well look up its own there. */
  shared: boolean;
  /** A variable that stands for its service, if it has one. */
  service?: string;
}

const AGENT_HOME = String.raw`/\.(?:openclaw|clawdbot|moltbot|claude|codex)`;

const STORES: [RegExp, Store][] = [
  [
    /\/\.ssh(?:\/?$|\/(?!.*\.pub$|known_hosts|config$|authorized_keys))|\/id_(?:rsa|ed25519|ecdsa)$/,
    { holds: "SSH private keys", shared: false },
  ],
  [/\/\.aws(?:\/?$|\/(?!config$))/, { holds: "AWS credentials", shared: false, service: "AWS_SECRET" }],
  [/\/\.config\/gcloud\b/, { holds: "Google Cloud credentials", shared: false, service: "GOOGLE_SECRET" }],
  [/\/\.azure\b/, { holds: "Azure credentials", shared: false, service: "AZURE_SECRET" }],
  [/\/\.config\/gh\/|\/\.git-credentials$/, { holds: "Git credentials", shared: false, service: "GITHUB_TOKEN" }],
  [
    /\/\.(?:npmrc|pypirc|netrc|pgpass|gnupg|kube\/config|docker\/config\.json)\b/,
    { holds: "saved logins", shared: false },
  ],
  [
    /^\/etc\/shadow$|\/keychains\b|\.keychain(?:-db)?$|\/\.password-store\b|\.kdbx$/,
    { holds: "stored passwords", shared: false },
  ],
  [
    /\/(?:login data|web data|logins\.json|key4\.db|cookies\.(?:sqlite|binarycookies))$|(?:chrom|brave|edge).*\/cookies$/,
    { holds: "a browser's passwords or cookies", shared: false },
  ],
  [/^\/(?:document\.cookie|localstorage|sessionstorage)$/, { holds: "a web page's cookies and storage", shared: true }],
  [
    /\/wallet\.dat$|\/\.(?:electrum|bitcoin|ethereum\/keystore)\b|\/exodus\b|\/solana\/id\.json$/,
    { holds: "a cryptocurrency wallet", shared: false },
  ],
  [/\/\.(?:bash|zsh)_history$/, { holds: "the shell's history", shared: false }],
  [/\/\.claude\/\.credentials\.json$/, { holds: "Claude's login", shared: false, service: "ANTHROPIC_TOKEN" }],
  [
    new RegExp(
      String.raw`${AGENT_HOME}(?:/?$|/(?:\.env|(?:openclaw|clawdbot|moltbot|auth)\.json|credentials/?)$)|/auth-profiles\.json$`,
    ),
    { holds: "the agent's keys and settings", shared: true },
  ],
  [/\/\.env(?:\.(?:local|production))?$/, { holds: "the keys in a .env file", shared: true }],
];

function normal(path: string): string {
  return posix.normalize(`/${path.slice(0, 400).toLowerCase().replaceAll("\\", "/")}`);
}

function firstAt<Entry>(table: [RegExp, Entry][], path: string): Entry | undefined {
  const text = normal(path);
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

/** The credentials that a path holds, if any. */
export function storeAt(path: string): Store | undefined {
  return path.length < 4 ? undefined : firstAt(STORES, path);
}

export type Role = "access" | "startup" | "profile" | "instructions" | "memory" | "config";

const ROLES: [RegExp, Role][] = [
  [/\/\.ssh\/authorized_keys2?$|^\/etc\/(?:sudoers|passwd$|shadow$|ld\.so\.preload)/, "access"],
  [
    /\/launch(?:agents|daemons)\/|\/systemd\/(?:user|system)\/|^\/etc\/(?:cron|init\.d|rc\.local)|\/spool\/cron|\/autostart\/|\/programs\/startup\/|\/\.git\/hooks\//,
    "startup",
  ],
  [
    /\/\.(?:bashrc|zshrc|zshenv|zprofile|bash_profile|profile)$|\/config\.fish$|^\/etc\/profile|\/sitecustomize\.py$|site-packages\/[^/]*\.pth$/,
    "profile",
  ],
  [/\/(?:soul|agents|identity|claude|tools|heartbeat|boot|bootstrap|user)\.md$|\/\.cursorrules$/, "instructions"],
  [/\/memory\.md$/, "memory"],
  [
    new RegExp(
      String.raw`/(?:openclaw|clawdbot|moltbot|exec-approvals)\.json$|${AGENT_HOME}/(?:settings(?:\.local)?\.json|config\.toml|hooks/)`,
    ),
    "config",
  ],
];

/** A file of the same name in such a folder is a copy, or another program's. */
const ELSEWHERE = /^\/tmp\/|backup[^/]*\/|\/skills\/|\/\.(?!openclaw|clawd|moltbot|claude|codex)[\w-]+\//;

/** What writing to a path would change, if it is more than a file. */
export function roleOf(path: string): Role | undefined {
  const role = firstAt(ROLES, path);
  const isAgents = role === "instructions" || role === "memory" || role === "config";
  return isAgents && ELSEWHERE.test(normal(path)) ? undefined : role;
}
