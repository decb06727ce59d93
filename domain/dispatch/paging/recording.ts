import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Incidents } from '../incidents/incident.ts';
import { headline } from '../incidents/standing.ts';
import { firstReason } from '../tasks/gravity.ts';
import { notify } from '../tasks/notices.ts';
import { incidentOf, logTask } from '../tasks/open-task.ts';
import { Tasks } from '../tasks/task.ts';
import type { Page, PagedBy } from './page.ts';
import { HeldPages, PagedPosts, pagedPost } from './paged-post.ts';

/** What became of a page by one means. `error` is the provider's name for why it failed. */
export interface Attempt {
  by: PagedBy;
  error?: string;
}

const PAGE_FAILED = 'page-failed';

/** Keeps the post's health, and tells the dispatchers of a failure: once for a page, on its gravest call. */
export function reportPage(ledger: Ledger, { post, taskIds }: Page, attempts: Attempt[]): void {
  const failed = attempts.flatMap(({ by, error }) => (error ? by : []));
  if (failed.length === 0) {
    if (ledger.peek(PagedPosts, post)?.failedAt) pagedPost(ledger, post).failedAt = undefined;
    return;
  }
  pagedPost(ledger, post).failedAt = ledger.at;
  ledger.preload(taskIds.map(Tasks.key));
  // Word of a failed page climbs and is paged in turn. If that fails too, the dispatchers already know.
  const task = taskIds
    .flatMap((id) => ledger.peek(Tasks, id) ?? [])
    .find((it) => firstReason(it) !== PAGE_FAILED);
  if (!task) return;
  const incident = incidentOf(ledger, task);
  const what = `${incident ? headline(incident) : `a ${firstReason(task)} task`}${taskIds.length > 1 ? ', and other notices' : ''}`;
  const text = `The ${post} could not be paged by ${failed.join(' or ')}. Tell them another way of ${what}.`;
  notify(ledger, { post: 'dispatcher', reason: PAGE_FAILED, text, incident });
}

/** Logs a page on one of the tasks that it told of. */
export function recordPage(ledger: Ledger, page: Page, taskId: string, attempts: Attempt[]): void {
  const task = ledger.get(Tasks, taskId);
  if (!task) return;
  const among = page.taskIds.length > 1 ? `, with ${page.taskIds.length - 1} more in one page` : '';
  for (const { by, error } of attempts) {
    if (!error) task.pagedBy = [...new Set([...(task.pagedBy ?? []), by])];
    logTask(
      ledger,
      task,
      error
        ? { event: Events.taskPageFailed, text: `The ${task.role} could not be paged by ${by}: ${error}.` }
        : { event: Events.taskPaged, text: `The ${task.role} was paged by ${by}${among}.` },
    );
  }
}

/** Ends the wait of some held pages, and logs the combined page on those that it told of. */
export function recordHeld(
  ledger: Ledger,
  post: string,
  taskIds: string[],
  page: Page | undefined,
  attempts: Attempt[],
): void {
  const told = taskIds.filter((id) => page?.taskIds.includes(id));
  ledger.preload(
    ledger.getAll(Tasks, told).flatMap(({ incidentId }) => (incidentId ? Incidents.key(incidentId) : [])),
  );
  if (page) for (const id of told) recordPage(ledger, page, id, attempts);
  for (const id of taskIds) ledger.remove(HeldPages, `${post}#${id}`);
}
