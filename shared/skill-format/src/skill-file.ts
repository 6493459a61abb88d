import { type ClawHubView, readAsClawHub } from "./clawhub.ts";
import { type Fenced, splitAtFences } from "./fence.ts";
import { type OpenClawView, readAsOpenClaw } from "./openclaw.ts";
import { parseYaml } from "./yaml.ts";
import type { Yaml } from "./yaml-result.ts";

/** A SKILL.md, and what each of its two readers makes of it. They often differ. */
export interface SkillFile {
  /** With LF line ends. */
  text: string;
  frontmatter: (Fenced & { yaml: Yaml }) | "none" | "unclosed";
  openclaw: OpenClawView;
  clawhub: ClawHubView;
}

const NO_YAML: Yaml = { value: {}, keys: [], lineOf: () => 1 };

/** Reads decoded text, without its byte-order mark. It never throws. */
export async function parseSkillFile(source: string): Promise<SkillFile> {
  const text = source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
  const fenced = splitAtFences(text);
  if (typeof fenced === "string") {
    return { text, frontmatter: fenced, openclaw: await readAsOpenClaw("", NO_YAML), clawhub: readAsClawHub(text) };
  }
  const yaml = await parseYaml(fenced.block, 2);
  const frontmatter = { ...fenced, yaml };
  return {
    text,
    frontmatter,
    openclaw: await readAsOpenClaw(yaml.fault?.code === "TOO_LARGE" ? "" : fenced.block, yaml),
    clawhub: readAsClawHub(text, frontmatter),
  };
}
