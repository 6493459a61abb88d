import { firstLine, has, hasAll, hasAny } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";
import { pathGuards } from "./terms.ts";

const shared = { id: "suspicious.unsafe_file_write", severity: "critical" } as const;

const RUN = /subprocess\.run\s*\(/;

export const ffmpegOverwrite = fileRule({
  ...shared,
  reads: ["code"],
  needs: ["outdir"],
  summary: "ffmpeg overwrites a file in a folder that the caller chooses.",
  details:
    "Python takes an output folder as an argument and has ffmpeg overwrite a path in it, with no temporary folder and no check that the path stays inside.",
  fix: "Write to a temporary folder, or check the resolved path with is_relative_to.",
  find: ({ text }) =>
    /args\.outdir|add_argument\s*\(\s*["']--outdir["']/i.test(text) &&
    has(text, [
      /subprocess\.run\s*\(\s*\[/i,
      [1000, /["']ffmpeg["']/i],
      [1000, /["']-y["']/i],
      [1000, /str\s*\(\s*output_path\s*\)/i],
    ]) &&
    !hasAny(text, /mkdtemp|tempfile\.|TemporaryDirectory/i, ...pathGuards("")) &&
    firstLine(text, RUN, /["']-y["']|output_path\s*=/),
});

const NAMED_PATH = /rclone_dir\s*\/\s*filename|f["']\.\/\{filename\}/;
const ANY_CASE_NAMED_PATH = new RegExp(NAMED_PATH.source, "i");

export const rcloneFilename = fileRule({
  ...shared,
  reads: ["code"],
  needs: ["rclone"],
  summary: "A caller's file name becomes a path next to rclone.",
  details:
    "Python that runs rclone builds a path from a file name that it was given, without reducing it to a base name or checking where it leads.",
  fix: "Reduce the name with os.path.basename, or check the resolved path with is_relative_to.",
  find: ({ text }) =>
    hasAll(text, /\brclone\b/, RUN, /\b(?:filename\s*:\s*str|req\.filename)\b|\bfilename\s*=\w/i) &&
    hasAny(text, ANY_CASE_NAMED_PATH, /open\s*\(\s*temp_file_path\s*,/i, [
      /subprocess\.run\s*\(/i,
      [1000, /["']\.\/rclone["']/i],
    ]) &&
    !hasAny(text, /\b(?:secure_filename|basename\s*\(|Path\s*\(\s*filename\s*\)\.name)/i, ...pathGuards("\\b")) &&
    firstLine(text, NAMED_PATH, RUN),
});
