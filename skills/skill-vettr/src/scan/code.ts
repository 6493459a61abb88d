import type { Effect } from "../flow/effects.ts";
import type { Piece } from "../flow/follow.ts";
import { addressOf } from "../knowledge/hosts.ts";
import { judge } from "../rules/flows/index.ts";
import { shown } from "../rules/flows/judge.ts";
import type { Flag } from "./findings.ts";
import { asFramed } from "./framing.ts";
import type { Subject, TextFile } from "./subject.ts";
import { noteHost } from "./uses.ts";

/** Follows some of a file's code and judges what it does. Returns why some of it stayed unread, if it did. */
export async function checkCode(
  file: TextFile,
  pieces: Piece[],
  subject: Subject,
  flag: Flag,
): Promise<string | undefined> {
  const [{ follow }, { loadParser }] = await Promise.all([import("../flow/follow.ts"), import("../flow/tree.ts")]);
  const { effects, unread, garbled } = follow(pieces, await loadParser(), subject.deadline);
  // In a script the same deed weighs the same wherever it stands.
  const keyOf = (effect: Effect) => JSON.stringify(file.is === "script" ? { ...effect, offset: 0 } : effect);
  const distinct = [...new Map(effects.toReversed().map((effect) => [keyOf(effect), effect])).values()].sort(
    (a, b) => a.offset - b.offset,
  );
  for (const effect of distinct) {
    subject.checkTime();
    note(effect, file, subject);
    const verdict = judge(effect, { subject, file });
    if (!verdict) continue;
    const severity = verdict.severity ?? verdict.rule.severity;
    const isShown = severity !== "INFO" && (file.is === "document" || (file.is === "data" && !pieces[0]?.pinned));
    flag(
      { ...verdict, severity: isShown ? asFramed(severity, file, effect.offset, subject) : severity },
      file,
      effect.offset,
    );
  }
  return unread ?? (file.is === "script" && garbled > 0.5 ? "most of it could not be parsed" : undefined);
}

/** Following code finds what its text does not show, such as an address that is put together from parts. */
function note(effect: Effect, file: TextFile, { uses }: Subject): void {
  if (effect.kind === "send") {
    for (const address of effect.urls.flatMap((url) => addressOf(url) ?? []))
      noteHost(uses, { address, file, offset: effect.offset });
    for (const { kind, name, weak } of effect.taints)
      if (kind === "secret" && !weak && file.is === "script") uses.variables.add(name);
  } else if ((effect.kind === "read" || effect.kind === "write") && /^(?:~|\/etc)\//.test(effect.path))
    uses.paths.add(shown(effect.path));
}
