import { pageThePost } from './parts/paging.ts';
import { personWatch } from './parts/person-watch.ts';
import type { Workflow } from './parts/watch.ts';

/** A notice or an approval for a post: page it, wait for an acknowledgement, and climb the chain without one. */
export const supervisorNotification: Workflow = (scope, { step, pager }) =>
  personWatch<'supervisor-notification'>(
    scope,
    step,
    {
      start: 'Post is notified',
      question: 'Where does the notice stand?',
      variables: { paged: false },
      deadlines: {
        climb: { wait: 'Wait for an acknowledgement', act: 'Notify the next post in the chain' },
      },
      endings: {
        acknowledged: 'Acknowledged',
        lapsed: 'No longer matters',
        'top-of-chain': 'Top of the chain is told',
      },
    },
    // Before the endings, because the top of the chain is paged although no deadline is left.
    (question) =>
      pageThePost(scope, pager, question, {
        tenant: '{% $states.input.tenant %}',
        taskId: '{% $states.input.page %}',
      }),
  );
