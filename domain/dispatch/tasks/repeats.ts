import type { Ledger } from '../../ledger/ledger.ts';
import { lapse } from './lapsing.ts';
import { openTasksOn, wholeClimb } from './open-task.ts';
import { type Task, Tasks } from './task.ts';

/** Each of these says something of its own, such as which units or which words, so only the same text repeats it. */
const NEWS = new Set([
  'entry',
  'significant-incident',
  'call-out',
  'transfer',
  'emergency',
  'out-of-area',
  'danger-words',
  'hazard',
  'hold-back',
  'all-clear',
  'guarantee',
  'eido',
  'aid-unanswered',
  'aid-refused',
  'aid-withdrawn',
  'aid-news',
  'aid-ended',
  'page-failed',
]);

/** A call from release 0.1.0 can hold hundreds of repeats. Each new one clears a few, within its transaction. */
const REPLACED_AT_ONCE = 4;

const isSameNotice = (a: Task, b: Task) =>
  a.kind === b.kind &&
  !a.first &&
  a.reason === b.reason &&
  a.role === b.role &&
  a.unit === b.unit &&
  a.outcomes[0] === b.outcomes[0] &&
  (!NEWS.has(a.reason) || a.text === b.text);

/** The other open notices with this one's call, reason, post and unit, oldest first. */
export const repeatsOf = (ledger: Ledger, notice: Task) =>
  openTasksOn(ledger, notice.incidentId).filter((it) => it.id !== notice.id && isSameNotice(it, notice));

/**
 * Lapses what a new notice repeats, and gives it the climb of the oldest, which has gone furthest.
 * Answers where that climb stood, if there was one to take over.
 */
export function replaceEarlier(ledger: Ledger, notice: Task): { climbsAt: string | undefined } | undefined {
  const ids = repeatsOf(ledger, notice).map(({ id }) => id);
  const [oldest, ...others] = ledger.getAll(Tasks, ids.slice(0, REPLACED_AT_ONCE));
  if (!oldest) return undefined;
  const climbsAt = oldest.watch?.due.climb;
  notice.since = oldest.since ?? oldest.createdAt;
  notice.climbed = oldest.climbed;
  lapse(ledger, oldest, 'A repeat takes its place.');
  for (const task of others.flatMap((other) => wholeClimb(ledger, other))) lapse(ledger, task);
  return { climbsAt };
}
