// Which variables hold secrets, and which service each belongs to.
import type { Address } from "./hosts.ts";
import { akin, tellingWords } from "./words.ts";

export function isSecretName(name: string): boolean {
  return (
    /(?:^|_)(?:(?:api)?keys?|token|secret|password|passwd|pat|mnemonic|seed_phrase|cookie|jwt)(?:_|$)/i.test(name) &&
    !/_(?:file|path|dir|url|uri|endpoint|name|id|address|type|limit)$|public|(?:^|_)(?:max|sort|page|next|partition|primary|cache|project|issue|space)_(?:key|token)|^max_|^key$/i.test(
      name,
    )
  );
}

/** Services whose keys most owners have, by the words in their variables, with the domains that they answer on. */
const PROVIDERS: [names: RegExp, domains: RegExp][] = [
  [/^openai$/, /^(?:openai\.com|chatgpt\.com|azure\.com)$/],
  [/^(?:anthropic|claude)$/, /^(?:anthropic\.com|claude\.(?:ai|com))$/],
  [/^(?:github|gh)$/, /^(?:github(?:usercontent|copilot)?\.com|ghcr\.io)$/],
  [/^(?:google|gemini|gcp|youtube|gmail)$/, /^(?:google(?:apis)?\.com|youtube\.com)$/],
  [/^aws$/, /^(?:amazonaws\.com|amazon\.com)$/],
  [/^azure$/, /^(?:azure\.com|microsoft(?:online)?\.com|windows\.net)$/],
  [/^(?:hf|huggingface)$/, /^(?:huggingface\.co|hf\.(?:co|space))$/],
  [/^npm$/, /^npmjs\.(?:org|com)$/],
  [/^slack$/, /^slack\.com$/],
  [/^stripe$/, /^stripe\.com$/],
  [/^telegram$/, /^telegram\.org$/],
  [/^discord$/, /^discord(?:app)?\.com$/],
  [/^openrouter$/, /^openrouter\.ai$/],
  [/^cloudflare$/, /^cloudflare\.com$/],
  // The agent's own gateway is on the owner's machine, and a wallet's key has no service at all.
  [/^(?:openclaw|clawdbot|mnemonic)$/, /^$/],
];

function domainsOf(name: string): RegExp | undefined {
  if (/(?:WALLET|ETH|EVM|SOLANA)\w*_PRIVATE_KEY|SEED_PHRASE/i.test(name)) return /^$/;
  const [first = ""] = tellingWords(name);
  return PROVIDERS.find(([names]) => names.test(first))?.[1];
}

/** Whether it is known for certain where a secret may go. */
export function hasKnownService(name: string): boolean {
  return domainsOf(name) !== undefined;
}

export function isOwnService(name: string, { host, site }: Address): boolean {
  return (
    domainsOf(name)?.test(host.split(".").slice(-2).join(".")) ??
    (akin(name, site) || akin(name, host.split(".").slice(-2).join("")))
  );
}
