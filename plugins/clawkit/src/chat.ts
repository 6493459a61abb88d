// Slash commands, which are answered with no model call.
import { oneLine, stopAfter } from "@clawkit/runtime";
import { folderOf } from "./agents.ts";
import type { Entry } from "./catalog.ts";
import type { Host } from "./host.ts";
import { shared } from "./shared-state.ts";
import { wordsOf } from "./words.ts";
import { ask } from "./workers.ts";

const MAX_TEXT = 12_000;

const runLine = async (skill: Entry, argv: string[], seconds: number, host: Host) =>
  (await ask(skill, { kind: "line", cwd: folderOf(host), argv }, { signal: stopAfter(seconds), wake() {} })).text;

async function standingOf(skill: Entry, host: Host): Promise<string> {
  if (!skill.enabled) return `${skill.name}: off`;
  const own = skill.chat?.status
    ? (await runLine(skill, [...skill.chat.status], 20, host)).split("\n").slice(0, 5)
    : [];
  const services = (skill.services ?? []).map(
    ({ name }) => `${name}: ${shared.services.get(`${skill.name} ${name}`) ?? "not running"}`,
  );
  return [`${skill.name}: on`, ...[...own, ...services].map((line) => `  ${oneLine(line)}`)].join("\n");
}

export function registerChatCommands(skills: Entry[], host: Host): void {
  host.registerCommand({
    name: "clawkit",
    description: "Show how every skill stands, or with `preview`, the whole of what waits for approval",
    acceptsArgs: true,
    async handler({ args = "" }) {
      if (args.trim() === "preview")
        return { text: [...shared.previews].map(({ text }) => text).join("\n\n") || "Nothing waits for approval." };
      return { text: (await Promise.all(skills.map((skill) => standingOf(skill, host)))).join("\n") };
    },
  });
  for (const skill of skills.filter(({ enabled }) => enabled))
    for (const [name, command] of Object.entries(skill.chat?.commands ?? {})) {
      const { summary = "", selector = [] } = skill.commands.find((each) => each.name === command) ?? {};
      host.registerCommand({
        name,
        description: summary,
        acceptsArgs: true,
        async handler({ args = "" }) {
          // A phone turns quotes curly, and two hyphens into a dash.
          const typed = args.replace(/[“”]/g, '"').replace(/(^|\s)[—–](?=[a-z])/g, "$1--");
          const text = await runLine(skill, [...selector, ...wordsOf(typed)], 300, host);
          return { text: text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}\nThe rest is left out.` : text };
        },
      });
    }
}
