import { z } from 'zod';
import { Instant } from '../../ledger/time.ts';
import { walkEvent } from '../incidents/event.ts';
import { type FindCall, firstReason, gravestFirst } from './gravity.ts';
import { ACKNOWLEDGED, Task, waitingSince } from './task.ts';

export const NoticeItem = z
  .object({
    id: z.string().describe('That of its newest notice, by which the whole item is acknowledged.'),
    post: z.string(),
    desk: z.string().optional().describe('For the dispatchers, the agency whose desk owes it.'),
    event: z.string().describe('The same on every post’s item for one event.'),
    incidentId: z.string().optional().describe('The call of its gravest notice.'),
    reasons: z.array(z.string()).describe('For a notice that climbed, the reason that it began with.'),
    since: Instant,
    tasks: z.array(Task).describe('Its open notices, gravest first.'),
  })
  .meta({ id: 'NoticeItem' });
export type NoticeItem = z.infer<typeof NoticeItem>;

/** Names a notice's event by the first of its calls. One with no call, or that asks for more than a nod, stands alone. */
export function eventOf(task: Task, find: FindCall): string {
  if (!task.incidentId || task.outcomes[0] !== ACKNOWLEDGED) return task.first ?? task.id;
  let call = find(task.incidentId);
  let id = task.incidentId;
  while (call?.mergedInto) {
    id = call.mergedInto;
    call = find(id);
  }
  const others = call ? walkEvent(call, (ids) => ids.flatMap((other) => find(other) ?? [])) : [];
  return [id, ...others.map((other) => other.id)].sort()[0] ?? id;
}

/** Each agency's dispatcher is a post of its own: one desk's answer must not clear what another has to tell its units. */
export const deskOf = ({ role, agency }: Task) => (role === 'dispatcher' ? agency : undefined);

/** The open notices among `tasks`, as one item for each post and event, gravest first. */
export function noticeItems(tasks: readonly Task[], find: FindCall): NoticeItem[] {
  const items = new Map<string, NoticeItem>();
  const notices = tasks.filter(({ kind, status }) => kind === 'notify' && status === 'open');
  for (const task of notices.sort(gravestFirst(find))) {
    const { id, role: post, incidentId } = task;
    const [event, since, reason] = [eventOf(task, find), waitingSince(task), firstReason(task)];
    const desk = deskOf(task);
    const key = `${post} ${desk} ${event}`;
    const item = items.get(key) ?? { id, post, desk, event, incidentId, reasons: [], since, tasks: [] };
    items.set(key, item);
    if (item.tasks.every(({ createdAt }) => createdAt < task.createdAt)) item.id = id;
    if (Date.parse(since) < Date.parse(item.since)) item.since = since;
    if (!item.reasons.includes(reason)) item.reasons.push(reason);
    item.tasks.push(task);
  }
  return [...items.values()];
}
