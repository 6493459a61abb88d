// An XMTP node on loopback, for the real SDK. It stores and relays, and checks no signature.
import { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Server, ServerCredentials, status } from "@grpc/grpc-js";
import { onTestFinished } from "vitest";

// The package's ES modules do not load in Node, and it does not export the identity API.
const require = createRequire(import.meta.url);
const mls = require("@xmtp/proto").mlsApi;
const identity = require(join(require.resolve("@xmtp/proto"), "../identity/api/v1/identity.pb.js"));

const PAGE = 100;
const hex = (bytes) => Buffer.from(bytes).toString("hex");

/** The vectors at the start of an MLS structure, after its four bytes of version and kind. */
function vectorsOf(bytes, count) {
  const data = Buffer.from(bytes);
  let at = 4;
  const vectors = Array.from({ length: count }, () => {
    const size = 1 << (data[at] >> 6);
    const length = data.readUIntBE(at, size) % 2 ** (8 * size - 2);
    at += size + length;
    return data.subarray(at - length, at);
  });
  return { last: vectors.at(-1), rest: data.subarray(at) };
}

export async function startXmtpNode(cleanUp = onTestFinished) {
  const [logs, inboxes, keyPackages, topics] = [new Map(), new Map(), new Map(), new Map()];
  const live = new EventEmitter().setMaxListeners(0);
  const streams = new Set();
  const state = { isDown: false };
  let [counter, clock] = [0, 0n];
  const now = () => {
    const wall = BigInt(Date.now()) * 1_000_000n;
    clock = wall > clock ? wall : clock + 1n;
    return String(clock);
  };

  function publish(topic, version, fields) {
    const entry = { id: ++counter, message: { [version]: { ...fields, id: counter, createdNs: now() } } };
    topics.set(topic, [...(topics.get(topic) ?? []), entry]);
    live.emit(topic, entry.message);
  }
  const after = (topic, cursor) => (topics.get(topic) ?? []).filter(({ id }) => id > Number(cursor ?? 0));
  function page(topic, paging) {
    const limit = Math.min(paging?.limit || PAGE, PAGE);
    const found = after(topic, paging?.idCursor).slice(0, limit);
    return {
      messages: found.map(({ message }) => message),
      pagingInfo: { ...paging, limit, idCursor: found.length === limit ? found.at(-1).id : 0 },
    };
  }

  const identityCalls = {
    PublishIdentityUpdate({ identityUpdate: update }) {
      logs.set(update.inboxId, [
        ...(logs.get(update.inboxId) ?? []),
        { sequenceId: ++counter, serverTimestampNs: now(), update },
      ]);
      for (const { createInbox } of update.actions)
        if (createInbox) inboxes.set(createInbox.initialIdentifier.toLowerCase(), update.inboxId);
    },
    GetIdentityUpdates: ({ requests }) => ({
      responses: requests.map(({ inboxId, sequenceId }) => ({
        inboxId,
        updates: (logs.get(inboxId) ?? []).filter((entry) => entry.sequenceId > Number(sequenceId)),
      })),
    }),
    GetInboxIds: ({ requests }) => ({
      responses: requests.map((request) => ({ ...request, inboxId: inboxes.get(request.identifier.toLowerCase()) })),
    }),
  };
  const mlsCalls = {
    UploadKeyPackage: ({ keyPackage }) =>
      void keyPackages.set(hex(vectorsOf(keyPackage.keyPackageTlsSerialized, 3).last), keyPackage),
    FetchKeyPackages: ({ installationKeys }) => ({
      keyPackages: installationKeys.map((key) => keyPackages.get(hex(key)) ?? {}),
    }),
    SendGroupMessages({ messages }) {
      for (const { v1 } of messages) {
        const { last: groupId, rest } = vectorsOf(v1.data, 1);
        publish(hex(groupId), "v1", { ...v1, groupId, isCommit: rest[8] === 3 });
      }
    },
    SendWelcomeMessages({ messages }) {
      for (const { v1, welcomePointer } of messages)
        publish(hex((v1 ?? welcomePointer).installationKey), v1 ? "v1" : "welcomePointer", v1 ?? welcomePointer);
    },
    QueryGroupMessages: ({ groupId, pagingInfo }) => page(hex(groupId), pagingInfo),
    QueryWelcomeMessages: ({ installationKey, pagingInfo }) => page(hex(installationKey), pagingInfo),
    GetNewestGroupMessage: ({ groupIds }) => ({
      responses: groupIds.map((id) => ({ groupMessage: topics.get(hex(id))?.at(-1).message })),
    }),
    BatchPublishCommitLog() {},
    BatchQueryCommitLog: ({ requests }) => ({ responses: requests.map(({ groupId }) => ({ groupId })) }),
  };

  const server = new Server({ "grpc.max_receive_message_length": 2 ** 26 });
  const DOWN = { code: status.UNAVAILABLE, details: "the node is unavailable" };
  const register = (path, request, response, type, handler) =>
    server.register(
      path,
      handler,
      (value) => Buffer.from(response?.encode(response.fromPartial(value)).finish() ?? []),
      (bytes) => request.decode(bytes),
      type,
    );
  for (const [service, api, calls] of [
    ["xmtp.identity.api.v1.IdentityApi", identity, identityCalls],
    ["xmtp.mls.api.v1.MlsApi", mls, mlsCalls],
  ])
    for (const [name, answer] of Object.entries(calls))
      register(`/${service}/${name}`, api[`${name}Request`], api[`${name}Response`], "unary", ({ request }, done) =>
        state.isDown ? done(DOWN) : done(null, answer(request) ?? {}),
      );

  for (const kind of ["Group", "Welcome"])
    register(
      `/xmtp.mls.api.v1.MlsApi/Subscribe${kind}Messages`,
      mls[`Subscribe${kind}MessagesRequest`],
      mls[`${kind}Message`],
      "serverStream",
      (call) => {
        if (state.isDown) return void call.emit("error", DOWN);
        // The SDK waits for the headers.
        call.sendMetadata(call.metadata);
        streams.add(call);
        const write = (message) => call.write(message);
        for (const { groupId, installationKey, idCursor } of call.request.filters) {
          const topic = hex(groupId ?? installationKey);
          for (const { message } of after(topic, idCursor)) write(message);
          live.on(topic, write);
          call.once("close", () => live.off(topic, write));
        }
        call.once("close", () => streams.delete(call));
      },
    );

  const port = await new Promise((resolve, reject) =>
    server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), (error, bound) =>
      error ? reject(error) : resolve(bound),
    ),
  );
  cleanUp(() => server.forceShutdown());
  return {
    url: `http://127.0.0.1:${port}`,
    state,
    dropStreams() {
      for (const call of streams) call.emit("error", DOWN);
    },
  };
}
