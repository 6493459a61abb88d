import changes from "./changes.ts";
import execution from "./execution.ts";
import leaks from "./leaks.ts";
import prose from "./prose.ts";
import supply from "./supply.ts";

/** By rule, then by the severity that it must give or `pass`, then by name: the files to add to a good skill. */
export const CASES = { ...leaks, ...execution, ...changes, ...prose, ...supply };
