import { posix } from "node:path";
import { BUNDLE_MANIFESTS, PLUGIN_MANIFEST, textOf } from "@clawkit/skill-format";
import type { Rule } from "../rule.ts";
import { fieldsIn, keyIn } from "./manifests.ts";

const COMPONENT_KEYS = ["skills", "commands", "agents", "hooks", "mcpServers", "lspServers", "outputStyles"];

export const componentMissing: Rule = {
  id: "plugin.component_missing",
  severity: "warn",
  outcome: "broken",
  summary: "A manifest points to a path that is not among the uploaded files.",
  details: `Paths are checked under: ${COMPONENT_KEYS.join(", ")}. OpenClaw loads the plugin without what it cannot find.`,
  fix: "Correct the path, or stop ignoring it.",
  *check(bundle) {
    const ships = (target: string) =>
      target === "." || bundle.files.some(({ path }) => `${path}/`.startsWith(`${target}/`));
    for (const file of [PLUGIN_MANIFEST, ...BUNDLE_MANIFESTS]) {
      for (const key of file === PLUGIN_MANIFEST ? ["skills"] : COMPONENT_KEYS) {
        for (const path of [fieldsIn(bundle, file)?.[key]].flat().flatMap((entry) => textOf(entry) ?? [])) {
          if (ships(posix.normalize(path).replace(/\/$/, ""))) continue;
          yield {
            ...keyIn(bundle, file, key),
            cause: `${key} points to ${path}, which is not among the uploaded files.`,
          };
        }
      }
    }
  },
};

const NOT_RUN = ["hooks/hooks.json", ".cursor/agents", ".cursor/hooks.json", ".cursor/rules", ".app.json"];

export const componentNotRun: Rule = {
  id: "plugin.component_not_run",
  severity: "info",
  outcome: "none",
  summary: "OpenClaw recognises this part of a bundle, but does not run it.",
  details: `That holds for: ${NOT_RUN.join(", ")}.`,
  fix: "If OpenClaw's users need it, provide it as a skill or an OpenClaw hook too.",
  check: ({ kind, files }) =>
    NOT_RUN.filter(
      (part) => kind === "bundle-plugin" && files.some(({ path }) => `${path}/`.startsWith(`${part}/`)),
    ).map((file) => ({ file })),
};
