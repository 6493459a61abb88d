import { createHash, randomBytes } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { CommandError, type Context, usageError } from "@clawkit/runtime";
import { baseUrlFrom, request } from "@clawkit/runtime/http";
import { requireNoSecret, requireShareable } from "@clawkit/runtime/shareable";
import { type Config, type Content, configPath, type Xmtp } from "@clawkit/xmtp";

import { lookup } from "mrmime";

/** XMTP takes messages of up to 1 MB, with their wrapping. */
const MAX_INLINE_BYTES = 950_000;
export const MAX_FILES = 20;
export const maxBytesIn = (config: Config) => config.maxAttachmentBytes ?? 25_000_000;

export interface Enclosure {
  path: string;
  bytes: number;
  sha256: string;
  content: Buffer;
}

interface Storage {
  uploadUrl: string;
  publicUrl: string;
}

/** They are read once, so that what is sent is what was previewed. */
export function readEnclosures(paths: string[], config: Config, context: Context): Enclosure[] {
  if (paths.length > MAX_FILES)
    throw usageError("usage", `A message takes at most ${MAX_FILES} files.`, "Send the rest in another.");
  return paths.map((written) => {
    const path = requireShareable(written, context);
    const stats = statSync(path);
    if (!stats.isFile()) throw usageError("usage", `${path} is not a file.`, "Put a folder in an archive first.");
    if (stats.size > maxBytesIn(config))
      throw usageError(
        "file_too_large",
        `${path} is over ${maxBytesIn(config).toLocaleString("en")} bytes.`,
        `The owner can raise maxAttachmentBytes in ${configPath(context)}.`,
      );
    const content = readFileSync(path);
    requireNoSecret(content, path, context);
    return { path, bytes: content.length, sha256: createHash("sha256").update(content).digest("hex"), content };
  });
}

/** Nothing if the files can travel in messages. Several go as one remote attachment where there is storage. */
export function storageFor(
  files: Enclosure[],
  remote: boolean | undefined,
  { uploadUrl, publicUrl }: Config,
  context: Context,
): Storage | undefined {
  const isNeeded = remote || files.some(({ bytes }) => bytes > MAX_INLINE_BYTES);
  if (files.length === 0 || !(isNeeded || (files.length > 1 && uploadUrl && remote !== false))) return undefined;
  if (uploadUrl)
    return {
      uploadUrl: baseUrlFrom(uploadUrl, "uploadUrl"),
      publicUrl: baseUrlFrom(publicUrl ?? uploadUrl, "publicUrl"),
    };
  throw new CommandError({
    code: "no_storage",
    message: "A remote attachment, or a file over 950 kB, needs somewhere to be uploaded.",
    hint: `Ask the owner to set uploadUrl in ${configPath(context)}.`,
  });
}

/** The storage sees only ciphertext, under a random name. */
async function upload(payload: Buffer, { uploadUrl, publicUrl }: Storage, context: Context): Promise<URL> {
  const name = randomBytes(16).toString("hex");
  const token = context.env.XMTP_STORAGE_TOKEN;
  const headers = { "content-type": "application/octet-stream", ...(token && { authorization: `Bearer ${token}` }) };
  const options = {
    method: "PUT",
    headers,
    body: payload,
    idempotent: true,
    maxBytes: 2 ** 20,
    timeoutMs: 300_000,
  } as const;
  const { status } = await request(new URL(`${uploadUrl}/${name}`), options, context);
  if (status > 299)
    throw new CommandError({
      code: "upload_failed",
      message: `${new URL(uploadUrl).origin} answered the upload with ${status}, so nothing was sent.`,
      hint: "Ask the owner to check uploadUrl and XMTP_STORAGE_TOKEN.",
    });
  // A password in the owner's URL is not for the recipients.
  return Object.assign(new URL(`${publicUrl}/${name}`), { username: "", password: "" });
}

export async function packUp(
  xmtp: Xmtp,
  files: Enclosure[],
  storage: Storage | undefined,
  context: Context,
): Promise<Content[]> {
  const parcels = files.map(({ path, content }) => ({
    filename: basename(path),
    mimeType: lookup(path) ?? "application/octet-stream",
    content: content.toString("base64"),
  }));
  if (!storage) return parcels.map((inline) => ({ inline }));
  const remote = [];
  for (const parcel of parcels) {
    const { payload, ...keys } = await xmtp.call("encrypt", parcel);
    const { href, protocol } = await upload(Buffer.from(payload, "base64"), storage, context);
    remote.push({ ...keys, url: href, scheme: `${protocol}//` });
  }
  return [{ remote }];
}
