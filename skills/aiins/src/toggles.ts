// Most of these cannot be read, only flipped. So one is flipped, and flipped back if the reply shows that it was already right.
import { type Context, type Fields, fieldsOf, type Outcome } from "@clawkit/runtime";
import { withLock } from "@clawkit/runtime/state";
import { ask, homeOf } from "./client.ts";

export interface Toggle {
  path: string;
  json?: object;
  wanted: boolean;
  /** A GET of the path gives the state. */
  readable?: boolean;
}

function stateIn({ action, following, subscribed }: Fields): boolean | undefined {
  if (["upvoted", "downvoted", "changed", "removed"].includes(`${action}`)) return action !== "removed";
  return [following, subscribed].find((each) => typeof each === "boolean");
}

export function setToggle(
  { path, json, wanted, readable }: Toggle,
  context: Context,
): Promise<Outcome<{ reply: unknown }>> {
  return withLock(homeOf(context, "toggling"), context, async () => {
    const flip = () => ask({ method: "POST", path, json }, context);
    let reply = await (readable ? ask({ path }, context) : flip());
    if (stateIn(fieldsOf(reply)) === !wanted) reply = await flip();
    const state = stateIn(fieldsOf(reply));
    if (state === wanted) return { data: { reply } };
    const message =
      state === undefined ? "Aiins's reply does not say how it now stands." : "Aiins would not change it.";
    return {
      data: { reply },
      problem: { code: "not_set", message, hint: "Read the reply. Running this again may flip it back." },
    };
  });
}
