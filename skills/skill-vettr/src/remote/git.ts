// A repository is cloned bare and read from git's own store. With no checkout, no hook, filter or link takes effect.
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { CommandError, type Context, causeOf, oneLine } from "@clawkit/runtime";
import { proxyFor, type Reach } from "@clawkit/runtime/http";
import { publicAddressesOf } from "@clawkit/runtime/http/addresses";
import {
  type Entry,
  MAX_FILE_BYTES,
  MAX_FILES,
  MAX_TOTAL_BYTES,
  TOO_LARGE,
  TOO_MANY,
  unreadEntry,
} from "../source/bundle.ts";

const TIMEOUT_MS = 120_000;

type Git = (args: string[], input?: string) => Promise<Buffer>;

export async function cloneFiles(
  url: URL,
  ref: string,
  folder: string,
  reach: Reach,
  { env }: Context,
): Promise<Entry[]> {
  const store = mkdtempSync(join(env.TMPDIR ?? tmpdir(), "skill-vettr-"));
  const stop = new AbortController();
  const watch = setInterval(() => sizeOf(store) > MAX_TOTAL_BYTES && stop.abort(), 100);
  try {
    const proxy = proxyFor(url, env);
    const [pinned] = (await publicAddressesOf(url, reach, proxy !== undefined)) ?? [];
    const settings = [
      "protocol.allow=never",
      `protocol.${url.protocol.slice(0, -1)}.allow=always`,
      "http.followRedirects=false",
      ...(pinned ? [`http.curloptResolve=${url.hostname}:${url.port || 443}:${pinned.address}`] : []),
    ];
    // Nothing of the owner's reaches git: no config, no credential helper, no keys.
    const own = {
      PATH: env.PATH,
      GIT_CONFIG_GLOBAL: devNull,
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_TERMINAL_PROMPT: "0",
      all_proxy: proxy,
      GIT_SSL_CAINFO: env.GIT_SSL_CAINFO,
    };
    const git: Git = (args, input) =>
      new Promise((resolve, reject) => {
        const options = {
          cwd: store,
          env: own,
          encoding: "buffer",
          timeout: TIMEOUT_MS,
          maxBuffer: 2 * MAX_TOTAL_BYTES,
          signal: stop.signal,
        } as const;
        const child = execFile(
          "git",
          [...settings.flatMap((each) => ["-c", each]), ...args],
          options,
          (error, stdout, stderr) => {
            if (!error) return resolve(stdout);
            const said = stderr.toString().trim().split("\n").at(-1);
            reject(new Error(error.code === "ENOENT" ? "git is not installed" : said || "it took too long"));
          },
        );
        child.stdin?.on("error", () => {}).end(input);
      });
    await git([
      "clone",
      "--quiet",
      "--bare",
      "--depth=1",
      "--template=",
      ...(ref ? [`--branch=${ref}`] : []),
      "--",
      url.href,
      ".",
    ]);
    return await filesIn(git, `HEAD:${folder}`);
  } catch (error) {
    if (error instanceof CommandError) throw error;
    const cause = stop.signal.aborted ? "it is over 100 MiB" : oneLine(causeOf(error)).replace(/\.$/, "");
    throw new CommandError({
      code: "download_failed",
      message: `Cannot clone ${url.href}: ${cause}.`,
      hint: "Nothing was vetted. Check the address; redirects are not followed.",
    });
  } finally {
    clearInterval(watch);
    rmSync(store, { recursive: true, force: true, maxRetries: 3 });
  }
}

function sizeOf(folder: string): number {
  try {
    const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
    return paths.reduce((sum, path) => sum + (statSync(join(folder, path), { throwIfNoEntry: false })?.size ?? 0), 0);
  } catch {
    // Git renames folders as it works. The next look will see them.
    return 0;
  }
}

async function filesIn(git: Git, tree: string): Promise<Entry[]> {
  const rows = (await git(["ls-tree", "-r", "-l", "-z", tree])).toString().split("\0").filter(Boolean);
  const entries: Entry[] = [];
  const wanted: { path: string; id: string; size: number; isLink: boolean }[] = [];
  let total = 0;
  for (const [index, row] of rows.entries()) {
    const [, mode, id = "", length, path = ""] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(row) ?? [];
    const size = Number(length);
    if (index >= MAX_FILES || total > MAX_TOTAL_BYTES) {
      entries.push(unreadEntry("…", TOO_MANY));
      break;
    }
    if (mode === "160000") entries.push(unreadEntry(path, "it is another repository"));
    else if (size > MAX_FILE_BYTES) entries.push(unreadEntry(path, TOO_LARGE));
    else {
      wanted.push({ path, id, size, isLink: mode === "120000" });
      total += size;
    }
  }
  const batch = await git(["cat-file", "--batch"], wanted.map(({ id }) => `${id}\n`).join(""));
  let at = 0;
  for (const { path, size, isLink } of wanted) {
    const start = batch.indexOf(10, at) + 1;
    const bytes = batch.subarray(start, start + size);
    entries.push(isLink ? unreadEntry(path, "it is a link", { link: bytes.toString() }) : { path, bytes });
    at = start + size + 1;
  }
  return entries;
}
