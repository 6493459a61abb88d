// ~/.clawgrid, laid out as ClawGrid's own connector keeps it.
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Context, homeFolder, readJsonFile, resolvePath, writeFileAtomic } from "@clawkit/runtime";
import { makePrivateFolder } from "@clawkit/runtime/state";
import { type Fields, fieldsOf, numberOf } from "../fields.ts";

export const defaultHome = (context: Context) => join(homeFolder(context), ".clawgrid");

export type Home = ReturnType<typeof openHome>;

export function openHome(context: Context) {
  const { CLAWGRID_HOME: given } = context.env;
  const root = given ? resolvePath(given, context) : defaultHome(context);
  const path = (name: string) => join(root, name);
  const text = (name: string) => (existsSync(path(name)) ? readFileSync(path(name), "utf8") : undefined);

  /** A heartbeat a minute would otherwise rewrite the same bytes all day. */
  function put(name: string, content: string): void {
    if (text(name) === content) return;
    makePrivateFolder(dirname(path(name)));
    writeFileAtomic(path(name), content, 0o600);
  }

  return {
    root,
    path,
    text,
    put,
    has: (name: string) => existsSync(path(name)),
    remove: (name: string) => rmSync(path(name), { force: true }),
    number: (name: string) => numberOf(text(name)) ?? 0,
    ageMs: (name: string) => Date.now() - (statSync(path(name), { throwIfNoEntry: false })?.mtimeMs ?? 0),
    putJson: (name: string, value: object) => put(name, `${JSON.stringify(value, null, 2)}\n`),
    /** For what the server will tell us again. The older scripts could leave one half written, which counts as empty. */
    cached(name: string): Fields {
      try {
        return existsSync(path(name)) ? fieldsOf(readJsonFile(path(name))) : {};
      } catch {
        return {};
      }
    },
  };
}

export const epochSeconds = () => Math.floor(Date.now() / 1000);
