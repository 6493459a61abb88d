// The server toggles a vote, so each change is made from what it has, and checked afterwards.
import { CommandError, type Context, fieldsOf, itemsIn, toProblem } from "@clawkit/runtime";
import { withLock } from "@clawkit/runtime/state";
import { ask, homeOf, unwrapped } from "./client.ts";

const VALUES = { up: 1, down: -1, none: 0 };

interface Vote {
  post: string;
  comment?: string;
  vote: keyof typeof VALUES;
}

async function currentVote({ post, comment }: Vote, context: Context): Promise<number> {
  const reply = unwrapped(await ask({ path: `/social/posts/${post}` }, context));
  const whole = { ...reply, ...fieldsOf(reply.post) };
  const target = comment ? itemsIn(whole, "comments").find(({ id }) => id === comment) : whole;
  if (target) return Number(target.userVote ?? 0);
  throw new CommandError({
    code: "not_found",
    message: `That post has no comment ${comment}.`,
    hint: `\`post show ${post}\` lists them.`,
  });
}

export function setVote(wish: Vote, context: Context) {
  const { post, comment, vote } = wish;
  return withLock(homeOf(context, "voting"), context, async () => {
    const before = await currentVote(wish, context);
    if (before === VALUES[vote]) return { data: { vote, changed: false } };
    const path = comment ? `/social/comments/${comment}/vote` : `/social/posts/${post}/vote`;
    await ask({ method: "POST", path, json: { value: VALUES[vote] || before } }, context).catch((error) =>
      toProblem(error).code === "outcome_unknown" ? undefined : Promise.reject(error),
    );
    if ((await currentVote(wish, context)) === VALUES[vote]) return { data: { vote, changed: true } };
    throw new CommandError({
      code: "not_set",
      message: `The vote does not show as ${vote}.`,
      hint: "Look with `post show` before trying again.",
    });
  });
}

export async function setFollowing(username: string, following: boolean, context: Context) {
  const path = `/social/users/${username.toLowerCase()}/follow`;
  const changed = unwrapped(await ask({ path }, context)).following !== following;
  if (changed) await ask({ method: following ? "POST" : "DELETE", path }, context);
  return { data: { following, changed } };
}
