// A skill's instructions, turned from the command line to the plugin's tool.
import { startsOn, toolName } from "@clawkit/plugin/catalog";
import { wordsOf } from "@clawkit/plugin/words";
import { chooseCommand, parseArguments, type Skill } from "@clawkit/runtime";

const CONSENT = `## Consent

The tool asks the owner by itself, and acts at once if they agree, so do not call it just to look. If they refuse, stop.

`;

function asToolCall(skill: Skill, line: string): string {
  const { command, rest } = chooseCommand(skill, wordsOf(line).slice(2));
  if (!command) throw new Error(`In ${skill.name}, this names no command: ${line}`);
  const { json, ...args } = parseArguments(skill, command, rest);
  return JSON.stringify({ command: command.name, ...(Object.keys(args).length > 0 && { args }), json });
}

export function forTools(skill: Skill, page: string): string {
  const note = `Use the tool \`${toolName(skill.name)}\` for all of this, and not a shell. Each JSON line is one call of it. An option that is written \`--two-words\` here is \`twoWords\` in its \`args\`.`;
  const result = page
    .replace(/^## Consent\n.*?(?=^## )/ms, CONSENT)
    .replace(/^In a shell, .*\n\n/gm, "")
    .replace(/^```sh\n(.*?)\n```$/gms, (_, code: string) =>
      ["```json", ...code.split("\n").map((line) => asToolCall(skill, line)), "```"].join("\n"),
    )
    .replace(/`\{baseDir\}` stands for[^\n]*?in its place\./, note);
  const left = /\{baseDir\}|--confirm\b|--exec\b|plan id/.exec(result);
  if (left) throw new Error(`A page of ${skill.name} has "${left[0]}" in its prose. Move that under "## Consent".`);
  return result;
}

/** OpenClaw offers a skill that starts off only once the owner has turned it on. */
export function gated(skill: Skill, page: string): string {
  const gate = `    requires:\n      config: [plugins.entries.clawkit.config.skills.${skill.name}.enabled]\n`;
  const result = startsOn(skill) ? page : page.replace("    requires:\n", gate);
  if (!result.includes(toolName(skill.name)) || !(startsOn(skill) || result.includes(gate)))
    throw new Error(`The SKILL.md of ${skill.name} needs a "requires" block, and the usual sentence on {baseDir}.`);
  return result;
}

export function toolReference({ name, commands }: Skill): string {
  const rows = commands.map((command) => {
    const args = Object.keys(command.input.properties).join(", ");
    return `- \`${command.name}\`: ${command.summary}${args && ` (${args})`}`;
  });
  const intro = `Each is a \`command\` of the tool \`${toolName(name)}\`, with its \`args\` in brackets. Add \`"help": true\` for their schema.`;
  return `# ${name} commands\n\n${intro}\n\n${rows.join("\n")}\n`;
}
