import type { RecordKind } from '../record-kind.ts';

/** The task token of a run that is waiting for a person. It is kept apart, so that storing it changes no record. */
interface Wait {
  run: string;
  token: string;
  expiresAt: number;
}

/** No execution lasts longer. */
export const LONGEST_WAIT_MS = 366 * 86_400_000;

export const Waits: RecordKind<Wait> = {
  name: 'wait',
  key: (run) => ({ partition: `wait#${run}`, sort: 'wait' }),
  id: (wait) => wait.run,
  expiresAt: (wait) => wait.expiresAt,
};
