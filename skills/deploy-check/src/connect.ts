import { type Context, type Fields, fieldsOf, itemsIn, usageError } from "@clawkit/runtime";
import { readCredentialsFile } from "@clawkit/runtime/shareable";
import type { Summarised } from "./checks.ts";
import { ask, type Deployment, refusalIn } from "./client.ts";
import { saidOf } from "./verdicts.ts";

const textsIn = (value: unknown): string[] =>
  typeof value === "string" ? [value] : value && typeof value === "object" ? Object.values(value).flatMap(textsIn) : [];

/** A channel's fields are not documented, so any are taken. */
export function credentialsIn(file: string, channel: string, context: Context): Fields {
  const credentials = readCredentialsFile(file, new RegExp(channel, "i"), context);
  const texts = textsIn(credentials);
  if (texts.length > 0 && texts.every((text) => text.trim())) return credentials;
  throw usageError(
    "usage",
    `${file} ${texts.length > 0 ? "has an empty value in it" : "holds no credentials"}.`,
    "Write them as a JSON object, with text in each field.",
  );
}

export async function connect(deployment: Deployment, channel: string, credentials: Fields): Promise<Summarised> {
  const secrets = [...(deployment.secrets ?? []), ...textsIn(credentials)];
  try {
    const reply = await ask(
      { ...deployment, secrets },
      { method: "PUT", path: `/api/channels/${channel}`, json: credentials },
    );
    return {
      data: { summary: reply, reply },
      next: "The credentials are saved. Only `verify --destructive` shows that messages get through.",
    };
  } catch (error) {
    const reply = refusalIn(error);
    if (fieldsOf(reply.error).code !== "CHANNEL_CONNECT_BLOCKED") throw error;
    const issues = itemsIn(fieldsOf(reply.connectability).issues).filter((issue) => issue.status !== "pass");
    const blockers = issues.map((issue) => ({ blocker: saidOf(issue), variables: issue.env }));
    return {
      data: { summary: { blockers }, reply },
      problem: {
        code: "channel_blocked",
        message: `The deployment is not ready for ${channel}, so nothing was saved.`,
        hint: "Put each blocker right, redeploy, and connect again.",
      },
    };
  }
}
