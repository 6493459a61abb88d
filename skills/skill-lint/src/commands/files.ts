import { causeOf, count, defineCommand, oneLine, table } from "@clawkit/runtime";
import { OMISSIONS } from "../target/omissions.ts";
import { Selection } from "./options.ts";

export const files = defineCommand({
  name: "files",
  summary: "List exactly what would be uploaded, and why the rest would not",
  effect: "read",
  input: Selection,
  positionals: ["paths"],
  async run(options, { cwd }) {
    const [{ incomplete }, { select }, { openSource }, { readContents }] = await Promise.all([
      import("../lint/run.ts"),
      import("../lint/select.ts"),
      import("../target/source.ts"),
      import("../target/contents.ts"),
    ]);
    const { targets, errors } = select(options, cwd);
    const skills = [];
    for (const target of targets) {
      try {
        const source = await openSource(target);
        const { kind, listing } = source;
        const { files: uploaded } = readContents(source, () => false);
        const bytes = uploaded.reduce((sum, { size }) => sum + size, 0);
        skills.push({ path: target.path, kind, bytes, files: uploaded, omitted: listing.omitted });
        errors.push(...listing.unreadable.map(({ path, cause }) => `Cannot read ${target.path}/${path}: ${cause}.`));
      } catch (error) {
        errors.push(`Cannot read ${target.path}: ${causeOf(error)}.`);
      }
    }
    return { data: { skills, errors, untrusted: ["path"] }, problem: incomplete({ errors, skills: [] }) };
  },
  formats: {
    text: ({ skills }) =>
      skills
        .map(({ path, bytes, files: uploaded, omitted }) => {
          const rows = table(
            uploaded.map((file) => [oneLine(file.path, 600), `${file.size}`]),
            "  ",
          );
          const others = table(
            omitted.map((entry) => [oneLine(entry.path, 600), OMISSIONS[entry.reason]]),
            "  ",
          );
          return `${oneLine(path)}: ${count(uploaded.length, "file")}, ${bytes} bytes\n${rows}${others && `\nNot uploaded:\n${others}`}`;
        })
        .join("\n\n"),
  },
});
