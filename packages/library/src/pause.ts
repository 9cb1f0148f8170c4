/** Lets waiting requests run. Long work calls this between its parts, as the server has one thread. */
export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
