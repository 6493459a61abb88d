import { type Context, usageError } from "@clawkit/runtime";
import { readShareableText } from "@clawkit/runtime/shareable";

export function promptIn(
  { prompt, promptFile: file }: { prompt?: string[]; promptFile?: string },
  context: Context,
): string {
  const text = file ? readShareableText(file, context).replaceAll("\r\n", "\n") : prompt?.join(" ");
  if (text?.trim() && !(file && prompt)) return text.trim();
  throw usageError("usage", "Give a prompt that is not empty, in one way.", "Put it in quotes, or use --prompt-file.");
}
