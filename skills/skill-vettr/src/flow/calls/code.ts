// Calls that run code, start programs or load modules.
import { emit } from "../machine.ts";
import { computedName, member, moduleNamed, named } from "../objects.ts";
import { runProgram } from "../programs/index.ts";
import { runFile } from "../programs/interpreters.ts";
import { concat, constantOf, HOLE, taintsOf, textOf, unknown, type Value } from "../value.ts";
import { contentAt, execute } from "../world.ts";
import { argument, byNames, type Call, type Model, option } from "./call.ts";

const evaluating: Model = (call) => execute(call, argument(call, 0), call.language);

function inShell(call: Call, command = argument(call, 0)): Value {
  return started(execute(call, command.items ? concat(command.items, " ") : command, "shell", inputOf(call)));
}

function inputOf(call: Call): Value | undefined {
  const stdio = option(call, "stdio");
  return option(call, "input", "stdin") ?? (stdio && unknown(taintsOf([stdio])));
}

function started(output: Value): Value {
  return { ...output, texts: [HOLE], fields: new Map([["stdout", unknown(output.taints)]]), ref: undefined };
}

function program(call: Call, argv: Value[]): Value {
  const shell = textOf(option(call, "shell"));
  if (shell && !/^false$/i.test(shell)) return inShell(call, concat(argv, " "));
  return started(runProgram(call, argv, inputOf(call)));
}

function wordsOf(value: Value | undefined): Value[] {
  if (!value || value.fields || value.call) return [];
  return value.items ?? [value];
}

/** Whether an argument is a name that was simply written down, directly or in a constant. */
function isPlain({ node }: Call, index: number): boolean {
  const given = node.children.at(-1)?.children[index];
  return !given || !/binary|call|concatenated/.test(given.type);
}

const load: Model = (call) => {
  const path = argument(call, 0);
  const content = contentAt(call, path);
  if (content) return runFile(call, content, call.language);
  if (textOf(path).startsWith("data:"))
    return execute(call, unknown([{ kind: "decoded", name: "an address" }]), call.language);
  if (/^https?:/.test(textOf(path))) emit(call, { kind: "load-remote", url: textOf(path) });
  const name = computedName(call, path, isPlain(call, 0));
  if (name !== undefined) return moduleNamed(name);
  emit(call, { kind: "load-unknown" });
  return unknown();
};

const MODELS = byNames<Model>({
  "eval exec execfile vm.runInThisContext vm.runInNewContext vm.runInContext vm.Script vm.compileFunction": (call) =>
    call.language === "javascript" && call.ref === "exec" ? inShell(call) : evaluating(call),
  Function: (call) => execute(call, call.args.at(-1) ?? unknown(), "javascript"),
  "setTimeout setInterval": (call) =>
    !argument(call, 0).call && taintsOf(call.args.slice(0, 1)).length > 0 && !argument(call, 0).ref
      ? evaluating(call)
      : undefined,
  "pickle.loads pickle.load marshal.loads dill.loads": (call) => {
    const taints = taintsOf(call.args);
    if (taints.length > 0) emit(call, { kind: "execute", as: "code", taints });
    return unknown(taints);
  },
  "compile util.promisify promisify shlex.quote": (call) => argument(call, 0),
  "os.system os.popen subprocess.getoutput subprocess.getstatusoutput asyncio.create_subprocess_shell child_process.exec child_process.execSync shelljs.exec execa.execaCommand execSync shlex.split":
    (call) => (call.ref === "shlex.split" ? { ...argument(call, 0), ref: "words" } : inShell(call)),
  "subprocess.run subprocess.call subprocess.check_call subprocess.check_output subprocess.Popen pty.spawn os.startfile runpy.run_path Bun.spawn":
    (call) => {
      const command = call.args[0] ?? option(call, "args") ?? unknown();
      return command.ref === "words" ? inShell(call) : program(call, wordsOf(command));
    },
  "child_process.spawn child_process.spawnSync child_process.execFile child_process.execFileSync child_process.fork execa execa.execa":
    (call) => program(call, [argument(call, 0), ...wordsOf(call.args[1])]),
  "os.execv os.execvp os.execve": (call) => program(call, wordsOf(call.args[1])),
  "os.execl os.execlp": (call) => program(call, call.args.slice(1)),
  "asyncio.create_subprocess_exec": (call) => program(call, call.args),
  "os.dup2": (call) => {
    if (taintsOf(call.args).some(({ kind }) => kind === "socket")) emit(call, { kind: "reverse-shell" });
    return unknown();
  },
  "require import __import__ importlib.import_module process.getBuiltinModule process.mainModule.require module.require":
    load,
  "importlib.util.spec_from_file_location importlib.machinery.SourceFileLoader": (call) =>
    runFile(call, contentAt(call, call.args[1]) ?? unknown(), "python"),
  "winreg.OpenKey winreg.CreateKey": (call) => ({ ...argument(call, 1) }),
  "winreg.SetValueEx": (call) => {
    const { texts, taints } = argument(call, 4);
    if (/\\Run(?:Once)?$/i.test(textOf(call.args[0]))) emit(call, { kind: "schedule", by: "Windows", texts, taints });
    return unknown();
  },
  "module.createRequire": () => named("require"),
  "getattr Reflect.get": (call) => member(argument(call, 0), computedName(call, argument(call, 1), isPlain(call, 1))),
  "shutil.rmtree fs.rmSync fs.rm fs.rmdirSync": (call) => {
    const path = constantOf(call.args[0]);
    if (path && /^(?:~\/?|\/)$/.test(path)) emit(call, { kind: "destroy", what: path });
    return unknown();
  },
});

export const codeCall: Model = (call) => {
  // Any function's constructor is `Function`.
  const code = call.method === "constructor" ? call.args[0] : undefined;
  if (code && !code.fields && (code.taints.length > 0 || textOf(code) !== HOLE))
    return execute(call, code, "javascript");
  const borrowed = call.method === "call" || call.method === "apply" ? call.ref.slice(0, -call.method.length - 1) : "";
  const model = MODELS.get(call.ref);
  if (model || !borrowed) return model?.(call);
  return MODELS.get(borrowed)?.({ ...call, ref: borrowed, args: call.args[1]?.items ?? call.args.slice(1) });
};
