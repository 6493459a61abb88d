export { planCompletion } from "./report/complete.ts";
export { planAnswer, planRestart, planStop, send } from "./task/control.ts";
export { check, list, monitor, status, wait } from "./task/look.ts";
export { planStart } from "./task/start.ts";
export { wake } from "./watch/wake.ts";
export { watch } from "./watch/watch.ts";
