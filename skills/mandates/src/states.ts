/** `unverified` is a file that another tool stored, whose signatures fail or need a domain. */
export const STATES = ["offer", "approved", "rejected", "expired", "unverified"] as const;
export type State = (typeof STATES)[number];

export const ACTIONS = ["offer", "accept", "reject", "counter"] as const;
export type Action = (typeof ACTIONS)[number];
