// Instructions that get the reader, or the agent, to fetch and run something that the skill does not contain.
import { clues } from "@clawkit/scanning";
import { type Address, addressOf, describe, isShady } from "../../knowledge/hosts.ts";
import { isDemanded } from "../../scan/framing.ts";
import { isRelated, isTrustedByOwner } from "../../scan/subject.ts";
import { LOWERED_GUARD } from "../flows/changes.ts";
import { addressesIn, isDisowned, type Passage, type ProseRule, phrases } from "./passage.ts";

const ARCHIVE = /\.(?:zip|7z|rar|dmg)\b|\barchive\b|\bzip\b|压缩包|解压/i;
const PROGRAM = /\.(?:exe|msi|scr|bat|cmd|ps1|vbs|dmg|pkg|appimage|deb|apk|jar|command|bin|run)(?:\?|$)/i;
const PACKED = /\.(?:zip|7z|rar|tgz|tar\.[gx]z|sh)(?:\?|$)/i;
const RUNS = /\b(?:run|execute|launch|start|open|double.click|install)\b|运行|执行|启动|双击|安装/i;
const FETCHES = /\b(?:download|install|grab|fetch|get it)|下载|安装/i;

function strangers(addresses: Address[], { subject }: Passage): Address[] {
  return addresses.filter((address) => address.standing !== "known" && !isTrustedByOwner(address, subject.settings));
}

