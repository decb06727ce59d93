import { counted } from '../../ledger/counts.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { cut, oneLine } from '../../ledger/text.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { headline } from '../incidents/standing.ts';
import { type FindCall, firstReason, gravestFirst } from '../tasks/gravity.ts';
import { pageText } from '../tasks/open-task.ts';
import type { Task } from '../tasks/task.ts';

export type PagedBy = 'sms' | 'email';

export interface Page {
  post: string;
  to: { by: PagedBy; address: string }[];
  subject: string;
  text: string;
  /** What it tells of, gravest first. */
  taskIds: string[];
}

/** SNS takes 1,600 bytes, and a UTF-16 unit is at most three. */
const MAX_TEXT = 530;
const CALLS_QUOTED = 2;
const MAX_QUOTED = 150;

/** Cutting a long notice would lose its call's address, which comes last. */
function quote(task: Task, call: Readonly<Incident> | undefined): string {
  const text = pageText(task, call);
  return cut(
    call && text.length > MAX_QUOTED ? `${firstReason(task)}: ${headline(call)}.` : text,
    MAX_QUOTED,
  );
}

function summary(tasks: Task[], settled: number, find: FindCall): string {
  const callOf = (task: Task) => task.incidentId ?? task.id;
  const calls = [...new Set(tasks.map(callOf))];
  const quoted = calls.slice(0, CALLS_QUOTED).flatMap((id) => tasks.find((it) => callOf(it) === id) ?? []);
  const rest = tasks.filter((task) => !quoted.includes(task)).map(firstReason);
  const counts = [...new Set(rest)].map((reason) => `${rest.filter((it) => it === reason).length} ${reason}`);
  return [
    `${counted(tasks.length, 'notice')} on ${counted(calls.length, 'call')}; see the console.`,
    ...quoted.map((it, at) => `(${at + 1}) ${quote(it, find(callOf(it)))}`),
    ...(rest.length > 0 ? [`And ${rest.length} more: ${counts.join(', ')}.`] : []),
    ...(settled > 0 ? [`Answered or lapsed meanwhile: ${settled}.`] : []),
  ].join(' ');
}

/**
 * One page for some open tasks of a post, by each means that has yet to carry them. `settled` counts others
 * that waited with them. A page holds no narrative and names no caller.
 */
export function pageFor(ledger: Ledger, open: readonly Task[], settled = 0): Page | undefined {
  const calls = new Set(open.flatMap(({ incidentId }) => incidentId ?? []));
  ledger.preload([...calls].map(Incidents.key));
  const find: FindCall = (id) => (calls.has(id) ? ledger.peek(Incidents, id) : undefined);
  const tasks = open.toSorted(gravestFirst(find));
  const [gravest] = tasks;
  if (!gravest) return undefined;
  const latest = policyIn(ledger, Math.max(...tasks.map(({ policyVersion }) => policyVersion)));
  const post = latest.posts.find(({ id }) => id === gravest.role);
  const to = (['sms', 'email'] as const).flatMap((by) =>
    post?.[by] && tasks.some(({ pagedBy }) => !pagedBy?.includes(by)) ? { by, address: post[by] } : [],
  );
  if (to.length === 0) return undefined;
  const [subject, text] =
    tasks.length > 1
      ? [`Tenfour: ${tasks.length} notices`, summary(tasks, settled, find)]
      : [
          `Tenfour notice (${gravest.reason})${gravest.incidentNumber ? ` on ${gravest.incidentNumber}` : ''}`,
          pageText(gravest, find(gravest.incidentId ?? '')),
        ];
  const taskIds = tasks.map(({ id }) => id);
  return { post: gravest.role, to, subject: oneLine(subject), text: cut(oneLine(text), MAX_TEXT), taskIds };
}
