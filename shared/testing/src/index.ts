export { commandLine } from "./command-line.ts";
export { fakeOpenClaw } from "./fake-openclaw.ts";
export { jsonService, need, Refusal, wordsIn } from "./json-service.ts";
export { scratch, type Tree, under, writeTree } from "./scratch.ts";
export { jsonBody, serve } from "./serve.ts";
