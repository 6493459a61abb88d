// What the commands load once they run. One entry keeps `--help` quick, and the bundle in few files.
export { outcomeOf } from "./report/outcome.ts";
export { renderText } from "./report/text.ts";
export { RULES } from "./rules/index.ts";
export { scan } from "./scan/scan.ts";
export { loadSettings } from "./settings.ts";
export { discover } from "./source/discover.ts";
export { requireAllowedRoots, vetTargets } from "./vet.ts";
