import type { Effect, EffectOf } from "../../flow/effects.ts";
import type { Subject, TextFile } from "../../scan/subject.ts";
import type { Verdict } from "../rule.ts";

export interface Scene {
  subject: Subject;
  file: TextFile;
}

export type Judge<Kind extends Effect["kind"]> = (effect: EffectOf<Kind>, scene: Scene) => Verdict | undefined;

/** A text from the skill, fit to stand in a message. */
export function shown(text: string): string {
  return text.replaceAll("ǂ", "…").replace(/\s+/g, " ").slice(0, 120);
}
