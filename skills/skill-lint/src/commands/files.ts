import { count, defineCommand, oneLine, table } from "@clawkit/runtime";
import { OMISSIONS } from "../target/omissions.ts";
import { Selection } from "./options.ts";

export const files = defineCommand({
  name: "files",
  summary: "List exactly what would be uploaded, and why the rest would not",
  effect: "read",
  input: Selection,
  positionals: ["paths"],
  async run(options, { cwd }) {
    const { incomplete, listUploads } = await import("../engine.ts");
    const { skills, errors } = await listUploads(options, cwd);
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
