import { z } from 'zod';
import { Incidents } from '../../../domain/dispatch/incidents/incident.ts';
import { OPEN_TASKS, Task, Tasks, tasksOf } from '../../../domain/dispatch/tasks/task.ts';
import { Units } from '../../../domain/dispatch/units/unit.ts';
import type { Ledger } from '../../../domain/ledger/ledger.ts';
import { words } from '../../../domain/ledger/text.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

function ownCheck(ledger: Ledger): Task[] {
  const { unit } = ledger.actor;
  const check = unit && ledger.peek(Units, unit)?.check;
  return check ? ledger.getAll(Tasks, [check]) : [];
}

export const taskRoutes = [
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
