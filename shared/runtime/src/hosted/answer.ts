import { chooseCommand, parseArguments } from "../argv.ts";
import { confirmationIn, print, runCommandLine } from "../cli.ts";
import type { Context } from "../context.ts";
import { EXIT } from "../errors.ts";
import { envelope, invoke, type Result } from "../invoke.ts";
import { skillFolder } from "../places.ts";
import type { Command, Program } from "../skill.ts";
import { loadPlan } from "../state/plans.ts";
import { printable, printableJson } from "../untrusted.ts";
import type { Answer, Request } from "./protocol.ts";

type Reply = Answer & Pick<Result, "delivered">;

const NOT_APPROVED = {
  code: "not_approved",
  message: "That needs the owner's approval, and did not have it, so nothing was done.",
  hint: "Call it again, and the owner will be asked.",
};

async function render(program: Program, command: Command, result: Result, json?: boolean): Promise<Reply> {
  const { stdout, stderr } = await print(program, result, json ? "json" : "text", command);
  const schema = result.problem?.code === "usage" ? `\nIts args: ${printableJson(command.input)}` : "";
  return {
    text: `${stdout}${stderr}`.trim() + schema || "Done, with nothing to report.",
    failed: !!result.problem,
    details: envelope(result, program, command),
    delivered: result.delivered,
  };
}

/** The command that a line names, if the line confirms it. One that does not parse confirms nothing. */
function confirmedIn(program: Program, argv: string[]) {
  try {
    const { command, rest } = chooseCommand(program, argv);
    if (command?.effect !== "guarded") return undefined;
    const { json: _, format: __, input: file, help, ...values } = parseArguments(program, command, rest);
    const { confirm, given } = confirmationIn(values, command.confirmedBy);
    return confirm && !help ? { command, confirm, given, file } : undefined;
  } catch {
    return undefined;
  }
}

async function explain(program: Program, argv: string[], context: Context): Promise<Reply> {
  const confirmed = confirmedIn(program, argv);
  if (!confirmed) return { text: "", failed: false };
  const { command, confirm, given, file } = confirmed;
  const call = { skill: program.name, command, input: given, confirm: false, previewOnly: true, usageHint: "" };
  const { preview, plan }: Result =
    typeof confirm === "string"
      ? { preview: loadPlan(skillFolder(program.name, context), confirm, command.name).preview }
      : file
        ? {}
        : await invoke(call, context);
  return { text: preview ? printable(await command.describe(preview)) : "", failed: false, asks: { plan: plan?.id } };
}

export async function answer(
  program: Program,
  request: Request,
  context: Context,
  emit: (text: string) => Promise<boolean>,
): Promise<Reply> {
  if (request.kind === "explain")
    return explain(program, program.olderArguments?.(request.script, request.argv) ?? request.argv, context);
  if (request.kind === "line") {
    if (confirmedIn(program, request.argv)) return { text: NOT_APPROVED.message, failed: true };
    const { stdout, stderr, exit } = await runCommandLine(program, request.argv, context);
    return { text: `${stdout}${stderr}`.trim(), failed: exit !== EXIT.success };
  }

  const command = program.commands.find(({ name }) => name === request.command);
  if (!command) return { text: `There is no command "${request.command}".`, failed: true };
  const previewOnly = request.kind === "preview";
  if (previewOnly && command.effect !== "guarded") return { text: "", failed: false };
  const describe = command.describeEvent ?? printableJson;
  const result = await invoke(
    {
      skill: program.name,
      command,
      input: request.input,
      confirm: request.plan ?? false,
      previewOnly,
      usageHint: "Correct the args, and call again.",
    },
    { ...context, emit: request.isService ? (event) => emit(printable(describe(event))) : undefined },
  );
  if (!result.plan || command.effect !== "guarded") return render(program, command, result, request.json);
  if (!previewOnly) return render(program, command, { preview: result.preview, problem: NOT_APPROVED }, request.json);
  return {
    text: printable(await command.describe(result.preview ?? {})),
    failed: false,
    asks: { plan: result.plan.id },
  };
}
