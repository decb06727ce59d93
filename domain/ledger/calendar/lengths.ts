export const HOUR_MS = 3_600_000;

/** 24 hours. A local day can be an hour longer or shorter. */
export const DAY_MS = 24 * HOUR_MS;
