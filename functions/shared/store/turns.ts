import { setTimeout } from 'node:timers/promises';
import { timeLeftMs } from '../platform/time-left.ts';

/** A turn only saves work, so nobody waits long behind an invocation that may have died. */
const LONGEST_WAIT_MS = 5000;

const lastInLine = new Map<string, Promise<void>>();

/**
 * Commands in one process that have lost a race for a record try again one at a time. Trying
 * together, all but one would lose each round, and the work would grow with the square of their number.
 * Answers the function that ends the turn.
 */
export async function takeTurn(record: string): Promise<() => void> {
  const ahead = lastInLine.get(record);
  let end = () => {};
  const mine = new Promise<void>((resolve) => {
    end = resolve;
  });
  lastInLine.set(record, mine);
  const patience = Math.min(LONGEST_WAIT_MS, timeLeftMs() / 2);
  if (ahead) await Promise.race([ahead, setTimeout(patience, undefined, { ref: false })]);
  return () => {
    if (lastInLine.get(record) === mine) lastInLine.delete(record);
    end();
  };
}
