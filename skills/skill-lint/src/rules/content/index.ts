import { secretNotPassed, undeclaredProgram, undeclaredVariable } from "./declarations.ts";
import { missing, notShipped, runDirectly } from "./references.ts";

export const CONTENT_RULES = [undeclaredVariable, undeclaredProgram, secretNotPassed, notShipped, missing, runDirectly];
