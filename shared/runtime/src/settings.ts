import { existsSync } from "node:fs";
import type { Static, TSchema } from "@sinclair/typebox";
import { readJsonFile } from "./files.ts";
import { validate } from "./validate.ts";

/** An owner's JSON config, with its defaults. One that does not exist is empty. The schema must be in `fileSchemas`. */
export function readSettings<Schema extends TSchema>(
  schema: Schema,
  path: string,
  hint = "Ask the owner to correct it.",
): Promise<Static<Schema>> {
  return validate(schema, existsSync(path) ? readJsonFile(path) : {}, {
    code: "bad_config",
    hint,
    name: (place) => (place ? `In ${path}, "${place}"` : path),
  });
}
