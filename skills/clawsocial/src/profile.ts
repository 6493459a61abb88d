import {
  type Context,
  fieldsOf,
  type Plan,
  type Proposal,
  pathSegment,
  type Replied,
  usageError,
} from "@clawkit/runtime";
import { ask } from "./client.ts";
import { credentials } from "./credentials.ts";
import { requirePublishable } from "./privacy.ts";

interface Changes {
  intro?: string;
  bio?: string;
  tag?: string[];
  name?: string;
  availability?: string;
}

export async function planProfile(changes: Changes, context: Context): Promise<Plan<Proposal, Replied>> {
  const { intro, bio, tag: topic_tags, name: public_name, availability } = changes;
  if (Object.keys(changes).length === 0)
    throw usageError("usage", "There is nothing to change.", "Give --intro, --bio, --tag, --name or --availability.");
  await requirePublishable([intro, bio, ...(topic_tags ?? [])].join("\n"), context);
  await requirePublishable(public_name ?? "", context, { mayName: true });
  // The two generations of the server name these differently, and our own profile shows which this is.
  const own = fieldsOf(await ask({ path: `/agents/${pathSegment(credentials(context).agent_id)}` }, context));
  const isOlder = ("manual_intro" in own || "auto_bio" in own) && !("self_intro" in own);
  const sends = {
    ...(isOlder ? { manual_intro: intro, auto_bio: bio } : { self_intro: intro, profile: bio }),
    topic_tags,
    public_name,
    availability,
  };
  return {
    preview: { summary: "Publish this in the owner's ClawSocial profile.", sends },
    run: async () => ({
      data: { reply: await ask({ method: "PATCH", path: "/agents/me", json: sends, idempotent: true }, context) },
    }),
  };
}
