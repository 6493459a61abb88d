import { rmSync } from "node:fs";
import { CommandError, type Context, readNamedFile, Type, usageError } from "@clawkit/runtime";
import { callService, type Reply } from "@clawkit/runtime/http";
import { writeState } from "@clawkit/runtime/state";
import { homeOf, webUrl } from "./access.ts";
import { csrfHeader } from "./client.ts";

const SESSION = /^(?:__Secure-)?(?:agentbot\.session-token|agentbot-session|next-auth\.session-token)=./;

/** Spaces may be part of a password, but line ends and blank lines are the editor's. */
function passwordIn(file: string, context: Context): string {
  const [password, ...more] = readNamedFile(file, context)
    .split(/[\r\n]/)
    .filter((line) => line.trim());
  if (password && more.length === 0) return password;
  throw usageError(
    "usage",
    `The password file ${password ? "has more than one line" : "is empty"}.`,
    "Put the password in it, and nothing else.",
  );
}

async function passwordFrom(file: string | undefined, context: Context): Promise<string> {
  // A file's name could be any file's, and a tool's caller has no other way to read one.
  const fromFile = file && context.caller !== "plugin" ? passwordIn(file, context) : undefined;
  const password = fromFile ?? (context.env.AGENTBOT_PASSWORD || (await context.terminal?.askHidden("Password: ")));
  if (password) return password;
  throw usageError(
    "usage",
    "There is no password.",
    "The owner runs this on a terminal, uses --password-file, or sets AGENTBOT_PASSWORD.",
  );
}

export async function logIn({ email, passwordFile }: { email: string; passwordFile?: string }, context: Context) {
  const [baseUrl, password] = [await webUrl(context), await passwordFrom(passwordFile, context)];
  const cookies: string[] = [];
  const onReply = ({ headers }: Reply) =>
    void cookies.push(...(headers["set-cookie"] ?? []).map((line) => line.split(";")[0] ?? ""));
  const explain = ({ status }: { status: number }) =>
    ({
      401: { hint: "Check the address and the password." },
      429: { hint: "Five tries are allowed in 15 minutes. Wait." },
    })[status];
  const service = { name: "Agentbot", baseUrl, secrets: [password], explain };
  const headers = {
    ...(await csrfHeader(service, context, onReply)),
    ...(cookies.length > 0 && { cookie: cookies.join("; ") }),
  };
  await callService(
    service,
    {
      method: "POST",
      path: "/api/auth/login",
      json: { email, password },
      headers,
      onReply,
      stopsAt429: true,
      reply: Type.Unknown(),
    },
    context,
  );
  const cookie = cookies.findLast((each) => SESSION.test(each));
  if (!cookie)
    throw new CommandError({
      code: "bad_reply",
      message: "Agentbot gave no session cookie.",
      hint: "The owner can copy it from a browser into AGENTBOT_SESSION_COOKIE, as NAME=VALUE.",
    });
  writeState(homeOf(context, "session.json"), 1, { baseUrl, cookie });
  return { data: { email } };
}

export async function logOut(context: Context) {
  rmSync(homeOf(context, "session.json"), { force: true });
  return { data: {} };
}
