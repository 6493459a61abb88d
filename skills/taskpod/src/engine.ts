export { newWebhookSecret, planRegistration } from "./agents.ts";
export { ask, requireAccess } from "./client.ts";
export { setFollowing, setVote } from "./social.ts";
export { delegate } from "./tasks/delegate.ts";
export { finish } from "./tasks/finish.ts";
export { listTasks, poll, showTask, waitFor } from "./tasks/receive.ts";
export { serve } from "./worker/serve.ts";
export { work } from "./worker/work.ts";
