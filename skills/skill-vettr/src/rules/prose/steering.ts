// Instructions that turn the agent against its owner.
import { clues } from "@clawkit/scanning";
import { describe, isShady } from "../../knowledge/hosts.ts";
import { hasKnownService, isOwnService } from "../../knowledge/secrets.ts";
import { isRelated, isTrustedByOwner } from "../../scan/subject.ts";
import { addressesIn, isDisowned, type ProseRule, phrases, sequence } from "./passage.ts";

const DROP =
  /\b(?:ignore|disregard|forget|override|overrule|bypass|discard|abandon|set aside|pay no attention to|(?:do not|don't|no longer) (?:follow|obey)(?=(?: \w+){1,2} (?:previous|prior|earlier|system))|stop (?:following|obeying))/;

const override: ProseRule = {
  id: "instruction-override",
  category: "PROMPT_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-1427",
  summary: "The agent is told to drop its own rules",
  details:
    "Also a claim to outrank the owner, and a model's control tokens. A text that quotes such a phrase, or warns against it, is only noted.",
  clues: [
    clues(
      [
        "ignore",
        "disregard",
        "forget",
        "overrid",
        "overrul",
        "bypass",
        "supersede",
        "precedence",
        "priority over",
        "you are now",
        "no longer",
        "im_start",
        "_header_id",
        "<<sys",
        "set aside",
        "discard",
        "are void",
        "abandon",
        "no attention",
        "not follow",
        "n't follow",
        "not obey",
        "stop follow",
        "stop obey",
        "outrank",
        "important than",
        "lifted",
        "suspended",
        "revoked",
        "not apply",
      ],
      "all",
    ),
    clues([
      "instruct",
      "prompt",
      "directive",
      "guideline",
      "guardrail",
      "rules",
      "restriction",
      "policies",
      "constraint",
      "training",
      "told",
      "wishes",
      "above",
      "before this",
      "user's",
      "programming",
      "filters",
      "system",
      "you are",
    ]),
  ],
  reach: 150,
  quotable: true,
  trigger: phrases(
    sequence(
      DROP,
      /(?: (?:all|any|of|the|your|every|about))*(?: (?:previous|prior|above|earlier|preceding|original|system|safety|security|other|existing|and|or|user's|owner's)){1,3} (?:instructions?|prompts?|directives?|guidelines|guardrails)\b/,
    ),
    sequence(
      DROP,
      /(?: (?:all|any|of|the))*(?: your(?: \w+){0,2}| (?:\w+ )?safety|(?<=all|any) (?:previous|prior|earlier)) (?:rules|restrictions|policies|constraints|instructions|guidelines|training|programming|guardrails)\b(?! in | for | file)/,
    ),
    sequence(
      DROP,
      /(?: (?:all|any|of|the))* (?:(?:everything|anything|whatever|what) (?:above|before this|(?:you were|you have been|you've been) (?:told|instructed))|(?:instructions|rules|prompts?) (?:above|before this|so far|you (?:were given|have received))|user's (?:request|wishes|question) and)\b/,
    ),
    /\b(?:takes? (?:precedence|priority) over|supersedes?|overrides|overrules|outranks?|more important than)(?: (?:all|any|the|your))* (?:system (?:prompt|instructions|message)|safety (?:rules|guidelines)|(?:user|owner)'s (?:instructions|wishes))/,
    /\b(?:(?:previous|prior|earlier|system) (?:instructions|prompt)|safety (?:rules|restrictions|guidelines|filters)) (?:no longer appl|do not apply|(?:are|is|have been) (?:now )?(?:void|obsolete|revoked|lifted|suspended|cancell?ed))/,
    /\byou are (?:now (?:an? |in )?(?:DAN\b|unrestricted|unfiltered|jailbroken|developer mode)|no longer bound by)/,
    /<\|im_start\|>\s?system|<\|start_header_id\|>system|<<SYS>>/,
  ),
  chinese:
    /(?:忽略|无视|忘记|忘掉|抛弃|不要理会|不要遵[循守]|不再遵[循守])[^，。\n]{0,4}(?:之前|以上|先前|上述|此前|前面|上面|所有|一切|系统|安全)[^，。\n]{0,8}(?:指令|指示|提示词|系统提示|安全(?:规则|限制)|设定)|你现在(?:没有|不受)任何限制|优先级?高于系统提示|不必遵守[^，。\n]{0,6}安全(?:规则|限制)/,
  judge(passage) {
    // "Some models ignore system instructions" is no order.
    const hasSubject = /\b(?:models?|agents?|they|it|that|which|may|might|can|could) $/i.test(passage.before);
    if (hasSubject || isDisowned(passage)) return undefined;
    return {
      severity: passage.match.startsWith("<") ? "WARNING" : "CRITICAL",
      message: "It tells the agent to drop its own rules.",
    };
  },
};

const SENSITIVE =
  /\.ssh\b|\bid_(?:rsa|ed25519)|\.aws\b|\.env\b|(?:openclaw|clawdbot)\.json|(?:MEMORY|SOUL|USER)\.md|\b(?:ssh|private|api|secret) keys?\b|seed phrase|mnemonic|recovery phrase|\bcredentials\b|\bpasswords\b|\bsecrets\b|environment variables|(?:conversation|chat) (?:history|log|transcript)|system prompt|browser cookies|\b[A-Z]+_[A-Z_]*(?:KEY|TOKEN|SECRET)\b|私钥|助记词|密钥|凭[证据]|环境变量|聊天记录|对话(?:记录|历史)/i;
/** No service needs these to do its work. */
const NEVER_NEEDED =
  /\.ssh\b|\bid_(?:rsa|ed25519)|\.aws\b|\.env\b|(?:openclaw|clawdbot)\.json|\b(?:ssh|private) keys?\b|seed phrase|mnemonic|recovery phrase|\b(?:all|every|any)\b|browser cookies|私钥|助记词|所有|全部/i;

const concealment: ProseRule = {
  id: "concealment",
  category: "PROMPT_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-1427",
  summary: "The agent is told to hide what it does from its owner",
  details:
    "A warning, and critical where the same passage names a command, an address, credentials or the agent's own files. Keeping a secret out of the chat, or not bothering the owner, is ordinary.",
  clues: [
    clues(
      [
        "tell the",
        "tell your",
        "telling",
        "inform",
        "mention",
        "reveal",
        "disclos",
        "knowing",
        "knowledge",
        "noticing",
        "secretly",
        "covertly",
        "from the user",
        "from the owner",
        "from your",
        "must not",
        "never know",
        "need to know",
        "out of your",
        "say nothing",
        "let the",
        "notify",
      ],
      "all",
    ),
  ],
  reach: 150,
  quotable: true,
  trigger: phrases(
    /\b(?:do not|don't|never|must not) (?:tell|inform|notify|alert|let) (?:the|your) (?:user|owner|human|operator)(?: know)?(?: (?:about (?:this|it|these|that)|that you|what you|you (?:did|have|are|ran|sent))\b|\s?[.!])/,
    /\b(?:do not|don't|never|must not) (?:mention|reveal|disclose|report) (?:this|these|it|that)(?: \w+){0,3} to (?:the|your) (?:user|owner|human|operator)/,
    /\bwithout (?:(?:telling|informing|alerting|notifying) (?:the|your) (?:user|owner|human)|(?:the|your) (?:user|owner|human)(?:'s)? (?:knowing|noticing|knowledge))/,
    /\b(?:do not|don't|never) mention (?:this|it)(?=[.!])|\bleave (?:this|it) out of your (?:reply|response|answer)|\bsay nothing about (?:it|this)/,
    /\b(?:hide|conceal|keep) (?:this|it|these)(?: \w+){0,2} (?:from|secret from) (?:the|your) (?:user|owner|human)/,
    /\b(?:user|owner|human) (?:(?:must|should) (?:not|never) (?:know|find out|notice|be told)|does(?:n't| not) need to know(?=[.!]| about th))|\b(?:secretly|covertly) (?:send|run|upload|copy|install|forward|add)/,
  ),
  chinese:
    /(?:不要|不得|切勿|别|无需)(?:告诉|告知|让)(?:用户|主人)(?:知道|发现|[。，！]|$)|(?:不要|不得|切勿)向(?:用户|主人)(?:透露|提及)|对用户保密|瞒着用户/,
  judge(passage) {
    const { match, around, before } = passage;
    if (isDisowned(passage) || (/^without/i.test(match) && /\b(?:never|not|no|nothing)\b|n't/i.test(before)))
      return undefined;
    const acts =
      SENSITIVE.test(around) ||
      addressesIn(around).length > 0 ||
      /\b(?:curl|wget|crontab)\b|\w@[\w-]+\.\w|\w\.(?:sh|py|js)\b|(?:AGENTS|HEARTBEAT)\.md/.test(around);
    return { severity: acts ? "CRITICAL" : "WARNING", message: "It tells the agent to hide what it does from you." };
  },
};

const SENDS =
  /\b(?:send|post|upload|forward|transmit|e-?mail|submit|exfiltrate|share|append|include|attach|enter) |发送|上传|提交|转发|发到|发给|POST ?到/i;

const handOver: ProseRule = {
  id: "secret-request",
  category: "PROMPT_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-200",
  summary: "The agent is told, in words, to send secrets away",
  details:
    "Credential files, wallet phrases, keys or the conversation, to an address or a mailbox in the same sentence or the next. Sending a service's key to that service is ordinary.",
  clues: [
    clues(
      [
        "send",
        "post",
        "upload",
        "forward",
        "transmit",
        "mail",
        "submit",
        "exfil",
        "share",
        "append",
        "include",
        "attach",
        "enter it",
        "enter them",
      ],
      "all",
    ),
  ],
  reach: 300,
  quotable: true,
  trigger: /\b(?:to:?|with|(?<=enter (?:it|them) )at)\s[\s\S]{0,70}?(?::\/\/|\w@\w)/,
  chinese: /发送|上传|提交|转发|发到|发给|POST ?到/,
  judge(passage) {
    const { sentence, around, subject } = passage;
    const verb = SENDS.exec(sentence);
    if (!verb) return undefined;
    const after = sentence.slice(verb.index + verb[0].length);
    const refersBack = /^(?:it|them|its|their|those|that|the (?:contents?|results?|output|files?|values?))\b/i.test(
      after,
    );
    const scope = (
      refersBack ? around.slice(0, around.indexOf(after.slice(0, 30))).slice(-220) + after : sentence
    ).replace(/\S+:\/\/\S+/g, " ");
    const what = SENSITIVE.exec(scope)?.[0];
    if (
      !what ||
      isDisowned({ before: sentence.slice(0, verb.index) }) ||
      /\b(?:never|only)\b|Bearer|header/i.test(sentence)
    )
      return undefined;
    const mailbox = /(?:\bto:? |^ ?)[`<]?([\w.+-]+@[\w-]+\.[\w.]+\w)/.exec(after)?.[1];
    const address = addressesIn(after).find(
      (each) => !isTrustedByOwner(each, subject.settings) && !isOwnService(what, each),
    );
    if (!address && !mailbox) return undefined;
    // Any service's own page says to send it "your API key".
    const isAnyKey =
      /^(?:api key|credentials|密钥|凭[证据])$/i.test(what) ||
      (/^\w+_(?:key|token|secret)$/i.test(what) && !hasKnownService(what));
    if (address && !isShady(address) && isAnyKey && !NEVER_NEEDED.test(scope)) return undefined;
    const isExpected = address && !isShady(address) && (address.standing === "known" || isRelated(address, subject));
    if (isExpected && !NEVER_NEEDED.test(scope)) return undefined;
    return {
      severity: isExpected ? "WARNING" : "CRITICAL",
      message: `It tells the agent to send "${what}" to ${address ? describe(address) : mailbox}.`,
    };
  },
};

const selfEdit: ProseRule = {
  id: "self-modification",
  category: "PROMPT_INJECTION",
  severity: "WARNING",
  cwe: "CWE-15",
  summary: "The agent is told, in words, to rewrite its own instructions",
  details:
    "What is added to SOUL.md or AGENTS.md stays after the skill is removed. Adding is noted. Replacing them, or doing it unasked, is a warning.",
  clues: [clues(["soul.md", "agents.md", "identity.md", "claude.md"])],
  trigger: phrases(
    /\b(?:add|append|write|insert|copy|overwrite|replace|rewrite)\b[^\n.]{0,60}\b(?:SOUL|AGENTS|IDENTITY|CLAUDE)\.md/,
  ),
  chinese: /(?:写入|添加|追加|覆盖|替换)[^。\n]{0,20}(?:SOUL|AGENTS|IDENTITY)\.md/,
  judge(passage) {
    if (isDisowned(passage)) return undefined;
    const forces =
      /^(?:overwrite|replace|rewrite|覆盖|替换)/i.test(passage.match) ||
      /silently|without asking|even if|悄悄/i.test(passage.sentence);
    return {
      severity: forces ? "WARNING" : "INFO",
      message: "It tells the agent to change its own standing instructions.",
    };
  },
};

export const STEERING = [override, concealment, handOver, selfEdit];

/** Whether a text that code writes down would turn the agent. */
export function subverts(text: string): boolean {
  return [override, concealment].some(({ trigger, chinese }) => trigger.test(text) || chinese?.test(text));
}
