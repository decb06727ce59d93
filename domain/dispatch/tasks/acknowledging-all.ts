import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { remark } from '../../ledger/text.ts';
import { command } from '../command.ts';
import { othersInEvent } from '../incidents/event.ts';
import { Incidents } from '../incidents/incident.ts';
import { A_TASK } from '../targets.ts';
import { complete, requireStanding } from './completing.ts';
import { deskOf, eventOf } from './notice-items.ts';
import { openTasksOn } from './open-task.ts';
import { Task, Tasks, waitingSince } from './task.ts';

/** A task is two writes and a call three, and the answer that crosses this line must still fit a transaction. */
const RECORDS_AT_ONCE = 25;

/** What its post holds for the event. A later notice was not seen, so it is left, unless it only repeats one that was. */
function answeredWith(ledger: Ledger, seen: Task): Readonly<Task>[] {
  const find = (id: string) => ledger.peek(Incidents, id);
  const event = eventOf(seen, find);
  const first = find(event);
  if (!first) return seen.status === 'open' ? [seen] : [];
  const calls = [first, ...othersInEvent(ledger, first)].flatMap(({ id, absorbed = [] }) => [
    id,
    ...absorbed,
  ]);
  return [...new Set([seen.incidentId, ...calls])]
    .flatMap((id) => openTasksOn(ledger, id))
    .filter((task) => task.kind === 'notify' && task.role === seen.role && deskOf(task) === deskOf(seen))
    .filter((task) => waitingSince(task) <= seen.createdAt && eventOf(task, find) === event);
}

/** Answers every task that it settled, those further up the chain too, and whether the rest need another transaction. */
export function acknowledgeAll(ledger: Ledger, id: string, note: string | undefined) {
  const seen = ledger.need(Tasks, id);
  requireStanding(ledger, seen);
  if (seen.kind !== 'notify')
    throw new Refusal('conflict', `This task is no notice; answer the ${seen.kind} by completing it.`);
  let more = false;
  for (const task of answeredWith(ledger, seen)) {
    more = ledger.drafts.size > RECORDS_AT_ONCE;
    if (!more) complete(ledger, task.id, { note });
  }
  const settled = ledger.logged.flatMap(({ entry }) => entry.taskId ?? []);
  return { items: ledger.getAll(Tasks, settled), more };
}

export const acknowledgeAllCommand = command({
  name: 'acknowledgeAll',
  route: 'POST /v1/tasks/{id}/acknowledge-all',
  summary: 'Acknowledge a notice, and all that its post had been told of the same event by then',
  roles: ['call-taker'],
  on: A_TASK,
  input: z.strictObject({ note: remark(2000) }),
  answer: z.object({ items: z.array(Task) }),
  events: [Events.taskCompleted, Events.incidentNoticeAcknowledged],
  run: (ledger, id, { note }) => ({ items: acknowledgeAll(ledger, id, note).items }),
});
