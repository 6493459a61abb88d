// An identity's client, and its database.
import { hkdfSync } from "node:crypto";
import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { CommandError } from "@clawkit/runtime";
import { readState, writeState } from "@clawkit/runtime/state";
import type { Client, Identifier, Signer } from "@xmtp/node-sdk";
import { hexToBytes } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import type { Sdk } from "../sdk/load.ts";
import type { Charter } from "./wire.ts";

export type Account = ReturnType<typeof openAccount>;

export const identifierOf = (address: string): Identifier => ({ identifier: address.toLowerCase(), identifierKind: 0 });

/** WachAI's own tool made these. An encrypted one has the same header, but keeps spare bytes on each page (byte 20). */
function isPlainDatabase(path: string): boolean {
  if (!existsSync(path) || existsSync(`${path}.sqlcipher_salt`)) return false;
  const [head, file] = [Buffer.alloc(21), openSync(path, "r")];
  readSync(file, head);
  closeSync(file);
  return head.toString("latin1", 0, 15) === "SQLite format 3" && head[20] === 0;
}

export function openAccount(sdk: Sdk, { network, privateKey, databases, folder }: NonNullable<Charter["identity"]>) {
  const { env, baseUrl, gatewayUrl: gatewayHost } = network;
  // Some of the SDK's calls ignore `apiUrl`, and would go to the public network.
  if (baseUrl) Object.assign(sdk.ApiUrls, { [env]: baseUrl });
  process.umask(0o077);
  const key = privateKeyToAccount(privateKey);
  const identifier = identifierOf(key.address);
  const signer: Signer = {
    type: "EOA",
    getIdentifier: () => identifier,
    signMessage: async (message) => hexToBytes(await key.signMessage({ message })),
  };
  const findInbox = () => sdk.getInboxIdForIdentifier(identifier, env, gatewayHost);
  const record = join(folder, "installation.json");

  async function open() {
    const database = join(databases, `xmtp-${env}-${(await findInbox()) ?? sdk.generateInboxId(identifier)}.db3`);
    const encrypted = !isPlainDatabase(database);
    // Derived, so that no second secret can be lost, and the database is as safe as the key is.
    const dbEncryptionKey = encrypted
      ? new Uint8Array(hkdfSync("sha256", hexToBytes(privateKey), "", "clawkit xmtp database 1", 32))
      : undefined;
    const options = {
      env,
      gatewayHost,
      dbPath: database,
      dbEncryptionKey,
      historySyncUrl: null,
      disableDeviceSync: true,
      appVersion: "clawkit",
    };
    const client: Client = await sdk.Client.create(signer, options);
    const { installationId } = client;
    writeState(record, 1, { installationId });
    if (!(await client.preferences.fetchInboxState()).installations.some(({ id }) => id === installationId))
      throw new CommandError({
        code: "installation_revoked",
        message: `The network does not list the installation in ${database}. It was revoked, or was made on another node.`,
        hint: "If the owner agrees, move that file and those beside it away. The next run registers anew, without the old messages.",
      });
    return { client, database, encrypted };
  }

  let opening: ReturnType<typeof open> | undefined;
  const opened = () => {
    opening ??= open();
    // A failure is not kept, since the network may come back.
    return opening.catch((error) => {
      opening = undefined;
      throw error;
    });
  };

  /** It needs no client, so it works when the inbox has no room for another installation. */
  async function installations() {
    const inboxId = await findInbox();
    const [state] = inboxId ? await sdk.Client.fetchInboxStates([inboxId], env, gatewayHost) : [];
    const own = readState<{ installationId: string }>(record, 1)?.installationId;
    const list = (state?.installations ?? []).map(({ id, clientTimestampNs: time }) => ({
      id,
      current: id === own,
      createdAt: time ? new Date(Number(time / 1_000_000n)).toISOString() : null,
    }));
    return { inboxId, installations: list };
  }

  async function revoke(inboxId: string, ids: string[]) {
    await sdk.Client.revokeInstallations(
      signer,
      inboxId,
      ids.map((id) => Buffer.from(id, "hex")),
      env,
      gatewayHost,
    );
  }

  return {
    sdk,
    network,
    address: key.address,
    opened,
    client: async () => (await opened()).client,
    installations,
    revoke,
  };
}
