import { secretNotPassed, undeclaredProgram, undeclaredVariable } from "./declarations.ts";
import { missing, notShipped, runDirectly } from "./references.ts";
import { unscannedSecret } from "./unscanned-secret.ts";

export const CONTENT_RULES = [
  unscannedSecret,
  undeclaredVariable,
  undeclaredProgram,
  secretNotPassed,
  notShipped,
  missing,
  runDirectly,
];
