// Messages that cannot be taken in yet, through no fault of theirs. Each `xmtp receive` tries them again.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Context } from "@clawkit/runtime";
import { readState, writeState } from "@clawkit/runtime/state";
import type { Message } from "@clawkit/xmtp";
import { storageFolder } from "@clawkit/xmtp/identity";

export type Incoming = Pick<Message, "text" | "from" | "senderAddresses">;

/** Anyone can send a mandate that cannot be checked. */
const MAX_HELD = 200;

const folderOf = (context: Context) => join(storageFolder(context), "held");
const namesIn = (context: Context) =>
  existsSync(folderOf(context)) ? readdirSync(folderOf(context)).filter((name) => name.endsWith(".json")) : [];
const pathOf = ({ from, text }: Incoming, context: Context) =>
  join(folderOf(context), `${createHash("sha256").update(`${from} ${text}`).digest("hex")}.json`);

/** It says whether there was room. */
export function hold({ text, from, senderAddresses }: Incoming, context: Context): boolean {
  const [message, hasRoom] = [{ text, from, senderAddresses }, namesIn(context).length < MAX_HELD];
  if (hasRoom) writeState(pathOf(message, context), 1, message);
  return hasRoom || existsSync(pathOf(message, context));
}

export const heldMessages = (context: Context) =>
  namesIn(context).flatMap((name) => readState<Incoming>(join(folderOf(context), name), 1) ?? []);

export const release = (message: Incoming, context: Context) => rmSync(pathOf(message, context), { force: true });
