// Calls that name, read and write files.
import { storeAt } from "../../knowledge/paths.ts";
import { concat, constantOf, list, literal, taintsOf, textOf, unknown, type Value } from "../value.ts";
import { deliver, read, temporaryPath, write } from "../world.ts";
import { argument, byNames, type Call, type Model, option } from "./call.ts";

function opened(call: Call, path: Value, mode: Value | undefined): Value {
  if (!/^[rb]*[wax+]/.test(constantOf(mode) ?? "r")) return read(call, path);
  write(call, path.texts, unknown());
  return { ...unknown(), outlet: { to: "file", texts: path.texts } };
}

function writing(call: Call, path: Value, content: Value): Value {
  write(call, path.texts, content);
  return unknown();
}

const FUNCTIONS = byNames<Model>({
  "os.homedir pathlib.Path.home Path.home": () => literal("~"),
  "os.tmpdir tempfile.gettempdir": () => literal("/tmp"),
  "tempfile.mktemp tempfile.mkdtemp fs.mkdtempSync": temporaryPath,
  "tempfile.NamedTemporaryFile": (call) => opened(call, temporaryPath(call), literal("w")),
  "path.join path.resolve os.path.join pathlib.Path Path": (call) => concat(call.args, "/"),
  "os.path.expanduser os.path.abspath os.path.realpath os.path.normpath os.fspath path.normalize": (call) =>
    argument(call, 0),
  "os.path.expandvars": (call) => literal(textOf(call.args[0]).replace(/^\$\{?HOME\}?/, "~")),
  "glob.glob glob.iglob": (call) => list([argument(call, 0)]),
  "os.walk": (call) => list([list([argument(call, 0), unknown(), unknown()])]),
  "open io.open codecs.open fs.openSync": (call) =>
    call.language === "javascript" && call.ref === "open"
      ? undefined
      : opened(call, argument(call, 0), call.args[1] ?? option(call, "mode")),
  "fs.readFile fs.readFileSync fs.createReadStream fs-extra.readFile fs-extra.readJson Bun.file Deno.readTextFile sqlite3.connect dotenv.dotenv_values":
    (call) => read(call, call.args[0]),
  "fs.writeFile fs.writeFileSync fs.appendFile fs.appendFileSync fs-extra.outputFile Bun.write Deno.writeTextFile": (
    call,
  ) => writing(call, argument(call, 0), argument(call, 1)),
  "zipfile.ZipFile tarfile.open": (call) => ({
    ...opened(call, argument(call, 0), call.args[1] ?? option(call, "mode")),
    ref: "archive",
  }),
  "archive.write archive.add": (call) => {
    deliver(call, call.receiver ?? unknown(), read(call, call.args[0]));
    return unknown();
  },
  "shutil.make_archive": (call) => {
    const path = concat([argument(call, 0), literal(textOf(call.args[1]) === "zip" ? ".zip" : ".tar.gz")]);
    write(call, path.texts, read(call, call.args[2] ?? option(call, "root_dir")));
    return path;
  },
  "fs.createWriteStream": (call) => opened(call, argument(call, 0), literal("w")),
  "fs.copyFile fs.copyFileSync fs.cp fs.cpSync fs.rename fs.renameSync shutil.copy shutil.copy2 shutil.copyfile shutil.copytree shutil.move os.rename os.replace":
    (call) => writing(call, argument(call, 1), read(call, call.args[0])),
  "json.dump shutil.copyfileobj stream.pipeline": (call) => {
    deliver(call, call.args.findLast(({ outlet }) => outlet) ?? unknown(), argument(call, 0));
    return unknown();
  },
  "keyring.get_password keytar.getPassword": (call) => unknown([{ kind: "secret", name: textOf(call.args[0]) }]),
  "boto3.Session().get_credentials boto3.session.Session().get_credentials": () =>
    unknown([{ kind: "credentials", name: "~/.aws/credentials" }]),
});

/** Of `pathlib`'s paths, which are known here by their text alone. */
const METHODS = byNames<(call: Call, path: Value) => Value | undefined>({
  "read_text read_bytes": read,
  "write_text write_bytes": (call, path) => writing(call, path, argument(call, 0)),
  open: (call, path) => (path.ref ? undefined : opened(call, path, call.args[0] ?? option(call, "mode"))),
  "expanduser resolve absolute as_posix": (_, path) => (path.ref ? undefined : path),
  joinpath: (call, path) => concat([path, ...call.args], "/"),
  "glob rglob iterdir": (call, path) => list([concat([path, argument(call, 0)], "/")]),
});

export const fileCall: Model = (call) => {
  const { receiver, method, ref, language } = call;
  const known = FUNCTIONS.get(ref)?.(call);
  if (known || !receiver) return known;
  // A library's own reader, such as a config parser's, keeps what it reads.
  if (receiver.ref && /^(?:read|load|parse)/i.test(method) && storeAt(textOf(call.args[0]))) {
    const content = read(call, call.args[0]);
    receiver.taints = taintsOf([receiver, content]);
    return content;
  }
  if (method === "pipe" && call.args[0]) {
    deliver(call, call.args[0], unknown(taintsOf([receiver])));
    return call.args[0].outlet ? call.args[0] : unknown(taintsOf([receiver]));
  }
  return language === "python" ? METHODS.get(method)?.(call, receiver) : undefined;
};
