import { setTimeout } from 'node:timers/promises';

const LONGEST_PAUSE_MS = 250;

/** Full jitter, so that commands that collided once do not collide again. */
export const pauseMs = (attempt: number) => Math.random() * Math.min(LONGEST_PAUSE_MS, 4 * 2 ** attempt);

export const backOff = (attempt: number) => setTimeout(pauseMs(attempt));
