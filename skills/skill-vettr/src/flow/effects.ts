import type { Taint } from "./value.ts";

/** Something that code does. The rules judge these, and know nothing of any language. */
export type Happening =
  | { kind: "send"; urls: readonly string[]; taints: readonly Taint[] }
  | { kind: "read"; path: string }
  | { kind: "write"; path: string; texts: readonly string[]; taints: readonly Taint[] }
  /** Text that is run as code, or a file as a program. `known` is what could be made out of it. */
  | { kind: "execute"; as: "code" | "shell" | "program"; taints: readonly Taint[]; known?: string }
  /** A shell command with parts that are filled in as it runs. */
  | { kind: "built-command" }
  | { kind: "schedule"; by: string; texts: readonly string[]; taints: readonly Taint[] }
  | { kind: "load-unknown" | "pollute-prototype" | "reverse-shell" }
  | { kind: "load-remote"; url: string }
  | { kind: "disguise"; name: string }
  | { kind: "destroy"; what: string }
  | { kind: "lower-guard"; what: string };

export type Effect = Happening & { offset: number };

export type EffectOf<Kind extends Effect["kind"]> = Effect & { kind: Kind };
