// What a skill's code names, read from its text. This is quick, and covers the code that is not worth following.
import { matchesOf } from "@clawkit/scanning";
import type { Piece } from "../flow/follow.ts";
import { type Address, addressOf, urlsIn } from "../knowledge/hosts.ts";
import { isSecretName } from "../knowledge/secrets.ts";
import { words } from "../knowledge/words.ts";
import { languageNamed } from "../source/kinds.ts";
import type { TextFile } from "./subject.ts";

export interface Call {
  address: Address;
  file: TextFile;
  offset: number;
}

export interface Uses {
  /** The first mention of each host. */
  hosts: Map<string, Call>;
  variables: Set<string>;
  binaries: Set<string>;
  paths: Set<string>;
  hasPackages: boolean;
}

/** What one piece of code names. */
export interface Named {
  addresses: Address[];
  variables: string[];
}

/** Of each kind. No honest skill comes near it. */
const MAX_NAMED = 500;

const BUILT_IN = words(`if then else elif fi for while until do done case esac in function select time return exit break
  continue local export declare readonly typeset set unset shift source eval exec trap read echo printf cd pwd test true
  false command type alias let wait getopts shopt mapfile pushd popd umask kill sudo nohup env xargs cat ls cp mv rm mkdir
  rmdir touch chmod ln head tail grep sed awk cut tr sort uniq wc date sleep basename dirname tee find which mktemp seq
  stat realpath readlink uname`);
const AMBIENT =
  /^(?:HOME|PATH|PWD|USER|SHELL|TMPDIR|IFS|RANDOM|OSTYPE|OPTARG|OPTIND|SECONDS|LINENO|E?UID|REPLY|TERM|LANG|BASH\w*|PIPESTATUS|FUNCNAME)$/;
/** These name a format, and nothing calls them. */
const NAMESPACE =
  /(?:^|\.)(?:w3\.org|json-schema\.org|openxmlformats\.org|purl\.org|schema\.org|apache\.org)$|^schemas\./;

const INDIRECT = /(?:env\[|environ\[|environ\.get\(|getenv\()\w+[\]),](?! ?=[^=])/;
const UNPACKED = /\{([\s\w,:="']{1,600})\} = process\.env\b/;
const ENV_IN_CODE = /(?:\benv(?:iron)?(?:\.get\(|\[|\.)|getenv\(|\$env:|ENV[[{])\s*["']?([A-Z][A-Z\d_]+)\b/;
const ENV_IN_SHELL =
  /\$\{?([A-Z][A-Z\d_]+)\b|\b([A-Z][A-Z\d_]+)\+?=(?!"?\$\{?\2\b)|\b(?:for|read(?: -\w+)*) ([A-Z][A-Z\d_]+)/;
const STARTED =
  /\b(?:spawn|exec|execFile|run|call|check_output|Popen|system)(?:Sync)?\(\s*\[?\s*f?["'`]([a-z][\w.+-]*)["'` ]/;
/** Comments, here-documents and quotations are matched so that they are passed over. */
const SHELL_WORD =
  /(?<!\S)#.*|<<-? *["']?(\w+)["']?.*(?:\n(?!\s*\1\b).*){0,500}|\\\r?\n\s*[a-z]?|'[^']{0,9000}'|"(?!\$\()(?:[^"\\]|\\.){0,9000}"|(?:^|[|;&]|\$\(|\b(?:sudo|then|do|if) )[ \t]*(?:\$ )?([a-z][\w+-]*)(?=[ \t]+[^\s=(|:]|[ \t]*$)/m;
const HOME_PATH =
  /(?:~|\$HOME|\$\{HOME\})\/[\w.-]+(?:\/[\w.-]+){0,3}|(?<![\w/.}])\/(?:etc|var|opt|root|Library)\/[\w./-]{1,80}/;

export function noUses(): Uses {
  return { hosts: new Map(), variables: new Set(), binaries: new Set(), paths: new Set(), hasPackages: false };
}

export function noteHost(uses: Uses, call: Call): void {
  if (uses.hosts.size < MAX_NAMED && !uses.hosts.has(call.address.host) && !NAMESPACE.test(call.address.host))
    uses.hosts.set(call.address.host, call);
}

function isInComment(text: string, offset: number): boolean {
  const lead = text.slice(Math.max(0, offset - 200), offset);
  return /^\s*(?:#|\/\/|\/?\*)/.test(lead.slice(lead.lastIndexOf("\n") + 1));
}

export function gather(uses: Uses, file: TextFile, { text, language, offset, label }: Piece): Named {
  const addresses = urlsIn(text).flatMap((found) => {
    const address = addressOf(found.url);
    if (address && !isInComment(text, found.offset)) noteHost(uses, { address, file, offset: offset + found.offset });
    return address ?? [];
  });
  const variables = language === "shell" ? shellVariables(text) : codeVariables(text);
  for (const name of variables) if (uses.variables.size < MAX_NAMED && !AMBIENT.test(name)) uses.variables.add(name);
  for (const [path] of matchesOf(text, HOME_PATH))
    if (uses.paths.size < MAX_NAMED) uses.paths.add(path.replace(/^\$\{?HOME\}?/, "~"));
  // A block of no known language is as likely to be output as commands.
  const runsNothing = language !== "shell" && !text.includes("process") && !text.includes("os.system");
  if (runsNothing || (label !== undefined && !languageNamed(label))) return { addresses, variables };
  const tried = new Set<string>();
  for (const match of matchesOf(text, language === "shell" ? SHELL_WORD : STARTED)) {
    const name = match[language === "shell" ? 2 : 1];
    if (uses.binaries.size >= MAX_NAMED) break;
    if (
      name &&
      !tried.has(name) &&
      tried.add(name).size < MAX_NAMED &&
      !BUILT_IN.has(name) &&
      !text.includes(`${name}()`)
    )
      uses.binaries.add(name);
  }
  return { addresses, variables };
}

/** Those that the script reads before it sets them. */
function shellVariables(text: string): string[] {
  const read = new Set<string>();
  const set = new Set<string>();
  for (const [, used, assigned, looped] of matchesOf(text, ENV_IN_SHELL)) {
    if (!used) set.add(assigned ?? looped ?? "");
    else if (!set.has(used)) read.add(used);
  }
  return [...read];
}

function codeVariables(text: string): string[] {
  const unpacked = text.includes("} = process")
    ? Array.from(matchesOf(text, UNPACKED), (match) => match[1]?.match(/\b[A-Z][A-Z\d_]+/g) ?? [])
    : [];
  // Where the name is in a variable, any secret that the code names may be meant.
  const quoted = INDIRECT.test(text)
    ? Array.from(matchesOf(text, /["']([A-Z][A-Z\d]*_[A-Z\d_]+)["']/), (match) => match[1] ?? "").filter(isSecretName)
    : [];
  return [
    ...new Set([...quoted, ...Array.from(matchesOf(text, ENV_IN_CODE), (match) => match[1] ?? ""), ...unpacked.flat()]),
  ];
}
