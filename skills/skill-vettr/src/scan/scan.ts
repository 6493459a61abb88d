import { causeOf } from "@clawkit/runtime";
import { type Sightings, sift } from "@clawkit/scanning";
import type { Settings } from "../config.ts";
import { buildReport, type Report } from "../report/report.ts";
import { judgePackage } from "../rules/dependencies.ts";
import { checkHidden, checkObfuscation, unmask } from "../rules/disguises.ts";
import { DISGUISED_FILE, MEDIA_CLUES, RUNS_MEDIA } from "../rules/files.ts";
import { checkIdentity } from "../rules/identity.ts";
import { checkManifest, installCommands, manifestOf } from "../rules/manifests.ts";
import { checkProse } from "../rules/prose/index.ts";
import type { Bundle } from "../source/bundle.ts";
import type { Target } from "../source/discover.ts";
import { readTarget } from "../source/local.ts";
import { checkCode } from "./code.ts";
import { collector, type Flag } from "./findings.ts";
import { asFramed } from "./framing.ts";
import { takeInventory } from "./inventory.ts";
import { looseCommands, MAX_PIECES, piecesOf } from "./pieces.ts";
import { claimsOf, type Subject, subjectOf, type TextFile } from "./subject.ts";
import { handsOver, triage } from "./triage.ts";
import { gather, noUses } from "./uses.ts";

export async function scanEach(targets: Iterable<Target>, settings: Settings): Promise<Report[]> {
  const reports: Report[] = [];
  for (const target of targets) reports.push(await scan(await readTarget(target, settings.trustIgnore), settings));
  return reports;
}

/** Judges one skill. Nothing of it is run. */
export async function scan(bundle: Bundle, settings: Settings): Promise<Report> {
  const { flag, findings } = collector();
  const { files, unread } = await takeInventory(bundle.entries, flag);
  const claims = await claimsOf(bundle, files);
  const subject = subjectOf(claims, bundle, settings, noUses());
  const giveUp = (file: TextFile, reason: string) => unread.push({ file: file.path, reason, matters: true });

  // All files are looked over before any is judged: whether a host is the skill's own depends on the others.
  const plans = files.map((original) => {
    const file = unmask(original, subject, flag);
    if (original === subject.main) subject.main = file;
    const seen = sift(file.bytes);
    const blocks = piecesOf(file).slice(0, MAX_PIECES + 1);
    const hasLoose = (file.is === "document" || file.is === "data") && !/package\.json$|\.ipynb$/.test(file.path);
    const pieces = [...blocks, ...(hasLoose ? looseCommands(file, blocks, seen) : [])];
    if (pieces.length > MAX_PIECES) giveUp(file, "it has too many commands to follow");
    return { file, seen, blocks, named: pieces.map((piece) => [piece, gather(subject.uses, file, piece)] as const) };
  });
  for (const { file, seen, blocks, named } of plans) {
    try {
      subject.checkTime();
      if (!checkProse(file, seen, subject, flag)) giveUp(file, "it has too many passages to judge");
      checkText(file, seen, subject, flag);
      const manifest = await manifestOf(file, subject).catch(() => void giveUp(file, "it is not a valid manifest"));
      const commands = manifest ? checkManifest(manifest, file, subject, flag) : [];
      subject.uses.hasPackages ||= Boolean(manifest?.packages.length);
      const sifted = { bytes: file.bytes, seen, shows: new Map() };
      const chosen = [
        ...commands.map((piece) => [piece, gather(subject.uses, file, piece)] as const),
        ...named,
      ].flatMap(([piece, names]) => triage(piece, names, sifted, subject) ?? []);
      const code = [...new Set([...chosen, ...handsOver(blocks)])].sort((a, b) => a.offset - b.offset);
      const reason = code.length > 0 && (await checkCode(file, code, subject, flag));
      if (reason) giveUp(file, reason);
    } catch (error) {
      giveUp(file, causeOf(error));
    }
  }
  checkIdentity(subject, flag);
  return buildReport(subject, files, findings(), unread);
}

function checkText(file: TextFile, seen: Sightings, subject: Subject, flag: Flag): void {
  if (file.is === "data") return;
  if (file.is === "document") checkHidden(file, subject, flag);
  else checkObfuscation(file, subject, flag);
  const verdicts = installCommands(file.text, seen).map(
    ([registry, spec, offset]) => [judgePackage(registry, spec, subject), offset] as const,
  );
  const media = seen[MEDIA_CLUES] && RUNS_MEDIA.exec(file.text);
  if (media)
    verdicts.push([
      { rule: DISGUISED_FILE, message: "It runs a file that is named as if it were harmless." },
      media.index,
    ]);
  for (const [verdict, offset] of verdicts) {
    const severity = verdict?.severity ?? verdict?.rule.severity ?? "INFO";
    if (verdict)
      flag(
        { ...verdict, severity: file.is === "document" ? asFramed(severity, file, offset, subject) : severity },
        file,
        offset,
      );
  }
}
