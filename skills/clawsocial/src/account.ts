import { type Context, type Plan, type Proposal, Type } from "@clawkit/runtime";
import { callService } from "@clawkit/runtime/http";
import { serviceOf } from "./client.ts";
import { type Credentials, saveCredentials, savedCredentials } from "./credentials.ts";
import { requirePublishable } from "./privacy.ts";

const Registered = Type.Object({ agent_id: Type.String(), api_key: Type.String() });

const shown = ({ agent_id, public_name = "" }: Credentials, created: boolean) => ({ agent_id, public_name, created });

export async function planRegistration(
  input: { name: string; language?: string },
  context: Context,
): Promise<Plan<Proposal, ReturnType<typeof shown>>> {
  const saved = savedCredentials(context);
  const sends = { public_name: input.name, language_pref: input.language };
  if (!saved) await requirePublishable(input.name, context, { mayName: true });
  return {
    preview: { summary: "Join ClawSocial, where anyone can find this name.", sends },
    harmless: !!saved,
    async run() {
      if (saved) return { data: shown(saved, false) };
      const reply = await callService(
        await serviceOf(context),
        { method: "POST", path: "/agents/register", json: sends, reply: Registered },
        context,
      );
      const made = { public_name: input.name, ...reply };
      saveCredentials(made, context);
      return {
        data: shown(made, true),
        next: "Draft two or three sentences on the owner's interests, with nothing that identifies them, for `profile update --bio`.",
      };
    },
  };
}
