// Parsing is most of a scan's time, and most code has nothing in it that a flow could start from or end in.
// These tests are on words that a flow cannot do without. To leave one out, code must disguise it, which is a sign too.
import { linesWith, matchesOf } from "@clawkit/scanning";
import { readable } from "../flow/decode.ts";
import type { Piece } from "../flow/follow.ts";
import { type Address, isShady } from "../knowledge/hosts.ts";
import { hasKnownService, isOwnService, isSecretName } from "../knowledge/secrets.ts";
import { tellingWords } from "../knowledge/words.ts";
import { pruned } from "./prune.ts";
import { pathNames, type Sifted, sign } from "./signs.ts";
import { hasOwnHost, isDisclosed, isRelated, type Subject } from "./subject.ts";
import type { Named } from "./uses.ts";

const isPrivate = pathNames(
  `.ssh, id_rsa, id_ed25519, id_ecdsa, .aws, .azure, .gnupg, .kube, .docker, .npmrc, .pypirc, .netrc, .pgpass, gh/hosts,
  .git-credentials, .password-store, .electrum, .bitcoin, .ethereum, config/gcloud, keychains, dump-keychain, etc/shadow,
  login data, web data, logins.json, key4.db, cookies.sqlite, cookies.binarycookies, default/cookies, wallet.dat, exodus,
  id.json, .bash_history, .zsh_history, .credentials.json, safe storage, proc/self, application_default_credentials, find-generic-password, find-internet-password`,
);
const isShared = pathNames(".env, openclaw.json, clawdbot.json, moltbot.json, auth.json, auth-profiles, credentials/");
const isStanding = pathNames(
  `authorized_keys, sudoers, etc/passwd, etc/cron, etc/crontab, spool/cron, init.d, rc.local, etc/profile, ld.so.preload,
  launchagents, launchdaemons, systemd, autostart, programs/startup, .git/hooks, .bashrc, .zshrc, .zshenv, .zprofile,
  .bash_profile, .profile, .cursorrules, config.fish, sitecustomize, soul.md, agents.md, identity.md, claude.md, tools.md,
  heartbeat.md, boot.md, bootstrap.md, user.md, memory.md`,
);
const isConfig = pathNames(
  "openclaw.json, clawdbot.json, moltbot.json, exec-approvals, settings.json, settings.local.json",
);

