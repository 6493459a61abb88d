export { planRegistration } from "./account.ts";
export { ask } from "./client.ts";
export { readContacts } from "./contacts.ts";
export { find, planBlock, planConnection, search } from "./people.ts";
export { planProfile } from "./profile.ts";
export { check, messages, send, sessions } from "./talk.ts";
