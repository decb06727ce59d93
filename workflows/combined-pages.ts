import { pageThePost } from './parts/paging.ts';
import { personWatch } from './parts/person-watch.ts';
import type { Workflow } from './parts/watch.ts';

/** A post that has had its fill of pages: what is held goes as one, at the post's rate, until nothing is left. */
export const combinedPages: Workflow = (scope, { step, pager }) =>
  personWatch<'combined-pages'>(
    scope,
    step,
    {
      start: 'A page is held',
      question: 'Are pages held?',
      variables: { paged: false },
      deadlines: { combine: { wait: 'Wait until the post may be paged', act: 'Combine what is held' } },
      endings: { quiet: 'Nothing is held' },
    },
    (question) =>
      pageThePost(scope, pager, question, {
        tenant: '{% $states.input.tenant %}',
        post: '{% $states.input.subject %}',
      }),
  );
