export type { Static } from "@sinclair/typebox";
export * as Type from "@sinclair/typebox";
export { chooseCommand, parseArguments } from "./argv.ts";
export { runCommandLine, VERSION } from "./cli.ts";
export { defineCommand, type Outcome } from "./command.ts";
export type { Context, Notice } from "./context.ts";
export { type Decoded, decodeText } from "./encoding.ts";
export { CommandError, causeOf, EXIT, type Problem, toProblem, usageError } from "./errors.ts";
export * as Field from "./field.ts";
export { jsonFault, parseJson, readJsonFile, readNamedFile, readTextFile, writeFileAtomic } from "./files.ts";
export { CONFIRMING_FLAGS, kebab } from "./flags.ts";
export { defineGuardedCommand, type Plan } from "./guarded.ts";
export { commandHelp } from "./help.ts";
export { validateInput } from "./invoke.ts";
export { ambiguityIn, parseKeepingDigits } from "./json.ts";
export { type Fields, fieldsOf, idOf, itemsIn, listOf, textOf } from "./loose.ts";
export { main } from "./main.ts";
export type { Manifest } from "./manifest.ts";
export { didYouMean, nearest } from "./nearest.ts";
export { outline } from "./outline.ts";
export { backoff, pause, stopAfter } from "./pause.ts";
export { homeFolder, ownersLine, resolvePath, skillFolder, stateFolder } from "./places.ts";
export {
  jsonIn,
  type Proposal,
  pathSegment,
  proposalText,
  type Replied,
  type RouteCall,
  replyText,
  requireSome,
  routesOf,
  snakeCased,
} from "./routes.ts";
export { Choice } from "./schema.ts";
export { HIDDEN, hideSecretFields, hideSecrets, secretFieldsIn } from "./secrets.ts";
export { readSettings } from "./settings.ts";
export { type Command, type Printed, type Program, type Service, type Skill, selectorOf } from "./skill.ts";
export { count, table } from "./table.ts";
export { type TroubleEvent, type Troubles, troublesOf } from "./trouble.ts";
export { oneLine, printableJson, quoted } from "./untrusted.ts";
export { validate } from "./validate.ts";
