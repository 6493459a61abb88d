// What a task is doing: by its agent's events while they are fresh, by its process, and then by its screen.
import type { Reading } from "../agents/screen.ts";
import type { Events, Pane } from "../machine/observe.ts";

export const STATUS_OF = {
  starting: "running",
  working: "running",
  done: "likely_done",
  asking: "idle",
  interrupted: "idle",
  unsent: "idle",
  stalled: "stuck",
  failed: "stuck",
  ended: "done_session_ended",
  died: "dead",
} as const;

export type State = keyof typeof STATUS_OF;

export interface Facts {
  pane?: Pick<Pane, "exit" | "quietSeconds">;
  screen: Reading;
  events: Events;
  stall: number;
  /** The prompt has not been submitted, this long after the start. */
  unsent?: { entered: boolean; seconds: number };
  /** This turn was seen to finish. */
  finished?: boolean;
  stopped?: boolean;
}

export interface Verdict {
  state: State;
  reason: string;
}

/** How long an event that says "at work" outweighs a screen that does not. An interrupt may send none. */
const FRESH_SECONDS = 10;
/** How long a screen must stand still to be believed. */
const SETTLED_SECONDS = 3;
/** A spinner keeps a hung agent's screen moving, so this many stall times without an event are a stall too. */
const SPINNING = 10;

const is = (state: State, reason: string): Verdict => ({ state, reason });

function afterItsEnd({ pane, events, unsent, finished, stopped }: Facts): Verdict {
  const how = stopped ? "it was stopped" : pane ? `the agent exited with code ${pane.exit}` : "its session is gone";
  // That is how a shell says so.
  if (pane?.exit === 127 && !stopped && events.prompts === 0)
    return is("died", "the agent's program is not on the PATH there: install it, or choose another with --agent");
  // A queued prompt starts with no event, so an agent that then crashes still has "Stop" as its last.
  const hasCrashed = !stopped && !!pane?.exit;
  const saidSo = ["Stop", "Paused"].includes(events.last?.name ?? "") || (events.prompts === 0 && pane?.exit === 0);
  const hasFinished = finished || (saidSo && !hasCrashed);
  return hasFinished && !unsent ? is("ended", `it finished, and ${how}`) : is("died", `${how} before it finished`);
}

export function judge(facts: Facts): Verdict {
  const { pane, screen, events, stall, unsent } = facts;
  if (!pane || pane.exit !== undefined) return afterItsEnd(facts);
  const { name = "", ageSeconds: age = Number.POSITIVE_INFINITY } = events.last ?? {};
  const isAtRest = screen.typed !== undefined && !screen.busy;
  if (screen.dialog) return is("asking", "a dialog waits for an answer");
  if (unsent?.entered) return is("unsent", "the prompt was not seen to be submitted");
  if (unsent)
    return unsent.seconds > stall
      ? is("stalled", "the agent has not become ready")
      : is("starting", "the agent is starting");

  if (!screen.busy) {
    if (screen.interrupted && pane.quietSeconds >= SETTLED_SECONDS) return is("interrupted", "its turn was cut short");
    if (name === "Stop" || (name === "Paused" && age > stall))
      return is("done", "the agent's hook reported the end of its turn");
    if (name === "Paused") return is("working", "it waits for its background work");
    if (name === "StopFailure") return is("failed", "its turn ended with an error from the model's service");
    if (["PermissionRequest", "Notification"].includes(name) && !isAtRest)
      return is("asking", "the agent's hook reported a question");
  }
  if (age < Math.min(FRESH_SECONDS, stall)) return is("working", "it is at work");
  if (isAtRest && pane.quietSeconds >= SETTLED_SECONDS)
    return events.prompts > 0
      ? is("interrupted", "it is back at its prompt without having finished")
      : is("done", "it is back at its prompt, by its screen alone");
  if (pane.quietSeconds > stall) return is("stalled", `it has printed nothing for ${pane.quietSeconds} seconds`);
  if (events.prompts > 0 && age > SPINNING * stall) return is("stalled", `it has reported nothing for ${age} seconds`);
  return is("working", "it is at work, by its screen");
}
