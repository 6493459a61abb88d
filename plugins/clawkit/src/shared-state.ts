// OpenClaw registers a plugin several times in one process, and may load its code anew each time.
// An approval that one copy records must be seen by the tool of another.

export interface Ticket {
  skill: string;
  command: string;
  input: Record<string, unknown>;
  plan: string;
  approved: boolean;
}

interface State {
  tickets: Map<string, Ticket>;
  /** The whole text of each preview that waits for the owner. */
  previews: Set<{ text: string }>;
  /** How each service last stood. */
  services: Map<string, string>;
  /** Gets an event named after a skill when one of its commands has changed something. */
  changes: EventTarget;
}

const KEY = Symbol.for("clawkit.plugin.1");
const global = globalThis as { [KEY]?: State };
global[KEY] ??= { tickets: new Map(), previews: new Set(), services: new Map(), changes: new EventTarget() };

export const shared: State = global[KEY];
