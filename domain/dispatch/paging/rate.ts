import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { iso } from '../../ledger/time.ts';
import { setWatch } from '../../ledger/watches/watch.ts';
import { isCallForHelp } from '../../policy/guarantees/applying.ts';
import { Incidents } from '../incidents/incident.ts';
import { policyOf, subjectOf } from '../incidents/standing.ts';
import { isEmergency } from '../tasks/gravity.ts';
import { logTask } from '../tasks/open-task.ts';
import { type Task, Tasks } from '../tasks/task.ts';
import { type Page, pageFor } from './page.ts';
import { HeldPages, heldFor, type PagedPost, PagedPosts, pagedPost } from './paged-post.ts';

/** A post gets five pages at once, and then one every two minutes: well inside the usual time before a notice climbs. */
const AT_ONCE = 5;
const BETWEEN_MS = 120_000;

const MACHINE = 'combined-pages';

const nextPageAt = ({ busyUntil }: PagedPost) => busyUntil - (AT_ONCE - 1) * BETWEEN_MS;

const isCombining = ({ watch }: PagedPost) => watch?.state === 'waiting';

function countPage(ledger: Ledger, paged: PagedPost): void {
  paged.busyUntil = Math.max(paged.busyUntil, ledger.now) + BETWEEN_MS;
}

function isForHelp(ledger: Ledger, task: Task): boolean {
  const call = task.incidentId ? ledger.peek(Incidents, task.incidentId) : undefined;
  return isEmergency(task) || (call !== undefined && isCallForHelp(policyOf(ledger, call), subjectOf(call)));
}

/** Answers a task's page if it may go now. Otherwise it is held, and the caller must see to `awaitCombining`. */
export function admitPage(ledger: Ledger, taskId: string): { page?: Page; heldFor?: string } {
  const task = ledger.peek(Tasks, taskId);
  const page = task?.status === 'open' ? pageFor(ledger, [task]) : undefined;
  if (!task || !page) return {};
  if (isForHelp(ledger, task)) return { page };
  const { post } = page;
  const paged = ledger.peek(PagedPosts, post);
  if (!paged || (!isCombining(paged) && nextPageAt(paged) <= ledger.now)) {
    countPage(ledger, pagedPost(ledger, post));
    return { page };
  }
  const held = { post, taskId, heldAt: ledger.at };
  if (!ledger.get(HeldPages, HeldPages.id(held))) {
    ledger.add(HeldPages, held);
    const text = `The page to the ${post} waits to be combined with others, if it is still owed then.`;
    logTask(ledger, task, { event: Events.taskPageHeld, text });
  }
  return { heldFor: post };
}

/** Writes nothing while a combined page is already due, which in a storm is nearly always. */
export function awaitCombining(ledger: Ledger, post: string): void {
  const paged = pagedPost(ledger, post);
  if (!isCombining(paged)) setWatch(ledger, paged, MACHINE, { combine: iso(nextPageAt(paged)) }, 'quiet');
}

/**
 * Has the pager send what is held. The deadline stands until nothing is, so a pager that dies is called again.
 * It is called at the end too, for a page that was held while this command ran.
 */
export function combinePages(ledger: Ledger, paged: PagedPost): void {
  const anyHeld = ledger.list(HeldPages, { ...heldFor(paged.post), limit: 1 }).length > 0;
  if (anyHeld) countPage(ledger, paged);
  setWatch(ledger, paged, MACHINE, { combine: anyHeld ? iso(ledger.now + BETWEEN_MS) : undefined }, 'quiet');
  if (paged.watch) paged.watch.page = ledger.at;
}

/** What is held for a post, and one page for those of its tasks that are still open. */
export function combinedPage(ledger: Ledger, post: string): { page?: Page | undefined; held: string[] } {
  const held = ledger.list(HeldPages, heldFor(post)).map(({ taskId }) => taskId);
  ledger.preload(held.map(Tasks.key));
  const open = held.flatMap((id) => ledger.peek(Tasks, id) ?? []).filter(({ status }) => status === 'open');
  return { page: pageFor(ledger, open, held.length - open.length), held };
}
