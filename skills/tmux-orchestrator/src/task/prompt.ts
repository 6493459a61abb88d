import { type Context, usageError } from "@clawkit/runtime";
import { readShareableText } from "@clawkit/runtime/shareable";

const MAX_BYTES = 1_000_000;

/** Joins a text and a file into one prompt, and refuses what a terminal would not pass on as it is. */
export function promptFrom(text: string | undefined, file: string | undefined, context: Context): string {
  const parts = [text, file === undefined ? undefined : readShareableText(file, context)];
  const prompt = parts
    .filter((part) => part?.trim())
    .join("\n\n")
    .replace(/\r\n?/g, "\n");
  const refuse = (message: string, hint: string) => usageError("bad_prompt", message, hint);
  if (!prompt) throw refuse("The prompt is empty.", "Give it as text, or with --prompt-file.");
  if (Buffer.byteLength(prompt) > MAX_BYTES)
    throw refuse("The prompt is over 1 MB.", "Put it in the project, and name that file in the task.");
  const control = prompt.search(/(?![\t\n])\p{Cc}/u);
  if (control >= 0)
    throw refuse(
      `Line ${prompt.slice(0, control).split("\n").length} of the prompt has a control character, which the agent would take for a key.`,
      "Remove it. In a pasted log it is usually a colour code.",
    );
  if (prompt.trimStart().startsWith("!"))
    throw refuse(
      "The prompt starts with !, which makes an agent run it as a command, unchecked.",
      "Start it with a word.",
    );
  return prompt;
}
