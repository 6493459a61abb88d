import { serve } from "@clawkit/testing";
import { expect, it } from "vitest";
import { baseUrlFrom, callService } from "../src/http/index.ts";
import { Type } from "../src/index.ts";

const reply = Type.Object({ items: Type.Array(Type.Object({ id: Type.String() })) });
const call = (baseUrl, more = {}) =>
  callService(
    { name: "Shop", baseUrl, headers: { authorization: "Bearer key-12345" } },
    { path: "/a", reply, ...more },
    { env: {} },
  ).catch((error) => error.problem);
const POST = { method: "POST", json: { a: 1 } };

it.each([
  [200, '{"items": [{"id": "a", "more": 1}]}', { items: [{ id: "a", more: 1 }] }],
  [200, '{"items": [{}]}', { code: "bad_reply", message: expect.stringContaining("items.0.id is missing") }],
  [200, "<html>", { code: "bad_reply", message: expect.stringContaining("not JSON") }],
  [404, "<html>", { code: "not_found", message: "Shop answered 404: a page that is not JSON." }],
  [422, '{"detail": [{"msg": "too\\nlong"}]}', { code: "refused", message: "Shop answered 422: too long." }],
  [500, '{"error": {"message": "oops"}}', { code: "service_error", retryable: true }],
])("reads a %i with %s", async (status, body, expected) => {
  const { url } = await serve((_, response) => response.writeHead(status).end(body));
  expect(await call(url)).toMatchObject(expected);
});

it("does not wait out a long Retry-After, and says how long it is", async () => {
  const { url, requests } = await serve((_, response) => response.writeHead(429, { "retry-after": "600" }).end());
  expect([(await call(url)).hint, requests.length]).toEqual(["Wait 600 seconds, then retry.", 1]);
});

it.each([
  [{}, "outcome_unknown", 1],
  [{ idempotent: true }, "service_error", 3],
])("repeats a write only if it is idempotent: %j", async (more, code, times) => {
  const { url, requests } = await serve((_, response) => response.writeHead(503).end());
  expect([(await call(url, { ...POST, ...more })).code, requests.length]).toEqual([code, times]);
});

it("knows that a write which never connected was not done", async () => {
  const { url, server } = await serve(() => {});
  server.close();
  expect(await call(url, POST)).toMatchObject({ code: "network_error", retryable: true });
});

it("sends neither a key nor a body to another origin", async () => {
  const seen = [];
  const other = await serve((request, response) =>
    response.end(`{"items": []}${seen.push(request.headers.authorization) && ""}`),
  );
  const { url } = await serve((_, response) => response.writeHead(307, { location: other.url }).end());
  expect([await call(url), (await call(url, POST)).code, seen]).toEqual([{ items: [] }, "redirected", [undefined]]);
});

it.each(["example.com", "ftp://example.com", "https://example.com/?key=secret"])(
  "refuses the base URL %s without quoting it",
  (text) => {
    expect(() => baseUrlFrom(text, "SHOP_BASE_URL")).toThrow(/^SHOP_BASE_URL is not a plain http\(s\) address.$/);
  },
);
