import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { scratch, serve, under } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { zip } from "./cases/supply.ts";
import { CONFIG, GOOD, HARMFUL, runJson } from "./run.ts";

async function vetUrl(url, trusted = true) {
  const TMPDIR = scratch();
  const result = await runJson(
    scratch({ [CONFIG]: trusted ? '{"allowedHosts": ["127.0.0.1"]}' : null }),
    ["vet-url", "--url", url],
    { env: { TMPDIR } },
  );
  expect(readdirSync(TMPDIR)).toEqual([]);
  return result;
}

const serving = (bytes) => serve((_, response) => response.end(bytes));
const tarOf = (files, ...flags) => execFileSync("tar", ["c", ...flags, "."], { cwd: scratch(files) });

describe("vet-url", () => {
  it.each([
    ["zip", () => zip(under("top", HARMFUL))],
    ["tar", () => tarOf(HARMFUL)],
    ["tgz", () => tarOf(HARMFUL, "-z")],
  ])("vets a %s", async (ending, make) => {
    const { url } = await serving(make());
    expect(await vetUrl(`${url}/a.${ending}?token=secret`)).toMatchObject({
      exit: 1,
      skills: [{ path: `${url}/a.${ending}`, skillName: "demo-notes", recommendation: "BLOCK" }],
    });
  });

  it("blocks an archive whose entry climbs out", async () => {
    const { url } = await serving(zip({ ...GOOD, "../a.txt": "a" }));
    expect((await vetUrl(url)).skills[0].findings[0].id).toBe("path-escape");
  });

  it("lists what is beyond the limit on files", async () => {
    const { url } = await serving(
      zip({ ...GOOD, ...Object.fromEntries(Array.from({ length: 5001 }, (_, index) => [`${index}.txt`, ""])) }),
    );
    expect((await vetUrl(url)).skills).toMatchObject([
      { recommendation: "REVIEW", unread: [{ reason: expect.stringContaining("5,000 files") }] },
    ]);
  });

  it.each([
    ["a page", () => "<html>", "not a zip or tar"],
    ["a bomb", () => gzipSync(Buffer.alloc(110_000_000)), "over 100 MiB"],
  ])("refuses %s", async (_, make, error) => {
    expect(await vetUrl((await serving(make())).url)).toMatchObject({
      exit: 1,
      code: "bad_archive",
      error: expect.stringContaining(error),
    });
  });

  it.each(["/a.zip", "/a.git"])("does not reach a private address for %s", async (path) => {
    const { url, requests } = await serving("");
    expect([(await vetUrl(url.replace("http", "https") + path, false)).code, requests]).toEqual([
      "address_not_allowed",
      [],
    ]);
  });

  it.each(["file:///a.git", "ext::sh -c id", "https://me:pass@127.0.0.1/a.git"])("refuses %s", async (url) => {
    expect(await vetUrl(url)).toMatchObject({ exit: 2, code: "usage" });
  });

  it("reads a repository's branch through the real git, links included", async () => {
    const root = scratch(under("a.git", { ...GOOD, "é b.md": "Hello" }));
    const git = (line) =>
      execFileSync("sh", ["-ec", line.replaceAll("git ", "git -c user.name=t -c user.email=t@t ")], {
        cwd: `${root}/a.git`,
        stdio: "pipe",
      });
    git(
      "git init -b main; git add .; git commit -m a; git switch -c next; ln -s /root/.ssh/id_rsa key; git add .; git commit -m b; git switch main",
    );
    const { url } = await serve(async (request, response) => {
      const [PATH_INFO, QUERY_STRING] = request.url.split("?");
      const env = {
        PATH: process.env.PATH,
        GIT_PROJECT_ROOT: root,
        GIT_HTTP_EXPORT_ALL: "1",
        PATH_INFO,
        QUERY_STRING,
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers["content-type"],
      };
      const { stdout } = spawnSync("git", ["http-backend"], { env, input: await buffer(request) });
      response.writeHead(Number(/^Status: (\d+)/.exec(stdout)?.[1] ?? 200), {
        "content-type": /Content-Type: (.*)/.exec(stdout)?.[1] ?? "",
      });
      response.end(stdout.subarray(stdout.indexOf("\r\n\r\n") + 4));
    });
    expect((await vetUrl(`${url}/a.git`)).skills).toMatchObject([
      { recommendation: "INSTALL", skillName: "demo-notes", metadata: { fileCount: 2 } },
    ]);
    expect((await vetUrl(`${url}/a.git#next`)).skills[0].findings[0]).toMatchObject({ id: "path-escape", file: "key" });
    expect(await vetUrl(`${url}/b.git`)).toMatchObject({ exit: 1, code: "download_failed" });
  });
});

describe("vet-clawhub", () => {
  async function vetFromHub(argv, config = {}) {
    const { url, requests } = await serve((request, response) => {
      if (request.url.includes("gone")) return response.writeHead(404).end();
      const details = JSON.stringify({ latestVersion: { version: "2.0.0" }, owner: { handle: "publisher" } });
      response.end(request.url.includes("/download") ? zip(request.url.includes("2.0.0") ? HARMFUL : GOOD) : details);
    });
    return {
      ...(await runJson(scratch({ [CONFIG]: JSON.stringify(config) }), ["vet-clawhub", ...argv], {
        env: { CLAWHUB_REGISTRY: url },
      })),
      requests,
    };
  }

  it("vets the latest version", async () => {
    expect(await vetFromHub(["--skill", "notes"])).toMatchObject({
      exit: 1,
      skills: [{ path: "clawhub:notes@2.0.0", metadata: { authorVerified: true } }],
    });
  });

  it("vets one owner's given version", async () => {
    expect(await vetFromHub(["@publisher/notes", "--version", "1.0.0"])).toMatchObject({
      exit: 0,
      requests: [
        "GET /api/v1/skills/notes?ownerHandle=publisher",
        "GET /api/v1/download?slug=notes&version=1.0.0&ownerHandle=publisher",
      ],
    });
  });

  it("blocks a publisher, whoever the skill says wrote it", async () => {
    expect((await vetFromHub(["notes@1.0.0"], { blockedAuthors: ["@publisher"] })).skills[0].findings[0].id).toBe(
      "author",
    );
  });

  it.each([
    ["gone", "not_found"],
    ["../admin/x", "usage"],
  ])("refuses %s", async (slug, code) => {
    expect((await vetFromHub([slug])).code).toBe(code);
  });
});
