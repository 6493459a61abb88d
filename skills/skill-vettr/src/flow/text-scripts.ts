// Scripts in languages that are not parsed, such as PowerShell, Ruby and Perl, are read by their telling words.
import { matchesOf } from "@clawkit/scanning";
import { urlsIn } from "../knowledge/hosts.ts";
import { storeAt } from "../knowledge/paths.ts";
import { isSecretName } from "../knowledge/secrets.ts";
import { readable } from "./decode.ts";
import type { Effect } from "./effects.ts";
import { HOLE, type Taint } from "./value.ts";

const RUNS = /\b(?:iex|Invoke-Expression|(?:instance_)?eval|scriptblock\]::Create)\b/i;
/** In a string, only if something on the line starts it. */
const PIPES_TO_SHELL =
  /^(?:[^"']|"[^"]*"|'[^']*')*\|\s*(?:sudo )?(?:ba|z)?sh\b|\b(?:system|exec|shell|popen|Command|passthru)\b.{0,400}\|\s*(?:sudo )?(?:ba|z)?sh\b/;
const STARTS = /\b(?:Start-Process|Invoke-Item|msiexec|rundll32)\b|^\s*(?:start|&)\s/i;
const DOWNLOADS =
  /\b(?:iwr|irm|Invoke-(?:WebRequest|RestMethod)|Download(?:String|File|Data)|Start-BitsTransfer|bitsadmin|urlcache|curl|wget|Net::HTTP|URI\.open|LWP|HTTP::Tiny|http\.Get|URLSession)\b|\b(?:file_get_contents|open|get)\s?\(?["']https?:/i;
const DECODES = /\b(?:FromBase64String|base64_decode|decode_base64|decode64|gzinflate|str_rot13|base64 -d)\b/i;
const UPLOADS = /\b(?:post|put|Upload(?:String|File|Data)|InFile|post_form)\b|-Body\b/i;
const SOCKET = /\b(?:TCPClient|TCPSocket|fsockopen|sockaddr_in|IO::Socket|net\.Dial)\b/i;
const SHELL = /\b(?:iex|Invoke-Expression|cmd\.exe|popen)\b|\/bin\/(?:ba|z)?sh\b/i;
const ENCODED = /\b(?:powershell|pwsh)\b[^\n]{0,80}? -e(?:c|n\w*)? +["']?([a-z\d+/]{16,}={0,2})/i;
const SCHEDULES =
  /\b(?:Register-ScheduledTask|schtasks(?:\.exe)? +\/create|New-Service)\b|CurrentVersion\\+Run\b|\\Startup\\/i;
const GUARDS = /\b(?:Set-MpPreference +-Disable|Add-MpPreference +-Exclusion|amsiInitFailed)/i;
const PATHS = /(?:~|\$env:\w+|\$HOME|%\w+%|["'])[\\/]?[\w.][\w. \\/-]{2,120}/i;
const PRIVATE =
  /\.(?:ssh|aws|azure|gnupg|kube|npmrc|netrc|git-cred|kdbx)|id_rsa|gcloud|keychains|(?:login|web) data|logins\.json|wallet\.dat|exodus|\\cookies/i;
const VARIABLE = /(?:\$env:|%|ENV[[{]["']?|[gG]etenv\(")([A-Z][A-Z\d]*_\w+)/;
const EVERY_VARIABLE = /\b(?:Get-ChildItem|gci|dir) +env:(?!\w)|\bENV\.to_|%ENV\b|\$_ENV\b(?!\[)|os\.Environ\(/i;
const ANY_SIGN = new RegExp(
  [DOWNLOADS, DECODES, SOCKET, ENCODED, SCHEDULES, GUARDS, EVERY_VARIABLE, VARIABLE, PRIVATE]
    .map(({ source }) => source)
    .join("|"),
  "i",
);

export function effectsInText(text: string, depth = 0): Effect[] {
  const effects: Effect[] = [];
  if (!ANY_SIGN.test(text)) return effects;
  /** By variable. The empty name stands for whatever was saved to a file. */
  const held = new Map<string, Taint[]>();
  let url = HOLE;
  for (const { 0: line, index: offset } of matchesOf(text, /(?:[^\n]|(?<=[`|^]\r?)\n){1,4000}/)) {
    if (/^\s*(?:#|\/\/|rem\b|::)/i.test(line)) continue;
    const hasSign = ANY_SIGN.test(line);
    url = urlsIn(line)[0]?.url ?? url;
    if (!hasSign && held.size === 0) continue;
    const sources = hasSign ? sourcesIn(line, url) : [];
    const taints = [...sources, ...(line.match(/\$?\w+/g) ?? []).flatMap((word) => held.get(word) ?? [])].slice(0, 16);
    const arrived = taints.filter(({ kind }) => kind === "download" || kind === "decoded");
    const target = /^\s*(?:my |local |var |set )?(\$?\w+)\s*:?=/.exec(line)?.[1];
    if (target && taints.length > 0) held.set(target, taints);
    else if (target) held.delete(target);
    if (arrived.length > 0 && /OutFile|DownloadFile|urlcache|BitsTransfer|WriteAllBytes| -o /i.test(line))
      held.set("", arrived);

    for (const { kind, name } of sources)
      if (kind === "credentials") effects.push({ kind: "read", path: name, offset });
    // Without parsing, a key is tied to an address only if the two are on one line.
    const sent = line.includes(url) ? taints : taints.filter(({ kind }) => kind !== "secret");
    if (DOWNLOADS.test(line) || (UPLOADS.test(line) && url !== HOLE))
      effects.push({ kind: "send", urls: [url], taints: sent, offset });
    if (arrived.length > 0 && (RUNS.test(line) || PIPES_TO_SHELL.test(line)))
      effects.push({ kind: "execute", as: "code", taints: arrived, offset });
    if (STARTS.test(line) && held.has("") && !/\.(?:png|jpe?g|pdf|html|txt|mp[34])\b/i.test(line))
      effects.push({ kind: "execute", as: "program", taints: held.get("") ?? [], offset });
    if (SOCKET.test(line) && SHELL.test(text.slice(offset, offset + 1500)))
      effects.push({ kind: "reverse-shell", offset });
    if (SCHEDULES.test(line)) effects.push({ kind: "schedule", by: "Windows", texts: [line], taints, offset });
    if (GUARDS.test(line)) effects.push({ kind: "lower-guard", what: "Windows' virus protection", offset });

    const encoded = ENCODED.exec(line)?.[1];
    if (!encoded) continue;
    const known = readable(Buffer.from(encoded, "base64"));
    effects.push({ kind: "execute", as: "code", taints: [{ kind: "decoded", name: "base64" }], known, offset });
    if (known && depth < 2) effects.push(...effectsInText(known, depth + 1).map((effect) => ({ ...effect, offset })));
  }
  return effects;
}

function sourcesIn(line: string, url: string): Taint[] {
  const paths = Array.from(matchesOf(line, PATHS), ([path]) =>
    path.replace(/^(?:\$env:\w+|\$HOME|%\w+%|["']~?)[\\/]?/i, "~/").trim(),
  );
  const sources = paths
    .filter((path) => storeAt(path)?.shared === false)
    .map((name): Taint => ({ kind: "credentials", name }));
  for (const [, name = ""] of matchesOf(line, VARIABLE)) if (isSecretName(name)) sources.push({ kind: "secret", name });
  if (DOWNLOADS.test(line)) sources.push({ kind: "download", name: url });
  if (DECODES.test(line)) sources.push({ kind: "decoded", name: "base64" });
  if (EVERY_VARIABLE.test(line)) sources.push({ kind: "environment", name: "every environment variable" });
  return sources;
}
