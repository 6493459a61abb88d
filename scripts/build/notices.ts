import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licences of the packages that some bundled modules came from. */
export function thirdPartyNotices(modules: string[]): string {
  const folders = new Set(modules.flatMap((id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []));
  const sections = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file && !license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
    const text = file ? readFileSync(join(folder, file), "utf8").trim() : "The package ships no licence text.";
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
  return ["The scripts here include these packages.\n", ...sections.sort()].join(`\n${"=".repeat(72)}\n`);
}
