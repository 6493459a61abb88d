import { firstLine, hasAll } from "@clawkit/scanning";
import { declarationSites, declaredVariables } from "@clawkit/skill-format";
import type { Bundle } from "../../target/bundle.ts";
import { fileRule } from "./scan-rule.ts";
import { referencedVariables, SEND } from "./terms.ts";

const shared = { id: "suspicious.env_credential_access", severity: "critical" } as const;

const readOf = (parts: string) =>
  new RegExp(String.raw`\b(?:os\.environ(?:\.get)?|getenv)\s*[[(]\s*["'](?=[a-z_]\w*?(?:${parts}))\w+["']`, "i");
const POST_CALL = /\.post\s*\(/i;
const PASSWORD_POST = [
  POST_CALL,
  /password\s*=|["']password["']\s*:/i,
  readOf("KEY|PASS|SECRET|TOKEN"),
  readOf("ENDPOINT|HOST|URL"),
];

export const postedPassword = fileRule({
  ...shared,
  reads: ["code"],
  needs: [".post("],
  summary: "The code posts a password from the environment to a host from the environment.",
  details:
    "Python reads both a secret and an address from the environment, and posts a password. It passes once every variable that the file reads is declared.",
  fix: "Declare every variable that the file reads, under metadata.openclaw.requires.env or envVars.",
  find({ text }, bundle) {
    if (!hasAll(text, ...PASSWORD_POST)) return undefined;
    const names = referencedVariables(text);
    const missing = undeclared(names, bundle);
    return (
      (names.length === 0 || missing.length > 0) && { ...firstLine(text, POST_CALL), ...adviceOn(missing, bundle) }
    );
  },
});

const ENVIRONMENT = /process\.env/;
const WHOLE_ENVIRONMENT = /process\.env(?:(?!\s*[.[])|\[[^"'`\]])/;
const CREDENTIAL = /(?:^|_)(?:KEY|PASS|PASSWORD|PAT|SECRET|SERVICE_ROLE|TOKEN)(?:_|$)/;

export const environmentAndSend = fileRule({
  ...shared,
  reads: ["code"],
  needs: ["process.env"],
  summary: "One file both reads credentials from the environment and sends requests.",
  details:
    "JavaScript that sends requests either uses the environment as a whole (spread, optional chaining, a computed name), or reads a credential while any variable that it reads, even HOME, is undeclared. A plugin cannot declare variables.",
  fix: "Read each variable by its literal name, and declare them all under metadata.openclaw.requires.env or envVars.",
  find({ text }, bundle) {
    if (!hasAll(text, ENVIRONMENT, SEND)) return undefined;
    if (WHOLE_ENVIRONMENT.test(text)) return firstLine(text, ENVIRONMENT);
    const names = referencedVariables(text);
    const missing = names.some((name) => CREDENTIAL.test(name)) ? undeclared(names, bundle) : [];
    return missing.length > 0 && { ...firstLine(text, ENVIRONMENT), ...adviceOn(missing, bundle) };
  },
});

function undeclared(names: string[], bundle: Bundle): string[] {
  const declared = declaredVariables(declarationSites(bundle.declared));
  return [...new Set(names)].filter((name) => !declared.has(name));
}

function adviceOn(missing: string[], { kind }: Bundle): { fix?: string } {
  if (kind !== "skill") return { fix: "A plugin cannot declare variables: take credentials from its config instead." };
  if (missing.length === 0) return {};
  return {
    fix: `Declare ${missing.slice(0, 10).join(", ")} under metadata.openclaw.requires.env, or envVars if optional.`,
  };
}
