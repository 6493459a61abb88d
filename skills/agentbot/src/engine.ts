export { ask, requireAccess } from "./client.ts";
export { logIn, logOut } from "./login.ts";
export { probe } from "./probe.ts";
