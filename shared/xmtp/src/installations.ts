import { CommandError, type Context, type Plan, usageError } from "@clawkit/runtime";
import { withXmtp } from "./connection.ts";
import type { Environment } from "./settings.ts";

export const listInstallations = (env: Environment | undefined, context: Context) =>
  withXmtp(env, context, (xmtp) => xmtp.call("installations"));

export async function planRevocation(
  input: { ids?: string[]; others?: boolean; env?: Environment },
  context: Context,
): Promise<Plan<{ ids: string[] }, { revoked: string[] }>> {
  if (!input.ids === !input.others)
    throw usageError(
      "usage",
      "Give either installations' ids or --others.",
      "List the installations to see their ids.",
    );
  const { inboxId, installations } = await listInstallations(input.env, context);
  const others = installations.filter(({ current }) => !current).map(({ id }) => id);
  const named = input.ids?.map((start) => {
    const [id, ...more] = others.filter((each) => each.startsWith(start));
    if (id && more.length === 0) return id;
    throw new CommandError({
      code: "not_found",
      message: `${start} is not the start of exactly one other installation's id.`,
      hint: "List them. The one in use here cannot be revoked from here.",
    });
  });
  const ids = [...new Set(named ?? others)].sort();
  return {
    preview: { ids },
    harmless: ids.length === 0,
    async run() {
      if (inboxId && ids.length > 0) await withXmtp(input.env, context, (xmtp) => xmtp.call("revoke", inboxId, ids));
      return { data: { revoked: ids } };
    },
  };
}
