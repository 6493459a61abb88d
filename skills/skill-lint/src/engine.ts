// What the commands load once they run. One entry keeps `--help` quick, and the bundle in few files.
export { incomplete, judge, prepare } from "./lint/run.ts";
export { listUploads } from "./lint/uploads.ts";
export { renderGithub } from "./report/github.ts";
export { renderText } from "./report/text.ts";
export { ALL_RULES, RULE_IDS } from "./rules/index.ts";
