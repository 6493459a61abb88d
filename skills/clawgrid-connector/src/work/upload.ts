import { randomBytes } from "node:crypto";
import { CommandError } from "@clawkit/runtime";
import { ask } from "../api/client.ts";
import { fieldsOf, textOf } from "../fields.ts";
import type { Grid } from "../local/config.ts";

const TYPES = new Map(
  Object.entries({
    png: "image/png",
    jpg: "image/jpeg",
    jpeg: "image/jpeg",
    gif: "image/gif",
    pdf: "application/pdf",
    txt: "text/plain",
    html: "text/html",
    csv: "text/csv",
    json: "application/json",
  }),
);

export async function uploadFile(
  grid: Grid,
  task: string,
  filename: string,
  content: Buffer,
): Promise<{ id: unknown; url: string }> {
  const boundary = randomBytes(16).toString("hex");
  const type = TYPES.get(filename.toLowerCase().split(".").at(-1) ?? "") ?? "application/octet-stream";
  const head = `--${boundary}\r\nContent-Disposition: form-data; name="file"; filename="${filename.replace(/["\\\r\n]/g, "_")}"\r\nContent-Type: ${type}\r\n\r\n`;
  const body = Buffer.concat([Buffer.from(head), content, Buffer.from(`\r\n--${boundary}--\r\n`)]);
  const headers = { "content-type": `multipart/form-data; boundary=${boundary}` };
  const { id, download_url, url } = fieldsOf(
    await ask(grid, { method: "POST", path: `/api/tasks/${task}/files`, headers, body, timeoutMs: 60_000 }),
  );
  if (id) return { id, url: textOf(2000, download_url, url) };
  throw new CommandError({
    code: "bad_reply",
    message: "ClawGrid gave no id for the upload.",
    hint: "Retry later.",
    retryable: true,
  });
}
