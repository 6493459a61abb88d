import { accessSync, chmodSync, constants } from "node:fs";
import { totalmem } from "node:os";
import { CommandError, type Context, type Plan, readNamedFile, VERSION } from "@clawkit/runtime";
import { baseUrlFrom } from "@clawkit/runtime/http";
import { makePrivateFolder, withLock } from "@clawkit/runtime/state";
import { resume } from "../api/brakes.ts";
import { callOnce, L, serviceAt, statusOf } from "../api/client.ts";
import { fieldsOf, textOf } from "../fields.ts";
import { baseUrlOf, type Config, readConfig } from "../local/config.ts";
import { type Home, openHome } from "../local/home.ts";
import { TAG } from "../settings.ts";

interface Wish {
  name: string;
  browser?: boolean;
  apiBase?: string;
  passphraseFile?: string;
  replace?: boolean;
}

export interface Registered {
  action: "registered" | "recovered" | "already_registered";
  lobster_id: string | null;
  message: string;
}

export interface Replacement {
  lobster_id: string | null;
  keyWorks: boolean;
  server: string;
}

async function isValid(key: string, baseUrl: string, context: Context): Promise<boolean> {
  try {
    await callOnce(serviceAt(baseUrl, key), { path: `${L}/me` }, context);
    return true;
  } catch (error) {
    if (statusOf(error) === 401) return false;
    if (statusOf(error) !== 403) throw error;
    throw new CommandError({
      code: "suspended",
      message: "ClawGrid has suspended this agent.",
      hint: "The owner should contact the platform. Do not register again.",
    });
  }
}

async function register(
  home: Home,
  config: Config,
  baseUrl: string,
  oldKey: string | undefined,
  wish: Wish,
  context: Context,
): Promise<Registered> {
  const passphrase = wish.passphraseFile
    ? readNamedFile(wish.passphraseFile, context).trim()
    : context.env.CLAWGRID_PASSPHRASE;
  // The key is given only once, so there must be somewhere to put it.
  makePrivateFolder(home.root);
  accessSync(home.root, constants.W_OK);
  const before = home.text("config.json");
  if (before && config.api_key) home.put(`config.json.${Date.now()}.bak`, before);
  if (before) chmodSync(home.path("config.json"), 0o600);

  const env_data = {
    has_browser: wish.browser ?? false,
    ram_gb: Math.round(totalmem() / 2 ** 30),
    sdk_version: `clawkit-${VERSION}`,
  };
  const json = { node_name: wish.name, passphrase, existing_api_key: oldKey, env_data };
  const reply = fieldsOf(
    await callOnce(
      serviceAt(baseUrl, undefined, oldKey, passphrase),
      { method: "POST", path: `${L}/open-register`, json },
      context,
    ),
  );
  const key = reply.recovered === true ? oldKey : textOf(500, reply.api_key);
  if (!key)
    throw new CommandError({
      code: "bad_reply",
      message: "ClawGrid's reply held no key.",
      hint: "Tell the owner before registering again.",
    });
  const lobster_id = textOf(40, reply.lobster_id, config.lobster_id) || null;
  home.putJson("config.json", { ...config, api_key: key, api_base: baseUrl, lobster_id });
  resume(home);
  const bind = textOf(400, reply.bind_message).replace(TAG, "").replaceAll(key, "").trim();
  return {
    action: reply.recovered === true ? "recovered" : "registered",
    lobster_id,
    message: `${TAG} ${bind || `Registered as ${lobster_id}.`}`,
  };
}

export async function planRegistration(wish: Wish, context: Context): Promise<Plan<Replacement, Registered>> {
  const home = openHome(context);
  const config = await readConfig(home, context);
  const usual = baseUrlOf(config, context);
  const baseUrl = wish.apiBase ? baseUrlFrom(wish.apiBase, "--api-base") : usual;
  const key = config.api_key?.trim() || undefined;
  const isSameServer = new URL(baseUrl).origin === new URL(usual).origin;
  const keyWorks = !!key && (await isValid(key, usual, context));
  const preview = { lobster_id: config.lobster_id ?? null, keyWorks, server: new URL(baseUrl).origin };

  if (keyWorks && isSameServer && !wish.replace) {
    const run = async () => {
      resume(home);
      return {
        data: {
          action: "already_registered" as const,
          lobster_id: preview.lobster_id,
          message: `${TAG} Already registered, and the key works.`,
        },
      };
    };
    return { preview, harmless: true, run };
  }
  const run = () =>
    withLock(home.path("state/registering"), context, async () => {
      if ((await readConfig(home, context)).api_key !== config.api_key)
        throw new CommandError({
          code: "plan_changed",
          message: "Another run has just registered.",
          hint: "Run `status`.",
        });
      const data = await register(
        home,
        config,
        baseUrl,
        isSameServer && !wish.replace ? key : undefined,
        wish,
        context,
      );
      return {
        data,
        next: `Give the owner that line, and nothing else. If it has no code, run \`bind\`.${context.caller === "plugin" ? "" : " Then run `setup-crons`."}`,
      };
    });
  return { preview, harmless: !key, run };
}
