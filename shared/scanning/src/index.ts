export { around, findLine, firstLine, type Line, lineAt, lineAtByte, lineFinder, linesWith } from "./lines.ts";
export { type Fence, fencesOf } from "./markdown.ts";
export { helpPool, inPool, type Work } from "./pool.ts";
export { readUpTo } from "./read-file.ts";
export { type SarifLevel, sarifLog, workingPath } from "./sarif.ts";
export {
  cursor,
  endOf,
  type Gap,
  has,
  hasAll,
  hasAny,
  indexOrEnd,
  LATER,
  matchesOf,
  matchFrom,
  type Pattern,
  SAME_CALL,
  SAME_LINE,
  type Sequence,
} from "./search.ts";
export { type Clues, clues, type Sightings, sift } from "./sieve.ts";
