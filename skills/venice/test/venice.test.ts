import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { commandLine, jsonBody, scratch, serve } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import skill from "../src/skill.ts";

const [INFERENCE, ADMIN] = ["inference-key-0123", "admin-key-4567890"];
const PNG = Buffer.from("\x89PNG\r\n\x1a\npixels", "latin1");
const MODELS = { text: ["zai-org-glm-4.7", "small"], image: ["flux-2-pro"], video: [] };

async function venice(files = { ".venice-api.json": JSON.stringify({ apiKey: INFERENCE }) }) {
  const state = { bodies: [], image: { data: [{ b64_json: PNG.toString("base64") }] }, mishaps: [] };
  const { url, requests } = await serve(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://double");
    const key = request.headers.authorization?.replace("Bearer ", "");
    const body = await jsonBody(request);
    const answer = (status, json) => response.writeHead(status).end(JSON.stringify(json));
    if (body) state.bodies.push(body);
    if (state.mishaps.length > 0) return state.mishaps.shift()(response);
    if (pathname === "/api/v1/models")
      return answer(200, {
        data: MODELS[searchParams.get("type")].map((id) => ({
          id,
          model_spec: { name: id, privacy: "private", pricing: {} },
        })),
      });
    if (![INFERENCE, ADMIN].includes(key)) return answer(401, { error: `Bad key ${key}` });
    if (pathname === "/api/v1/billing/balance")
      return key === ADMIN
        ? answer(200, {
            canConsume: true,
            consumptionCurrency: "DIEM",
            balances: { diem: 1.5, usd: null },
            diemEpochAllocation: 2,
          })
        : answer(401, { error: "Admin API key required" });
    if (!Object.values(MODELS).flat().includes(body.model)) return answer(404, { error: "Specified model not found" });
    if (pathname === "/api/v1/images/generations") return answer(200, state.image);
    const content = `You said\n\x1b[2J${body.messages.at(-1).content}`;
    return answer(200, {
      model: body.model,
      choices: [{ message: { content }, finish_reason: "stop" }],
      usage: { total_tokens: 3 },
    });
  });
  const home = scratch(files);
  const env = { HOME: home, VENICE_BASE_URL: `${url}/api/v1/` };
  return { home, env, state, requests, ...commandLine(skill, { cwd: home, env }) };
}

describe("setup", () => {
  it("writes the key file for the owner alone, and warns of a key in the arguments", async () => {
    const { run, home } = await venice({});
    const { exit, stdout, stderr } = await run("setup", INFERENCE);
    expect([exit, stderr]).toEqual([0, expect.stringContaining("was on the command line")]);
    expect(stdout + stderr).not.toContain(INFERENCE);
    expect(JSON.parse(readFileSync(join(home, ".venice-api.json"), "utf8"))).toEqual({ apiKey: INFERENCE });
    expect(statSync(join(home, ".venice-api.json")).mode & 0o777).toBe(0o600);
  });

  it("keeps the key that it replaces, and other fields", async () => {
    const old = JSON.stringify({ apiKey: INFERENCE, note: 1 });
    const { json } = await venice({ ".venice-api.json": old, key: Buffer.from(`\ufeff${ADMIN}\r\n`, "utf16le") });
    const { keyFile, backupFile, warning } = await json("setup", "--key-file", "key");
    expect([readFileSync(backupFile, "utf8"), warning]).toEqual([old, undefined]);
    expect(JSON.parse(readFileSync(keyFile, "utf8"))).toEqual({ apiKey: ADMIN, note: 1 });
  });
});

it("lists models without a key", async () => {
  const { json } = await venice({});
  expect(await json("models", "image")).toMatchObject({
    success: true,
    models: [{ id: "flux-2-pro", model_spec: { pricing: {} } }],
  });
  expect(await json("models", "--limit", "1")).toMatchObject({ total: 2, next_step: "For all, add --limit 2." });
  expect(await json("chat", "hi")).toMatchObject({ success: false, code: "no_key" });
});

it("shows the balance to an admin key, and says why not to another", async () => {
  const { json, run, env } = await venice();
  expect(await json("balance")).toMatchObject({
    code: "unauthorized",
    next_step: expect.stringContaining("admin key"),
  });
  env.VENICE_API_KEY = ADMIN;
  expect((await run("balance")).stdout).toBe("DIEM  1.5 of 2 this epoch\nUSD   none\n");
});

describe("chat", () => {
  it("sends the prompt, and marks the answer as another's text", async () => {
    const { run, state } = await venice();
    expect((await run("chat", "Hello,", "world")).stdout).toBe("> You said\n> \ufffd[2JHello, world\n");
    expect(state.bodies).toEqual([
      { model: "zai-org-glm-4.7", messages: [{ role: "user", content: "Hello, world" }], stream: false },
    ]);
  });

  it("points to the list for a model that is gone", async () => {
    const { json } = await venice();
    expect((await json("chat", "hi", "--model", "gone")).next_step).toContain("`models`");
  });

  it("hides a key that the service repeats", async () => {
    const { json, env } = await venice();
    env.VENICE_API_KEY = "mistyped-key-123";
    expect((await json("chat", "hi")).error).toBe("Venice answered 401: Bad key [hidden].");
  });

  it("retries after a 429, but never after a lost reply, which may have been charged for", async () => {
    const { json, state } = await venice();
    state.mishaps.push(
      (response) => response.writeHead(429, { "retry-after": "0" }).end(),
      (response) => response.destroy(),
    );
    expect(await json("chat", "hi")).toMatchObject({ code: "outcome_unknown", retryable: false });
    expect(state.bodies).toHaveLength(2);
  });
});

describe("generate", () => {
  it.each([{ b64_json: PNG.toString("base64") }, { url: `data:image/png;base64,${PNG.toString("base64")}` }])(
    "saves an inline image",
    async (entry) => {
      const { json, state, home } = await venice();
      state.image = { data: [entry] };
      const { images } = await json("generate", "a cat", "--out", "pics");
      expect(images).toEqual([{ file: join(home, "pics", readdirSync(join(home, "pics"))[0]) }]);
      expect([images[0].file.slice(-4), readFileSync(images[0].file)]).toEqual([".png", PNG]);
      expect(state.bodies).toEqual([{ model: "flux-2-pro", prompt: "a cat", n: 1, size: "1024x1024" }]);
    },
  );

  it("passes a link through, and a reply that it does not know", async () => {
    const { json, state } = await venice();
    state.image = { data: [{ url: "https://images.example/1", revised_prompt: "a tabby" }] };
    expect((await json("generate", "a cat")).images).toEqual(state.image.data);
    state.image = { job: 7 };
    expect(await json("generate", "a cat")).toMatchObject({ code: "bad_reply", reply: { job: 7 } });
  });

  it("asks for nothing that it could not save", async () => {
    const { json, requests } = await venice();
    expect((await json("generate", "a cat", "--out", ".venice-api.json/x")).code).toBe("io_error");
    expect(requests).toEqual([]);
  });
});
