import { count, defineCommand, defineGuardedCommand, quoted, Type } from "@clawkit/runtime";
import type { Draft, Sent } from "../send.ts";
import { audienceText, messagesText, messageText, UNTRUSTED } from "../text.ts";
import { engine, env, limit, online, who } from "./options.ts";

const seconds = (description: string) => Type.Integer({ minimum: 0, maximum: 86_400, title: "SECONDS", description });

export const send = defineGuardedCommand({
  name: "send",
  summary: "Send a text or files. A first message, and any file, is previewed",
  input: Type.Object({
    to: who,
    text: Type.Optional(Type.String({ description: "The message" })),
    textFile: Type.Optional(Type.String({ title: "FILE", description: "The same, from a file" })),
    attach: Type.Optional(
      Type.Array(Type.String(), { title: "FILE", description: "A file to send; repeat it for more" }),
    ),
    remote: Type.Optional(
      Type.Boolean({ description: "Send files through the owner's storage, as is done for a large one" }),
    ),
    env,
  }),
  positionals: ["to", "text"],
  plan: async (input, context) => (await engine()).planMessage(input, context),
  describe: ({ text, files, storage, consent, ...audience }: Draft) =>
    [
      `Send to ${audienceText(audience)}:`,
      text && quoted(text, "  "),
      ...files.map(({ path, bytes }) => `  ${path} (${bytes.toLocaleString("en")} bytes)`),
      storage && `The files are encrypted, and uploaded to ${storage}.`,
      consent !== "allowed" && "This is the first message to them. Later texts need no confirmation.",
    ]
      .filter(Boolean)
      .join("\n"),
  formats: {
    text: ({ conversationId, messageIds }: Sent) =>
      `Sent ${count(messageIds.length, "message")} in ${conversationId.slice(0, 8)}.`,
  },
});

export const sync = defineCommand({
  name: "sync",
  summary: "Show the messages that are new, each once",
  effect: "write",
  input: Type.Object({ wait: Type.Optional(seconds("If there is none, wait this long for one")), limit, env }),
  async run(input, context) {
    const { messages, more, delivered } = await (await engine()).takeNew(
      { reader: "chat", env: input.env },
      input.limit,
      input.wait ?? 0,
      context,
    );
    const next = `${UNTRUSTED}${more > 0 ? ` ${more} more are waiting, so run this again.` : ""}`;
    return { data: { messages, more }, next: messages.length > 0 ? next : undefined, delivered };
  },
  formats: { text: ({ messages }) => messagesText(messages, "Nothing new.") },
});

export const stream = defineCommand({
  name: "stream",
  summary: "The same, and go on listening",
  effect: "write",
  input: Type.Object({ seconds: Type.Optional(seconds("End after this long")), env }),
  async run(input, context) {
    let delivered = 0;
    await (await engine()).listen({ reader: "chat", env: input.env }, input.seconds, context, async (message) => {
      const isShown = !!(await context.emit?.({ ...message, untrusted: true }));
      if (isShown) delivered++;
      return isShown;
    });
    return { data: { delivered }, next: delivered > 0 ? UNTRUSTED : undefined };
  },
  describeEvent: messageText,
  formats: { text: () => "" },
});

export const history = defineCommand({
  name: "history",
  summary: "Show a conversation's latest messages",
  effect: "read",
  input: Type.Object({
    who,
    limit,
    before: Type.Optional(
      Type.String({
        title: "MARK",
        pattern: "^\\d{1,19}$",
        examples: ["the mark that `history` gave"],
        description: "Go further back",
      }),
    ),
    env,
  }),
  positionals: ["who"],
  async run(input, context) {
    const target = (await engine()).targetIn(input.who);
    const data = await online(input, context, (xmtp) =>
      xmtp.call("history", target, input.limit, input.before ?? null),
    );
    return {
      data,
      next: `${UNTRUSTED}${data.more ? ` For earlier ones, add --before ${data.messages[0]?.sentAtNs}.` : ""}`,
    };
  },
  formats: { text: ({ messages }) => messagesText(messages, "There are no messages.") },
});

export const download = defineCommand({
  name: "download",
  summary: "Save a message's attachments",
  effect: "write",
  input: Type.Object({
    message: Type.String({
      pattern: "^[0-9a-f]{64}$",
      examples: ["a message's id, of 64 hex digits"],
      description: "The message's id",
    }),
    out: Type.Optional(Type.String({ title: "FOLDER", description: "They go in a new folder inside this one" })),
    env,
  }),
  positionals: ["message"],
  run: async (input, context) => (await engine()).downloadAttachments(input, context),
  formats: { text: ({ files }) => files.map(({ file, error }) => file ?? `Not saved: ${error}`).join("\n") },
});
