import { z } from 'zod';
import { Incidents } from '../../../domain/dispatch/incidents/incident.ts';
import { NoticeItem, noticeItems } from '../../../domain/dispatch/tasks/notice-items.ts';
import { OPEN_TASKS, Task, Tasks, tasksOf } from '../../../domain/dispatch/tasks/task.ts';
import { Units } from '../../../domain/dispatch/units/unit.ts';
import type { Ledger } from '../../../domain/ledger/ledger.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { words } from '../../../domain/ledger/text.ts';
import { cursorOf, listOf, paging, placeIn } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

function ownCheck(ledger: Ledger): Task[] {
  const { unit } = ledger.actor;
  const check = unit && ledger.peek(Units, unit)?.check;
  return check ? ledger.getAll(Tasks, [check]) : [];
}

function openNotices(ledger: Ledger, post: string | undefined): NoticeItem[] {
  const tasks = ledger
    .list(Tasks, OPEN_TASKS)
    .filter((it) => it.kind === 'notify' && it.role === (post ?? it.role));
  const find = (id: string) => ledger.peek(Incidents, id);
  const ids = [...new Set(tasks.flatMap(({ incidentId }) => incidentId ?? []))];
  ledger.preload(ids.map(Incidents.key));
  const beside = ids.flatMap((id) => find(id) ?? []).flatMap((it) => [...it.linked, it.mergedInto ?? it.id]);
  ledger.preload([...new Set(beside)].map(Incidents.key));
  return noticeItems(tasks, find);
}

export const taskRoutes = [
  route('GET /v1/notices', {
    summary: 'The open notices, as one item for each post and event, gravest first',
    access: ['call-taker'],
    query: z.object({ post: words(80).optional(), ...paging(200) }),
    answer: listOf(NoticeItem),
    async handle({ query: { post, cursor, limit }, run }) {
      const from = cursor ? placeIn(z.object({ from: z.int().min(0) }), cursor)?.from : 0;
      if (from === undefined)
        throw new Refusal('invalid', 'This cursor is not from this list; pass the last page’s unchanged.', {
          field: 'cursor',
        });
      const all = await run((ledger) => openNotices(ledger, post));
      const to = from + limit;
      return { items: all.slice(from, to), cursor: to < all.length ? cursorOf({ from: to }) : undefined };
    },
  }),
  route('GET /v1/tasks', {
    summary:
      'One incident’s tasks, open and done; without one, every open task. A responder gets their unit’s open check',
    access: ['call-taker', 'responder'],
    query: z.object({ incident: words(128).optional(), ...paging(1000) }),
    answer: listOf(Task),
    handle: ({ query: { incident, ...page }, actor, run }) =>
      run((ledger) => {
        if (actor.role === 'responder') return { items: ownCheck(ledger) };
        return ledger.page(Tasks, {
          ...(incident ? tasksOf(ledger.need(Incidents, incident).id) : OPEN_TASKS),
          ...page,
        });
      }),
  }),
];
