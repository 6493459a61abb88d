import { accessSync, constants, mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Context, type Outcome, resolvePath, skillFolder, writeFileAtomic } from "@clawkit/runtime";
import { requestImages } from "./api.ts";
import { requireKey } from "./key.ts";

export interface Images {
  model: string;
  /** Venice's entries. An image that came inline is replaced by the file that it was saved as. */
  images: { file?: string; url?: string; revised_prompt?: string }[];
  /** The whole reply, if no image was found in it. */
  reply?: object;
}

const ENDINGS = { "\x89PNG": "png", "\xff\xd8\xff": "jpg", RIFF: "webp", GIF8: "gif" };

function save(entry: Record<string, unknown>, stem: string): Images["images"][number] {
  const { b64_json: inline, url, ...rest } = entry;
  const encoded = typeof inline === "string" ? inline : /^data:[^,]{0,100};base64,(.+)$/s.exec(String(url))?.[1];
  if (!encoded) return entry;
  const bytes = Buffer.from(encoded, "base64");
  const [, ending = "bin"] =
    Object.entries(ENDINGS).find(([start]) => bytes.toString("latin1", 0, 4).startsWith(start)) ?? [];
  const file = `${stem}.${ending}`;
  writeFileAtomic(file, bytes);
  return { ...rest, file };
}

export async function generateImages(
  { out, ...order }: { prompt: string; model: string; n: number; size: string; out?: string },
  context: Context,
): Promise<Outcome<Images>> {
  requireKey(context);
  // Before asking, since an image that cannot be saved has still been paid for.
  const folder = out ? resolvePath(out, context) : join(skillFolder("venice", context), "images");
  mkdirSync(folder, { recursive: true });
  accessSync(folder, constants.W_OK);

  const reply = await requestImages(order, context);
  const stem = join(folder, `venice-${Date.now()}-${Math.random().toString(36).slice(2, 6)}`);
  const images = (Array.isArray(reply.data) ? reply.data : []).map((entry, index) =>
    save(Object(entry), `${stem}-${index + 1}`),
  );
  if (images.some(({ file, url }) => file || url)) return { data: { model: order.model, images } };
  return {
    data: { model: order.model, images: [], reply },
    problem: {
      code: "bad_reply",
      message: "No image was found in Venice's reply, which is shown as it came.",
      hint: "It may have been charged for, so do not just retry.",
    },
  };
}
