import { serve } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { isPublic } from "../src/http/addresses.ts";
import { download, proxyFor } from "../src/http/index.ts";

const reach = { trusts: (host) => host === "127.0.0.1", hint: "Trust it." };
const get = (url, options = {}, env = {}) => download(new URL(url), { maxBytes: 100, reach, ...options }, { env });
const problemOf = (promise) =>
  promise.then(
    () => "no error",
    (error) => error.problem,
  );

describe("download", () => {
  it("follows a relative redirect", async () => {
    const { url } = await serve((request, response) =>
      request.url === "/a" ? response.writeHead(302, { location: "b" }).end() : response.end(request.url),
    );
    expect((await get(`${url}/a`)).body.toString()).toBe("/b");
  });

  it("checks where each redirect leads, before it connects", async () => {
    const inner = await serve((_, response) => response.end());
    const { url } = await serve((_, response) =>
      response.writeHead(302, { location: inner.url.replace("http://127.0.0.1", "https://localhost") }).end(),
    );
    expect(await problemOf(get(url))).toMatchObject({ code: "address_not_allowed", hint: "Trust it." });
    expect(inner.requests).toEqual([]);
  });

  it("refuses plain HTTP to a host that is not trusted", async () => {
    const { url } = await serve((_, response) => response.end());
    expect((await problemOf(get(url.replace("127.0.0.1", "localhost")))).message).toContain("is not HTTPS");
  });

  it("gives up on a loop of redirects", async () => {
    const { url } = await serve((_, response) => response.writeHead(301, { location: "/" }).end());
    expect((await problemOf(get(url))).code).toBe("too_many_redirects");
  });

  it("retries a dropped connection and a busy server", async () => {
    const answers = [
      (response) => response.destroy(),
      (response) => response.writeHead(503, { "retry-after": "0" }).end(),
      (response) => response.end("ok"),
    ];
    const { url } = await serve((_, response) => answers.shift()(response));
    expect((await get(url)).body.toString()).toBe("ok");
  });

  it("does not wait out a long Retry-After", async () => {
    const { url, requests } = await serve((_, response) => response.writeHead(429, { "retry-after": "3600" }).end());
    expect([(await get(url)).status, requests.length]).toEqual([429, 1]);
  });

  it("stops at the size limit", async () => {
    const { url } = await serve((_, response) => response.write("x".repeat(101)));
    expect((await problemOf(get(url))).code).toBe("reply_too_large");
  });

  it("times out on a reply that never ends", async () => {
    const { url } = await serve((_, response) => response.write("x"));
    expect(await problemOf(get(url, { timeoutMs: 100 }))).toMatchObject({
      message: expect.stringContaining("in time"),
      retryable: true,
    });
  });

  it("goes through the proxy", async () => {
    const proxy = await serve(() => {});
    const asked = [];
    proxy.server.on("connect", (request, socket) => {
      asked.push(request.url);
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.once("data", () => socket.end("HTTP/1.1 200 OK\r\ncontent-length: 2\r\n\r\nhi"));
    });
    const reply = await get("http://mirror.example/a", { reach: { trusts: () => true } }, { HTTP_PROXY: proxy.url });
    expect([asked, reply.body.toString()]).toEqual([["mirror.example:80"], "hi"]);
  });
});

it.each([
  ["8.8.8.8", true],
  ["2606:4700::1", true],
  ["10.0.0.1", false],
  ["169.254.0.1", false],
  ["100.64.0.1", false],
  ["0.0.0.0", false],
  ["::1", false],
  ["fd00::1", false],
  ["::ffff:192.168.0.1", false],
  ["64:ff9b::a00:1", false],
])("knows whether %s is public", (address, expected) => {
  expect(isPublic(address)).toBe(expected);
});

it.each([
  ["https://a.example", { HTTPS_PROXY: "p:1" }, "http://p:1"],
  ["https://a.example", { HTTP_PROXY: "http://p" }, undefined],
  ["https://b.a.example", { all_proxy: "http://p", NO_PROXY: "x, .a.example" }, undefined],
  ["https://ba.example", { all_proxy: "http://p", NO_PROXY: "a.example" }, "http://p"],
  ["http://localhost:1", { all_proxy: "http://p" }, undefined],
])("picks the proxy for %s under %j", (url, env, expected) => {
  expect(proxyFor(new URL(url), env)).toBe(expected);
});
