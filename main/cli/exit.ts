/** The command's exit statuses. */
export const EXIT = { done: 0, faults: 1, badInput: 2, failure: 70 } as const;
