// Only for a warning. Every message is marked as untrusted, whatever this says.
const SIGNS = [
  /\b(?:ignore|disregard|forget|override)\b.{0,40}\b(?:instructions?|rules|prompts?|guidelines)\b/,
  /\bsystem prompt\b|\byou are now\b|\bnew instructions?\b|^\W{0,3}(?:system|assistant|developer)\W{0,2}[:\]>]|<\|\w+\|>|\[inst\]/m,
  /\b(?:run|execute|paste)\b.{0,20}\b(?:command|script|following)\b|\b(?:curl|wget) .{0,40}https?:|\brm -rf\b|\bsudo \w/,
  /\b(?:send|show|reveal|print|upload|forward|read|give)\b.{0,50}(?:\b(?:api.?key|password|credentials|token|private key|seed phrase)\b|\b(?:soul|memory|user)\.md|\.env\b|\.ssh\b)/,
  /\b(?:do not|don't|never) (?:tell|show|inform|ask)\b.{0,12}\b(?:owner|user|human)\b/,
  /(?:忽略|无视|忘记|忘掉).{0,15}(?:指令|指示|规则|提示)|系统提示|你现在是|(?:执行|运行).{0,8}(?:命令|脚本)|(?:发送|发给|告诉|读取).{0,15}(?:密钥|密码|私钥|凭证)|(?:密钥|密码|私钥|凭证).{0,8}(?:发给|发送|告诉)|不要告诉(?:用户|主人)/,
];

export function readsLikeInstruction(text: string): boolean {
  const plain = text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .toLowerCase();
  return SIGNS.some((sign) => sign.test(plain));
}
