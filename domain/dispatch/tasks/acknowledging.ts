import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { secondsBetween, spoken } from '../../ledger/time.ts';
import { endWatch } from '../../ledger/watches/watch.ts';
import { note } from '../incidents/note.ts';
import { finishTask, incidentOf, openTasksOn, wholeClimb } from './open-task.ts';
import { repeatsOf } from './repeats.ts';
import { ACKNOWLEDGED, type Task, Tasks, waitingSince } from './task.ts';

const MAX_TIMED_NOTICES = 100;

/** The notice that keeps this one's climb: the one that it began as, or a repeat that has taken that one's place. */
function keeperOf(ledger: Ledger, task: Task): Task {
  const first = task.first ? ledger.need(Tasks, task.first) : task;
  if (first.status === 'open') return first;
  const repeat = task.first
    ? openTasksOn(ledger, task.incidentId).find(({ climbed }) => climbed?.some(({ id }) => id === task.id))
    : repeatsOf(ledger, task).find((it) => waitingSince(it) <= task.createdAt);
  return repeat ? ledger.need(Tasks, repeat.id) : first;
}

/** One post's answer stands for every post that the task has reached. */
export function endClimb(ledger: Ledger, first: Task, answeredBy: string): void {
  for (const other of wholeClimb(ledger, first))
    if (other.status === 'open') finishTask(ledger, other, ACKNOWLEDGED, `Answered by the ${answeredBy}.`);
  endWatch(first, 'supervisor-notification', ACKNOWLEDGED);
}

export function acknowledge(ledger: Ledger, task: Task, outcome: string, remark: string | undefined): void {
  const first = keeperOf(ledger, task);
  finishTask(ledger, task, outcome, remark);
  // To have seen that an approval waits is not to decide it, so it climbs on.
  if (task.aboutApproval) return;
  endClimb(ledger, first, task.role);

  const incident = incidentOf(ledger, task);
  if (!incident) return;
  const seconds = secondsBetween(waitingSince(first), ledger.at);
  incident.tally.acknowledgeSeconds = [...(incident.tally.acknowledgeSeconds ?? []), seconds].slice(
    0,
    MAX_TIMED_NOTICES,
  );
  note(ledger, incident, {
    event: Events.incidentNoticeAcknowledged,
    text: `The ${first.reason} notice was acknowledged after ${spoken(seconds)}.`,
    facts: { seconds },
  });
}
