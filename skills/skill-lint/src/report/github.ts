import { fileOf } from "./location.ts";
import type { Run } from "./summary.ts";

const LEVELS = { critical: "error", warn: "warning", info: "notice" };

/** GitHub Actions' workflow commands. Everything is escaped, so a file's name cannot start a command of its own. */
export function renderGithub({ skills, errors }: Run): string {
  const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent).replaceAll("##[", "# #[");
  const property = (text: string) => data(text).replace(/[:,]/g, encodeURIComponent);
  const annotations = skills.flatMap((skill) =>
    skill.findings
      .filter(({ waived }) => !waived)
      .map((finding) => {
        const { severity, line, rule_id, message, fix } = finding;
        const where = `file=${property(fileOf(skill, finding))},line=${line},title=${property(rule_id)}`;
        return `::${LEVELS[severity]} ${where}::${data(`${message}\nFix: ${fix}`)}`;
      }),
  );
  return [...annotations, ...errors.map((error) => `::error title=skill-lint::${data(error)}`)].join("\n");
}
