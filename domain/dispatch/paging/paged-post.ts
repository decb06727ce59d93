import { DAY_MS } from '../../ledger/calendar/lengths.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import type { Watch } from '../../ledger/watches/watch.ts';

/** How a post's paging stands. Only the pager and its workflow write it, so no call waits on it. */
export interface PagedPost {
  post: string;
  /** Each page moves this on by the time between pages. Epoch milliseconds. */
  busyUntil: number;
  /** Set while its latest page has failed. */
  failedAt?: string | undefined;
  watch?: Watch | undefined;
}

/** A page that waits to be combined. Each is its own item, so that a storm contends for none. */
export interface HeldPage {
  post: string;
  taskId: string;
  heldAt: string;
}

export const PAGING = { partition: 'paging' };

export const EVERY_PAGED_POST = { ...PAGING, prefix: 'post#' };

export const PagedPosts: RecordKind<PagedPost> = {
  name: 'paged post',
  key: (post) => ({ ...PAGING, sort: EVERY_PAGED_POST.prefix + post }),
  id: ({ post }) => post,
};

export const pagedPost = (ledger: Ledger, post: string) =>
  ledger.get(PagedPosts, post) ?? ledger.add(PagedPosts, { post, busyUntil: 0 });

export const heldFor = (post: string) => ({ ...PAGING, prefix: `held-page#${post}#` });

export const HeldPages: RecordKind<HeldPage> = {
  name: 'held page',
  key: (id) => ({ ...PAGING, sort: `held-page#${id}` }),
  id: ({ post, taskId }) => `${post}#${taskId}`,
  expiresAt: ({ heldAt }) => Date.parse(heldAt) + 30 * DAY_MS,
};