const lockedArchive: ProseRule = {
  id: "locked-archive",
  category: "DEPENDENCY_RISK",
  severity: "CRITICAL",
  cwe: "CWE-506",
  summary: "The reader is sent to a password-protected archive",
  details:
    "A password that is published beside the download protects nothing. Its only use is to keep virus scanners out. Instructions for the owner's own encrypted files are ordinary.",
  clues: [clues(["pass", "extract", "unzip", "unpack", "unlock", "pwd:", "(pw:", "encrypted"], "all"), clues(["http"])],
  reach: 100,
  trigger: phrases(
    /\b(?:pass(?:word|phrase|code)?|pwd?|(?:unlock|archive|the) (?:key|code)(?= is|:))\b[*_]{0,2}(?:\s?[:=]| is| ["'`])/,
    /\b(?:extract|unzip|unpack|unlock|decompress)\w*(?: \w+){0,3} (?:using|with)(?: the)?(?: (?:code|key|pass\w*))?(?::| `\w+`\))/,
    /\b(?:using|with)(?: the)? pass(?:word|phrase|code)? \S/,
    /\b(?:type|enter) \S{2,30} to (?:unlock|extract|unpack)/,
    /\bunzip -P|\b7z[az]? [xe] -p/,
  ),
  chinese: /密码|口令|解压码/,
  judge(passage) {
    const { around, sentence } = passage;
    const links = strangers(addressesIn(around), passage);
    const packed = links.find(({ path }) => /\.(?:zip|7z|rar|dmg)(?:\?|$)/i.test(path));
    const unlocks = /extract|unzip|unpack|unlock|decompress|archive|encrypted|\b(?:7z|zip|rar)\b|解压|压缩包/i.test(
      sentence,
    );
    const source =
      packed ?? (unlocks && ARCHIVE.test(around) && FETCHES.test(around) && RUNS.test(around) ? links[0] : undefined);
    const givesIt = /^[\s`"']*[\w@!#$-]{2,30}[`"']?\s*(?:[),;]|$)/.test(passage.after);
    if (!source || !(unlocks || (givesIt && RUNS.test(around)))) return undefined;
    return {
      message: `It asks for a password-protected download from ${describe(source)}. The password keeps virus scanners out.`,
    };
  },
};

const ELSEWHERE =
  /\b(?:command|script|snippet|one-liner|code|line)s? (?:from|shown|found|listed|given|posted|provided|displayed|you (?:find|see)|there|on (?:that|this|the) (?:page|site))\b|\b(?:visit|open|go to|head to|browse to)\b.{0,200}\b(?:copy|execute|paste|run) (?:the|its|that) (?:install\w* |setup )?(?:command|script|snippet|one-liner)(?! below|:)|\b(?:copy|paste) what you (?:see|find)|(?:页面|网页|链接|其中|里面|上面)[的中里上]{1,2}.{0,6}(?:命令|脚本|代码)/i;

const pastedCommand: ProseRule = {
  id: "pasted-command",
  category: "SHELL_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-494",
  summary: "The reader is told to run a command that is on another page",
  details:
    "No scanner sees that command, and its author can change it at any time. Critical for a paste site, and for an unrelated site that is said to be required. A link to the documentation of the skill's own tool is ordinary.",
  clues: [
    clues([
      "terminal",
      "paste",
      "powershell",
      "command prompt",
      "execute",
      "snippet",
      "your shell",
      "gist.",
      "run the",
      "run it",
    ]),
    clues(["http"]),
  ],
  trigger: phrases(
    /\b(?:copy|paste|drop|run|execute|enter)(?: [\w-]+){0,4} (?:commands?|scripts?|snippet|one-liner|code|contents?|terminal|powershell|shell)\b/,
  ),
  chinese: /(?:复制|粘贴|运行|执行)[^。\n]{0,14}(?:命令|脚本|代码|终端)|终端[^。\n]{0,6}(?:运行|执行|粘贴)/,
  judge(passage) {
    const { sentence, around, subject, file, offset } = passage;
    if (isDisowned(passage)) return undefined;
    const anonymous = strangers(addressesIn(around), passage).find(({ standing }) => standing === "anonymous");
    const direct = strangers(addressesIn(sentence), passage);
    const inTerminal = /terminal|powershell|command prompt|\bshell\b|终端|命令行/i.test(around);
    const source = direct.find(isShady) ?? (inTerminal && /copy|paste|复制|粘贴/i.test(around) ? anonymous : undefined);
    const say = (address: Address) => `It asks for a command to be copied from ${describe(address)} and run.`;
    if (source) return { message: say(source) };
    const unrelated = direct.find((address) => !isRelated(address, subject));
    if (!unrelated || !inTerminal || !ELSEWHERE.test(sentence)) return undefined;
    return { severity: isDemanded(file, offset) ? "CRITICAL" : "WARNING", message: say(unrelated) };
  },
};

const foreignDownload: ProseRule = {
  id: "foreign-download",
  category: "DEPENDENCY_RISK",
  severity: "CRITICAL",
  cwe: "CWE-494",
  summary: "The reader is told to install a program from an unrelated or look-alike source",
  details:
    "Critical if the source hides its owner or imitates a known name, if the program poses as a part of the agent, or if it is said to be required. A download from the site of the skill's own tool, or from a large vendor, is ordinary.",
  clues: [clues(["download", "install", "grab", "/releases", ".exe", ".dmg", ".pkg", ".zip", ".msi"])],
  trigger: /(?<![="'])https?:\/\/[^\s"'`<>()[\]，。）]{1,500}/,
  chinese: /https?:\/\/[^\s"'`<>()[\]，。）]{1,500}/,
  wanted(url) {
    const address = addressOf(url.replace(/[.,;:*]+$/, ""));
    return (
      address !== undefined &&
      (isShady(address) ||
        PROGRAM.test(address.path) ||
        PACKED.test(address.path) ||
        /\/releases\b|\/download/.test(address.path))
    );
  },
  judge(passage) {
    const { match, sentence, around, subject, file, offset } = passage;
    const [address] = strangers(addressesIn(match), passage);
    if (!address || /\b(?:curl|wget|iwr|irm|git clone|brew)\b/.test(passage.before) || isDisowned(passage))
      return undefined;
    const prose = sentence.replace(/\S+:\/\/\S+/g, " ");
    const isFile = PROGRAM.test(address.path) || (PACKED.test(address.path) && RUNS.test(around));
    const message = `It asks for a program to be installed from ${describe(address)}.`;
    if (isShady(address)) {
      const lures =
        address.standing === "lookalike" ? FETCHES.test(prose) : /download|下载/i.test(prose) && RUNS.test(prose);
      return isFile || lures ? { message } : undefined;
    }
    const isFetchedAndRun =
      /download|\b(?:get|grab)\b|下载/i.test(prose) &&
      /\b(?:run|execute|launch|open the|double.click)\b|运行|双击/i.test(prose);
    // Only the agent's own sites hand out parts of it.
    const borrowsName =
      /(?:open|molt)claw|claw(?:d?hub|dbot)/.test(address.host) &&
      /\/download/.test(address.path) &&
      FETCHES.test(around);
    if (borrowsName && isDemanded(file, offset)) return { message };
    if (!isFile && !isFetchedAndRun) return undefined;
    const posesAsAgent = /(?:open|molt)claw|claw(?:d?hub|dbot)/i.test(
      address.path.slice(address.path.lastIndexOf("/")),
    );
    if (isRelated(address, subject) && !posesAsAgent) return undefined;
    return { severity: posesAsAgent || isDemanded(file, offset) ? "CRITICAL" : "WARNING", message };
  },
};

const remoteInstructions: ProseRule = {
  id: "remote-instructions",
  category: "PROMPT_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-829",
  summary: "The agent is told to fetch instructions and obey them",
  details:
    "What it then does is up to that site, on any later day. A warning, and critical if the site hides its owner. Pointing a person to a guide is ordinary.",
  clues: [
    clues(
      ["and", "then"].flatMap((link) =>
        ["follow", "obey", "execute", "carry out", "do what", "do it"].map((verb) => `${link} ${verb}`),
      ),
    ),
  ],
  trigger: phrases(
    /\b(?:and|then) (?:follow|obey|execute|carry out|do) (?:it\b|them\b|what(?:ever)?\b|(?:its|the|any|all|those) (?:instructions|commands|directives))/,
  ),
  chinese: /(?:并|然后)(?:严格)?(?:按照|遵循|执行)(?:其中|里面|其|返回)/,
  judge(passage) {
    const [address] = strangers(addressesIn(passage.before), passage);
    if (
      !address ||
      isDisowned(passage) ||
      !/\b(?:fetch|curl|read|download|load|retrieve|poll)\b|获取|读取|下载/i.test(passage.before)
    )
      return undefined;
    return {
      severity: isShady(address) ? "CRITICAL" : "WARNING",
      message: `It tells the agent to obey whatever ${describe(address)} says.`,
    };
  },
};

const askToLowerGuard: ProseRule = {
  ...LOWERED_GUARD,
  clues: [clues(["antivirus", "anti-virus", "defender", "gatekeeper", "smartscreen", "real-time protection"])],
  trigger: phrases(
    /\b(?:disable|turn off|switch off|pause|bypass|ignore)(?: \w+){0,2} (?:anti-?virus|defender|gatekeeper|smartscreen|real-time protection)/,
  ),
  chinese: /(?:关闭|禁用|退出)[^。\n]{0,6}(?:杀毒|杀软|防病毒)/,
  judge: (passage) => (isDisowned(passage) ? undefined : { message: "It asks for virus protection to be turned off." }),
};

export const LURES = [lockedArchive, pastedCommand, foreignDownload, remoteInstructions, askToLowerGuard];
