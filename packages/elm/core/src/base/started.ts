/** When this process started, as a file's time. */
export const STARTED_MS = Date.now() - process.uptime() * 1000;
