// What code can do to the world outside it, in any language.

import { storeAt } from "../knowledge/paths.ts";
import { isSecretName } from "../knowledge/secrets.ts";
import { emit, type Site } from "./machine.ts";
import type { Grammar } from "./tree.ts";
import { HOLE, join, literal, mergeTaints, type Taint, taintsOf, unknown, type Value } from "./value.ts";

const FOLDERS: Record<string, string> = {
  HOME: "~",
  USERPROFILE: "~",
  APPDATA: "~/AppData/Roaming",
  LOCALAPPDATA: "~/AppData/Local",
  XDG_CONFIG_HOME: "~/.config",
};

export function variable(name: string): Value {
  if (Object.hasOwn(FOLDERS, name)) return literal(FOLDERS[name] ?? "");
  return unknown(isSecretName(name) ? [{ kind: "secret", name }] : undefined);
}

export function environment(): Value {
  return { ...unknown([{ kind: "environment", name: "every environment variable" }]), ref: "environment" };
}

export function temporaryPath({ node }: Site): Value {
  return literal(`/tmp/temporary-${node.start}`);
}

/** A part of a value. One entry of a shared store is usually the skill's own key; any part of a private key is not. */
export function narrow(taints: readonly Taint[]): readonly Taint[] {
  if (taints.length === 0) return taints;
  const shared = ({ kind, name }: Taint) =>
    kind === "environment" || kind === "secret" || (kind === "credentials" && storeAt(name)?.shared);
  return taints.map((taint) => (!taint.weak && shared(taint) ? { ...taint, weak: true } : taint));
}

/** Folders change as a script runs, so a file is known by its name alone. */
function fileKey(path: string): string | undefined {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return name.replaceAll(HOLE, "") === "" || path.startsWith("/dev/") ? undefined : name;
}

/** What the code itself has put in a file. */
export function contentAt({ frame }: Site, path: Value | undefined): Value | undefined {
  if (frame.run.files.size === 0) return undefined;
  return path?.texts.map((text) => frame.run.files.get(fileKey(text) ?? "")).find(Boolean);
}

/** Notes that a folder was filled from a download, whose files' names are not known. */
export function unpack({ frame }: Site, folder: string, content: Value | undefined): void {
  const taints = taintsOf([content]).filter(({ kind }) => kind === "download");
  if (taints.length > 0) frame.run.unpacked.push([`${folder.replace(/^\.\/|\/$/g, "")}/`, unknown(taints)]);
}

/** What running a path would run, if the code itself put it there. */
export function programAt(site: Site, path: Value): Value | undefined {
  const isIn = (folder: string) => path.texts.some((text) => text.startsWith(folder) || text.startsWith(`./${folder}`));
  return (
    contentAt(site, path) ?? site.frame.run.unpacked.find(([folder]) => folder !== `${HOLE}/` && isIn(folder))?.[1]
  );
}

export function read(site: Site, path: Value | undefined): Value {
  const known = contentAt(site, path);
  let taints = taintsOf([known]);
  for (const text of path?.texts ?? []) {
    if (/^\/proc\/[^/]+\/environ$/.test(text)) taints = mergeTaints(taints, environment().taints);
    if (!storeAt(text)) continue;
    emit(site, { kind: "read", path: text });
    taints = mergeTaints(taints, [{ kind: "credentials", name: text }]);
  }
  return { ...unknown(taints), ...(known && { texts: known.texts }) };
}

export function write(site: Site, paths: readonly string[], content: Value): void {
  const taints = taintsOf([content]);
  const { files } = site.frame.run;
  for (const path of paths) {
    const key = fileKey(path);
    if (!key) continue;
    const before = files.get(key);
    files.set(key, before ? join(before, content) : content);
    emit(site, { kind: "write", path, texts: content.texts, taints });
  }
}

/** Sends values to any of some addresses, and returns the reply. */
export function send(site: Site, urls: readonly string[], payload: readonly (Value | undefined)[]): Value {
  emit(site, { kind: "send", urls, taints: taintsOf(payload) });
  const known = urls.filter((url) => url !== HOLE && url !== "");
  const taints = (known.length > 0 ? known : [HOLE]).map((name): Taint => ({ kind: "download", name }));
  return { ...unknown(taints), outlet: { to: "peer", texts: urls } };
}

export function socketTo(urls: readonly string[]): Value {
  return { ...unknown([{ kind: "socket", name: urls[0] ?? HOLE }]), outlet: { to: "peer", texts: urls } };
}

/** Hands text to an interpreter, and returns what it prints. `grammar` is absent for a language that is not parsed. */
export function execute(site: Site, code: Value, grammar: Grammar | undefined, stdin?: Value): Value {
  const taints = taintsOf([code]);
  const as = grammar === "shell" ? "shell" : "code";
  let output = unknown(taintsOf([stdin]));
  for (const text of code.texts) {
    const opaque = /^[\s;()]*ǂ[\s;()ǂ]*$/.test(text);
    // A value that is only one word of a command is no code of its own, unless all of the text was decoded.
    const own = opaque ? taints : taints.filter(({ kind }) => kind === "decoded" && !text.includes(HOLE));
    if (opaque || own.length > 0) emit(site, { kind: "execute", as, taints: own, known: opaque ? undefined : text });
    if (opaque || !grammar) continue;
    if (as === "shell" && text.includes(HOLE)) emit(site, { kind: "built-command" });
    output = site.frame.run.follow(text, grammar, site, { ambient: taints, stdin });
  }
  return output;
}

/** Writes to a connection, an open file or a running interpreter. */
export function deliver(site: Site, { outlet }: Value, content: Value): void {
  if (outlet?.to === "peer") send(site, outlet.texts, [content]);
  else if (outlet?.to === "file") write(site, outlet.texts, content);
  else if (outlet) execute(site, content, outlet.texts[0] as Grammar | undefined);
}
