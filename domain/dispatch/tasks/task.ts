import { z } from 'zod';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Instant } from '../../ledger/time.ts';
import { Watch } from '../../ledger/watches/watch.ts';

export const Task = z
  .object({
    id: z.string(),
    revision: z.int(),
    kind: z.enum(['notify', 'callback', 'unit-check', 'approval', 'referral']),
    reason: z.string(),
    role: z.string().describe('The post, desk or role that owes it.'),
    text: z.string().describe('What is owed and why, in a sentence.'),
    rule: z.string().optional(),
    outcomes: z.array(z.string()).describe('The usual answers; the first is taken when none is given.'),
    incidentId: z.string().optional(),
    incidentNumber: z.string().optional(),
    unit: z.string().optional(),
    hazardId: z.string().optional(),
    agency: z.string().optional(),
    discipline: z.string(),
    policyVersion: z.int(),
    status: z.enum(['open', 'done']),
    createdAt: Instant,
    completedAt: Instant.optional(),
    completedBy: z.string().optional(),
    outcome: z.string().optional().describe('`lapsed` where the need passed before anyone answered.'),
    note: z.string().optional(),
    first: z.string().optional().describe('On a notice that climbed the chain, the notice it began as.'),
    about: z.string().optional().describe('On such a notice, the reason for the first.'),
    aboutApproval: z.boolean().optional().describe('The first is an approval, which this does not decide.'),
    since: Instant.optional().describe('On a repeat, when the first of those that it replaces was given.'),
    climbed: z.array(z.object({ id: z.string(), role: z.string() })).optional(),
    pagedBy: z.array(z.enum(['sms', 'email'])).optional(),
    attempts: z.int().optional().describe('Callbacks that got no answer.'),
    request: z.record(z.string(), z.string()).optional().describe('On an approval, what was asked for.'),
    watch: Watch.optional(),
  })
  .meta({ id: 'Task' });
export type Task = z.infer<typeof Task>;

export const ACKNOWLEDGED = 'acknowledged';

export const waitingSince = (task: Task) => task.since ?? task.createdAt;

export const OPEN_TASKS = { partition: 'open-tasks' };

const SEPARATOR = '-';

/** A task's id starts with its incident's, which files it beside that incident and needs no index. */
export const taskId = (incidentId: string | undefined, own: string) =>
  incidentId ? incidentId + SEPARATOR + own : own;

export const tasksOf = (incidentId: string) => ({ partition: `incident#${incidentId}`, prefix: 'task#' });

export const openTasksOf = (incidentId: string) => ({ ...OPEN_TASKS, prefix: incidentId + SEPARATOR });

export const Tasks: RecordKind<Task> = {
  name: 'task',
  key(id) {
    const [owner, own] = id.split(SEPARATOR);
    return own === undefined
      ? { partition: `task#${id}`, sort: 'task' }
      : { partition: `incident#${owner}`, sort: `task#${id}` };
  },
  id: (task) => task.id,
  copies: (task) => (task.status === 'open' ? [{ ...OPEN_TASKS, sort: task.id }] : []),
};