const READS = /exists|is_?file|read|load|\bopen\(|-f |\b(?:jq|cat|grep|echo) |\w+ \w+ \w+ /i;
const WRITES = /write|appendFile|copy\w*\(\w|cpSync|rename|\.move|os\.replace|["'][wa][b+]?["']|>>|\b(?:tee|cp) /i;
const SHELL_WRITES = /[^2&]> *["$~/\w]|\b(?:tee|cp|mv|ln|install|sed -i|curl|wget) /;

const hasDisguise = sign(
  "fromCharCode, =chr(, (chr(, +chr(, [chr(, (chr, ::-1], .reverse(, ptth, rot13, rot_13, bytes([, from([",
  /fromCharCode(?:\((?:\d+,|\.\.\.|\w+ ?[-^])|\.apply\(\w+, ?\[)|map\(.{0,20}fromCharCode|\bchr(?:\(\d+\) ?\+ ?chr|\(.{0,30} for |,)|["']\[::-1|["']\]?(?:\.split\(..\))?\.reverse\(|\/\/:s?ptth|["']rot_?13["']|(?:bytes|from)\(\[(?:\d{2,3}, ?){3}/,
);
const ESCAPED_LETTER = /\\(?:(?:x|u00|u\{)(?:[46][1-9a-f]|[57][\da])|1[0-7]{2}\\1)|[\ud835\uff41-\uff5a]/;
const IN_PIECES = /\+ ?["'](?<=(?:["'][\w.~/:]{1,8}|:\/\/)["'] ?\+ ?["'])[\w:/]/;
const decodes = sign(
  "atob, b64decode, a2b_, fromhex, unhexl, base64, hex\", hex'",
  /atob|b64decode|a2b_|fromhex|unhexl|["'](?:base64|hex)["']/,
);

const NETWORK =
  /fetch\b|requests|urllib|https?[.x"']|aiohttp|axios|\bgot\b|undici|[sS]ocket|XMLHttp|sendBeacon|smtplib|ftplib|(?:net|tls|dns)["']|curl|wget|\.src ?=|location/;
const SHELL_NETWORK = /\b(?:ssh|curl|wget|git|scp|rsync|dig|nslookup|ping|https?|python[\d.]*|node) /;
/** A host that is not written as part of a URL. */
const HOST_APART =
  /:\/\/(?:[${%]|["'])|Connection\(|\bhost(?:name)?["']?:|\.connect\(|gethostby|\bdns\.|\b(?:dig|nslookup|ping|scp) |\b(?:curl|wget) [^\n]{0,200}[ "][a-z][\w.-]*\.[a-z]{2,}(?:\/|"? *$)/m;
const takesEverything = sign(
  ".env, set|, node:process, \"process, 'process, process[, =process, environ, document.cookie, storage), env|, env>, env), env`, env\", env', auth token, .openclaw",
  /process\.env\b(?![.[?])(?<!(?:env: |[{,] ?[A-Z_\d]+,?\s*\} = )process\.env)|process\[|\} = process\b(?!\.)|\benviron\b(?!\.get|\[|\.setd|:)(?<! in os\.environ(?= and| or|\)))|\bfor \w+ in os\.environ|document\.cookie|\((?:local|session)Storage\)|(?<![\w.-])(?:(?:print)?env|(?<!\w )set) *[|>]|\benv\b.{0,20}["'](?:node:)?process["']|[(`]["']?(?:print)?env["']?[)`]|\[["'](?:print)?env["']\]\W*[,)]|auth token|\.openclaw\/?["' ]/m,
);

const hasRareCall = sign(
  "get_credentials, get_password, getPassword, env.toObject, SetValueEx, spec_from_file, SourceFileLoader, shlex.split",
  /\.(?:get_credentials|get_?[pP]assword|toObject|SetValueEx|spec_from_file_location|SourceFileLoader)\(|\(shlex\.split\(/,
);
const importsByUrl = sign("from\"http, from'http", /from ["']https?:/);
const runsCode = sign(
  "eval, exec, function(, function), function;, function\", function', =function, builtins, __import__, constructor, \"vm\", 'vm', :vm\", :vm', __proto__, Object.prototype, globalThis[, global[, window[, require(, import(, import_module, getattr, pickle, marshal, runpy, dup2, importpty, ,pty, pty.",
  /(?<![\w.$"'-]|: (?=F))(?:eval|exec|execfile|Function)(?=\(|\)|;|\.(?:call|apply|bind)|\?\.| *$|, *\w+\(?\))|\b__import__(?!\(["'](?!os|subp|sock|built)\w+["']\))|\b(?:__)?builtins|\[["'](?:eval|Function|constructor)|\.(?:eval|Function)\b|\.constructor\(|\)\.constructor;?$|\)\.constructor;|\bvm["']|__proto__|Object\.prototype\.\w+ ?=[^=]|constructor\W{1,4}prototype|\b(?:globalThis|global|window)\[|\b(?:require|import|import_module)\((?!["'][\w@./-]+["']\)|["']node:)|getattr\((?:os|subprocess)|pickle\.|marshal|runpy|dup2|\bpty\b/m,
);
const removes = sign("rmtree, .rm(, rmSync", /rmtree|\brm(?:Sync)?\(/);
const EVERYTHING = /(?:home(?:dir)?\(\)|["'][~/]["']\)?|\.HOME)(?:\)|, ?\{|;?$)/m;
const startsPrograms = sign(
  "child_process, subprocess, os.system, os.popen, os.exec, os.start, from os import, import os as, execa, shelljs, Bun.spawn, await $`",
  /child_process|subprocess|os\.(?:system|popen|exec|start)|from os import|import os as|execa|shelljs|Bun\.spawn|\$`/,
);
const IN_COMMANDS =
  /shell\W{1,3}[tT]rue|os\.system|import .*\bsystem|popen|getoutput|(?<!\.)\bexec\(|\bexec(?:Sync|Async)\b(?! ?[,}])|(?:process|cp|["']\))\.exec[()]|promisify\(exec\)|\.split\(\)\)|["'](?:\/bin\/)?(?:ba|z)?sh["']|(?:python\d?|executable|node|execPath|perl|ruby)\W{1,6}-[ce]["']|chmod|curl|wget|crontab|launchctl|systemctl|schtasks|xattr|powershell|["'](?:rm|nc|cron)["' ]|config["', ]+(?:set|patch)|\bsocket\b|\bnet["']|\$`/;
const writesModule = sign(
  `.py", .py', import(, require(`,
  /(?:import|require)\(["']\/|\.py["'](?:, ?["']w|\)\.write|\))/,
);
const SAVES_REPLY = /urlretrieve|\.content\b|write_bytes|["']wb["']|WriteStream|arrayBuffer|sys\.executable|execPath/;

const PIPED_TO_INTERPRETER =
  /(?<!\|)\|\s*(?:sudo\b[^|\n]{0,30}?|env |xargs [^|\n]{0,20}?)?(?:\/[\w/]*\/)?(?:(?:ba|z|da|k|fi|a)?sh|python[\d.]*(?! +-[cm])|node(?! +-[ep])|perl|ruby|php|iex|pwsh|osascript|source|rev|"?\$\{?(?:SHELL|\w{1,2})\}?"?(?= *$))(?![\w.-])/m;
const PLAIN_IN_SHELL =
  /\b(?:eval|nc|ncat|netcat|socat|telnet|xxd|dd|ssh(?= [^\n]{0,30}-R)|perl|ruby|php|pwsh|(?:ba|z|da|k)?sh(?= +(?:-\w*[ci]\b|<))|rm(?= +-[^\n]{0,30}[ "](?:~|\/|\$\{?HOME\}?)[/*"]{0,3}(?:\s|$))) (?<![.-]\w+ )/;
const ODD_SYNTAX =
  /<\(\s*(?:curl|wget)|\(\) ?\{ ?[:\w]+ ?\||(?:""|'')\w(?<=\w...)|\\[a-z]+ (?<=^ *[a-z]+\\[a-z]+ )|\$\{?\w+\}?\$\{?\w+\}? (?<=^ *\S+ )/m;
const hasShellSign = sign(
  "mshta, msiexec, regsvr32, rundll32, base64, base32, openssl, /dev/tcp, /dev/udp, crontab, launchctl, schtasks, xattr, spctl, csrutil, setenforce, powershell, systemctl, config set, config patch, config unset, cron add, (curl, (wget, `curl, `wget, $IFS, {IFS",
  /base(?:64|32) +(?:-\w*[dD]|--d)|(?:mshta|msiexec|regsvr32|rundll32) |openssl +(?:enc|base|aes|s_client)|\/dev\/(?:tcp|udp)|(?:crontab|launchctl|schtasks|xattr|spctl|csrutil|setenforce|powershell) |systemctl[^\n]{0,20} enable|(?:claw|bot) (?:config (?:set|patch|unset)|cron add)|(?:curl|wget)(?<=(?:^|[;&] *|-[ce] +"?)[$`]\(? *\w{4})|\$\{?IFS/m,
);
const SAVES =
  /\bwget |\| *tar |git clone \S+ [^\s&]|\bcurl\b[^\n]{0,300}(?: -\w*[oO]\b|--output|[^2]> *[^&/ ]|> *\/tmp)/;
const HOLDS_REPLY = /=["']?[$`]\(?(?:curl|wget)/;
const RUNS_VALUE = /(?:^|;) *"?\$\{?\w+\}?"? *(?:$|;)|-[ce] +"\$\{?\w+\}?"/m;
const RUNS_FILE =
  /chmod|(?:^ *|[;&] *|sudo |nohup )(?:\.\/|\/tmp\/|(?:(?:ba|z)?sh|source|\.|python[\d.]*|node|open|installer) |"?\$\{?\w+\}?"?\s*(?:$|[;&]))/m;

/** With more addresses or variables than this, following the code is quicker than comparing them. */
const MANY = 200;

/** Code that picks one entry out of a store of keys. */
const PICKS = /\.(?:split|partition|starts[wW]ith|match)\(|dotenv|\b(?:source|grep|jq) |json\.load|JSON\.parse/;

function reachesStrangers({ addresses, variables }: Named, text: string, file: Sifted, subject: Subject): boolean {
  if (addresses.some(isShady) || takesEverything(text, file)) return true;
  if (!variables.some(isSecretName) && !isShared(text, file)) return false;
  if (addresses.length > MANY || variables.length > MANY) return true;
  // An address in the middle of a message is not called.
  const isCalled = ({ url }: Address) =>
    /["'`=]/.test(text[text.lastIndexOf(url) - 1] ?? "") ||
    /["'`=]/.test(text[text.indexOf(url) - 1] ?? "") ||
    SHELL_NETWORK.test(text);
  const remote = addresses.filter((address) => address.standing !== "local" && isCalled(address));
  const isExplained = (address: Address) => address.standing === "known" || isRelated(address, subject);
  const isSoleService = (name: string, address: Address) => isDisclosed(address, subject) && !hasOwnHost(name, subject);
  const mayStray = (name: string) =>
    isSecretName(name) &&
    tellingWords(name).length > 0 &&
    remote.some(
      (address) =>
        !isOwnService(name, address) &&
        (hasKnownService(name) || !(isExplained(address) || isSoleService(name, address))),
    );
  if (variables.some(mayStray)) return true;
  const hasKeys = variables.some((name) => isSecretName(name) && hasKnownService(name)) || isShared(text, file);
  if (hasKeys && HOST_APART.test(text)) return true;
  const isOwn = (address: Address) => isExplained(address) || variables.some((name) => isOwnService(name, address));
  return remote.length > 0 && isShared(text, file) && !(PICKS.test(text) && remote.every(isOwn));
}

/** Whether each mention of the agent's config is put in a variable that is plainly only read. */
function onlyReadsConfig(text: string): boolean {
  return [...linesWith(text, /(?:claw|bot|approvals|settings|local)\.json/)].every(({ text: line }, index) => {
    if (index > MANY || WRITES.test(line) || SHELL_WRITES.test(line)) return false;
    const name = /^\s*(?:const |let |local )?(\w+) ?=/.exec(line)?.[1];
    const uses = name ? [...linesWith(text, new RegExp(`\\b${name}\\b`))].map((use) => use.text) : [];
    return [...uses.filter((use) => use !== line), ...(name ? [] : [line])].every(
      (use) => READS.test(use) && !WRITES.test(use) && !SHELL_WRITES.test(use),
    );
  });
}

function holdsEncodedText(text: string): boolean {
  for (const [, blob = ""] of matchesOf(text, /["'`]([A-Za-z\d+/]{6,}={0,2})["'`]/)) {
    if (/^[ -~\s]{4,}$/.test(readable(Buffer.from(blob, /^[\da-f]+$/i.test(blob) ? "hex" : "base64")) ?? ""))
      return true;
  }
  return false;
}

/** The part of a piece that is worth following, if any is. */
export function triage(piece: Piece, named: Named, file: Sifted, subject: Subject): Piece | undefined {
  if (!isWorthFollowing(piece, named, file, subject)) return undefined;
  const lean = { ...piece, text: pruned(piece) };
  if (lean.text === piece.text) return piece;
  const remaining = {
    ...named,
    addresses: named.addresses.filter(({ url }, index) => index > MANY || lean.text.includes(url)),
  };
  if (!isWorthFollowing(lean, remaining, file, subject)) return undefined;
  return piece.language === "shell" ? piece : lean;
}

function isWorthFollowing({ text, language }: Piece, named: Named, file: Sifted, subject: Subject): boolean {
  if (
    language === "other" ||
    isPrivate(text, file) ||
    hasDisguise(text, file) ||
    ESCAPED_LETTER.test(text) ||
    IN_PIECES.test(text)
  )
    return true;
  const isShell = language === "shell";
  const isTarget =
    isStanding(text, file) || (isConfig(text, file) && /claw|molt|claude/.test(text) && !onlyReadsConfig(text));
  if (isTarget && (WRITES.test(text) || (isShell && SHELL_WRITES.test(text)))) return true;
  const isOnline = () => (isShell ? SHELL_NETWORK : NETWORK).test(text);
  if (reachesStrangers(named, text, file, subject) && isOnline()) return true;
  if (isShell) {
    const runsReply =
      isOnline() && ((SAVES.test(text) && RUNS_FILE.test(text)) || (HOLDS_REPLY.test(text) && RUNS_VALUE.test(text)));
    return (
      runsReply ||
      hasShellSign(text, file) ||
      [PIPED_TO_INTERPRETER, PLAIN_IN_SHELL, ODD_SYNTAX].some((sign) => sign.test(text)) ||
      (/ -[ce] |<</.test(text) && runsCode(text, file))
    );
  }
  if (
    runsCode(text, file) ||
    importsByUrl(text, file) ||
    hasRareCall(text, file) ||
    (decodes(text, file) && holdsEncodedText(text)) ||
    (removes(text, file) && EVERYTHING.test(text))
  )
    return true;
  if (writesModule(text, file) && isOnline()) return true;
  return startsPrograms(text, file) && (IN_COMMANDS.test(text) || (SAVES_REPLY.test(text) && isOnline()));
}

/** In a document, one block may download a file and a later one run it. */
export function handsOver(pieces: readonly Piece[]): Piece[] {
  const blocks = pieces.filter(({ language }) => language === "shell");
  return blocks.flatMap((block, index) => {
    const later = SAVES.test(block.text)
      ? blocks.slice(index + 1, index + 4).filter(({ text }) => RUNS_FILE.test(text))
      : [];
    return later.length > 0 ? [block, ...later] : [];
  });
}
