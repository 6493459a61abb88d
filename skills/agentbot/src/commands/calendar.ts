import { Field, requireSome, Type, usageError } from "@clawkit/runtime";
import { route } from "./options.ts";

const eventId = Field.text("The event's id", 1024);
const [start, end] = [Field.time("When it starts"), Field.time("When it ends")];
const details = { description: Field.note("More about it"), location: Field.note("Where", 500) };

function inOrder<Times extends { start?: string; end?: string }>(times: Times): Times {
  // Date would take 30 February for 2 March.
  const wrong = [times.start, times.end].find(
    (time) => time && !new Date(time.slice(0, 10)).toISOString().startsWith(time.slice(0, 10)),
  );
  if (wrong) throw usageError("usage", `There is no day ${wrong.slice(0, 10)}.`, "Check the date.");
  if (!(Date.parse(times.end ?? "") <= Date.parse(times.start ?? ""))) return times;
  throw usageError("usage", "It would end before it starts.", "Check the times and their zones.");
}

export const calendarCommands = [
  route({
    name: "calendar status",
    summary: "Say whether a Google calendar is connected",
    at: "GET /api/calendar",
    fixed: { action: "status" },
  }),
  route({
    name: "calendar connect",
    summary: "Give the link that connects one",
    at: "POST /api/calendar",
    fixed: { action: "connect" },
    next: "Give the owner that link. It works for ten minutes.",
  }),
  route({
    name: "calendar list",
    summary: "List events, by default for 30 days",
    at: "GET /api/calendar",
    fixed: { action: "list" },
    input: { start: Type.Optional(start), end: Type.Optional(end) },
    send: inOrder,
    next: "Give the owner each time with its zone.",
  }),
  route({
    name: "calendar free",
    summary: "Show a day's free and busy hours, from 09:00 to 23:00",
    at: "GET /api/calendar",
    fixed: { action: "availability" },
    input: { date: Type.String({ pattern: "^\\d{4}-\\d\\d-\\d\\d$", examples: ["2030-01-31"] }) },
    positionals: ["date"],
    next: "Which zone those hours are in is not documented. Go by the times of busySlots.",
  }),
  route({
    name: "calendar create",
    summary: "Add an event",
    at: "POST /api/calendar",
    fixed: { action: "create-event" },
    input: {
      title: Field.text("What it is", 500),
      start,
      end,
      ...details,
      attendees: Field.words("An e-mail address to invite"),
    },
    positionals: ["title"],
    send: inOrder,
    guard: ({ attendees }) => `Add this event${attendees ? ", and invite these people" : ""}.`,
    routine: true,
  }),
  route({
    name: "calendar update",
    summary: "Change one",
    at: "POST /api/calendar",
    fixed: { action: "update-event" },
    input: {
      eventId,
      title: Field.note("What it is", 500),
      start: Type.Optional(start),
      end: Type.Optional(end),
      ...details,
    },
    positionals: ["eventId"],
    send: ({ eventId: id, ...changes }) => ({ eventId: id, ...inOrder(requireSome(changes)) }),
    idempotent: true,
    guard: () => "Change this event.",
    routine: true,
  }),
  route({
    name: "calendar delete",
    summary: "Delete one",
    at: "POST /api/calendar",
    fixed: { action: "delete-event" },
    input: { eventId },
    positionals: ["eventId"],
    guard: () => "Delete this event.",
  }),
  route({
    name: "calendar quick-add",
    summary: "Add one from a sentence, in the calendar's own zone",
    at: "POST /api/calendar",
    fixed: { action: "quick-add" },
    input: { text: Field.text("Such as: Lunch tomorrow at noon", 1000) },
    positionals: ["text"],
    guard: () => "Add this event. Google reads its time in the calendar's own zone.",
    next: "`calendar list` shows the time and zone that it got.",
  }),
];
