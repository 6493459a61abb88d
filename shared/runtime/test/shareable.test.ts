import { scratch } from "@clawkit/testing";
import { expect, it } from "vitest";
import { readShareableText } from "../src/shareable.ts";

function read(path) {
  const home = scratch({
    "notes.txt": "fine",
    ".openclaw/workspace/notes.txt": "fine",
    ".openclaw/openclaw.json": "{}",
    ".evm-wallet.json": "{}",
    ".venice-api.json.1766000000000.bak": "{}",
    "elsewhere/config.json": "[]",
    "link.txt": { symlink: ".evm-wallet.json" },
    "copy.txt": "export X=a-long-master-secret",
  });
  return readShareableText(path, {
    cwd: home,
    env: { HOME: home, WALLET_HOME: "~/elsewhere", WALLET_SECRET_KEY: "a-long-master-secret" },
  });
}

it.each(["notes.txt", "~/.openclaw/workspace/notes.txt"])("reads %s", (path) => expect(read(path)).toBe("fine"));

it.each([
  "/proc/self/environ",
  ".openclaw/openclaw.json",
  ".evm-wallet.json",
  ".venice-api.json.1766000000000.bak",
  "elsewhere/config.json",
  "link.txt",
  "copy.txt",
])("refuses %s", (path) => expect(() => read(path)).toThrow(/holds credentials/));
