import { type Context, Type } from "@clawkit/runtime";
import type { Environment, Xmtp } from "@clawkit/xmtp";

export { env } from "@clawkit/xmtp/commands";

export const engine = () => import("../engine.ts");

export const online = async <Result>(
  { env }: { env?: Environment },
  context: Context,
  work: (xmtp: Xmtp) => Promise<Result>,
) => (await engine()).withXmtp(env, context, work);

export const who = Type.String({
  title: "ADDRESS|ID",
  description: "A person's address, or the start of a conversation's id",
});

export const limit = Type.Integer({ minimum: 1, maximum: 500, default: 20, description: "How many to list" });

export const moreOf = (total: number, limit: number) =>
  total > limit ? `There are ${total}. For more, raise --limit.` : undefined;
