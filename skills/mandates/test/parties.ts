import { commandLine, scratch } from "@clawkit/testing";
import { privateKeyToAddress } from "viem/accounts";
import skill from "../src/skill.ts";

export function party(digit, files = {}) {
  const privateKey = `0x${digit.repeat(64)}`;
  const address = privateKeyToAddress(privateKey);
  const home = scratch({
    ".wachai/wallet.json": JSON.stringify({ address, privateKey, createdAt: "2026-01-01T00:00:00.000Z" }),
    ...files,
  });
  // Nothing listens on port 9, so no test can reach the public registry.
  const context = { cwd: home, env: { HOME: home, MANDATE_SPECS_BASE_URL: "http://127.0.0.1:9" } };
  return { address, privateKey, home, context, ...commandLine(skill, context) };
}

export const TERMS = {
  mandateId: "01KCX0Z7M3Q8T5V2W9Y4B6D1FG",
  version: "0.1.0",
  client: `eip155:1:${privateKeyToAddress(`0x${"2".repeat(64)}`)}`,
  server: `eip155:1:${privateKeyToAddress(`0x${"1".repeat(64)}`)}`,
  createdAt: "2026-01-01T00:00:00.000Z",
  deadline: "2126-01-01T00:00:00.000Z",
  intent: "Translate «this»",
  core: { kind: "job", payload: { price: 5, pages: ["a", "b"], détail: { z: null, a: true } } },
};
