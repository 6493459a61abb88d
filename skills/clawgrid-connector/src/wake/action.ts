import { type Fields, idOf } from "../fields.ts";

export interface WakeAction {
  type: string;
  hint?: string;
  payload: Fields;
}

/** The id of the task or request that it is about. */
export const subjectOf = ({ type, payload }: WakeAction) =>
  idOf(type === "task_request" ? payload.request_id : (payload.task_id ?? payload.request_id));

/** Work that is already ours. The server delivers it again until it is done, so it is never acknowledged. */
export const isWork = ({ type }: Pick<WakeAction, "type">) => type === "execute_task" || type === "handle_revision";
