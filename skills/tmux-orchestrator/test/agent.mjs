// A terminal program that stands in for Claude Code. Its quirks are words in agent.txt in its folder; what it does
// with a prompt is in the prompt: `RUN:command`, `TAKE:seconds`, `ASK`, `HANG` or `CRASH`.
import { execSync } from "node:child_process";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const quirks = existsSync("agent.txt") ? readFileSync("agent.txt", "utf8") : "";
const settings = process.argv.indexOf("--settings");
const { hooks = {} } = settings > 0 ? JSON.parse(readFileSync(process.argv[settings + 1], "utf8")) : {};
const record = (entry) => appendFileSync(`${process.env.HOME}/agent.jsonl`, `${JSON.stringify(entry)}\n`);
const RULE = "─".repeat(60);
let [typed, pasting, pending, swallows, dialog, turn] = ["", false, "", quirks.includes("swallow") ? 2 : 0];
const [transcript, queue] = [[], []];

function fire(name, more = {}) {
  for (const { command } of hooks[name]?.[0].hooks ?? [])
    execSync(command, { input: JSON.stringify({ hook_event_name: name, ...more }) });
}

function draw() {
  const shown = typed.length > 50 || typed.includes("\n") ? `[Pasted text, ${typed.length} characters]` : typed;
  const input = [
    RULE,
    `❯ ${shown || "\x1b[7mT\x1b[0;2mry something\x1b[0m"}`,
    RULE,
    turn ? "  esc to interrupt" : "  ? for shortcuts",
  ];
  const question = [dialog?.text, " ❯ 1. Yes", "   2. No", " Enter to confirm · Esc to cancel"];
  process.stdout.write(`\x1b[2J\x1b[H${[...transcript.slice(-30), ...(dialog ? question : input)].join("\r\n")}`);
}

function ask(text) {
  return new Promise((answer) => {
    dialog = { text, answer };
    draw();
  });
}

async function work(prompt) {
  const mine = {};
  turn = mine;
  transcript.push(
    ...prompt
      .split("\n")
      .slice(-8)
      .map((line) => line.slice(0, 100)),
  );
  draw();
  if (prompt.includes("CRASH")) process.exit(3);
  if (prompt.includes("HANG")) return;
  if (prompt.includes("ASK")) {
    fire("PermissionRequest");
    await ask("Run rm -rf build?");
    fire("PostToolUse");
  }
  const [, command] = /RUN:(.*)/.exec(prompt) ?? [];
  if (command) execSync(command);
  const spinner = setInterval(() => turn === mine && draw(), 300);
  await sleep(1000 * Number(/TAKE:(\d+)/.exec(prompt)?.[1] ?? 0.2));
  clearInterval(spinner);
  if (turn !== mine) return;
  transcript.push("Error: a test FAILED, and then passed");
  fire("Stop", { last_assistant_message: "All tests pass.", background_tasks: [] });
  turn = undefined;
  draw();
  if (queue.length > 0) await work(queue.shift());
}

function enter() {
  if (swallows-- > 0 || !typed) return;
  const prompt = typed;
  typed = "";
  record({ prompt });
  fire("UserPromptSubmit", { prompt: quirks.includes("garble") ? prompt.slice(1) : prompt });
  if (turn) queue.push(prompt);
  else void work(prompt);
}

function press(key) {
  if (dialog) {
    record({ pressed: key });
    if (key !== "\r") return;
    dialog.answer();
    dialog = undefined;
  } else if (key === "\r") enter();
  else if (key === "\x1b") turn = undefined;
  else if (key === "\x03") typed = "";
  else typed += key;
}

function take(chunk) {
  for (pending += chunk; pending; ) {
    const end = pending.indexOf("\x1b[201~");
    if (pasting && end < 0) return;
    if (pasting && quirks.includes("late") && !take.hasAsked) take.hasAsked = ask("One more thing?");
    else if (pasting) typed += pending.slice(0, end);
    else if (!pending.startsWith("\x1b[200~")) press(pending[0]);
    [pending, pasting] = pasting
      ? [pending.slice(end + 6), false]
      : pending.startsWith("\x1b[200~")
        ? [pending.slice(6), true]
        : [pending.slice(1), false];
  }
  draw();
}

record({ args: process.argv.slice(2), env: Object.keys(process.env) });
process.stdin.setRawMode(true).setEncoding("utf8");
if (quirks.includes("slow")) {
  // What is typed this early is lost.
  process.stdout.write("Loading…");
  process.stdin.resume();
  await sleep(2500);
}
process.stdin.on("data", take);
process.stdout.write("\x1b[?2004h");
if (quirks.includes("trust")) await ask("Trust this folder?");
fire("SessionStart");
draw();
