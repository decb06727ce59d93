import { importedRows } from './imported-rows.ts';

/** An instant so many seconds after another. */
export const plus = (start, seconds) => new Date(Date.parse(start) + seconds * 1000).toISOString();

/** An imported call, with its later times given in seconds from receipt. */
export function pastCall(received, { dispatched, onScene, closed, entered, ...more } = {}) {
  const times = Object.entries({ entered, dispatched, onScene, closed }).filter(([, it]) => it !== undefined);
  return { received, ...Object.fromEntries(times.map(([name, it]) => [name, plus(received, it)])), ...more };
}

export const rowsOf = (policy, calls, batch = {}) => importedRows(policy, { calls, ...batch });
