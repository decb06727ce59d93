import { personWatch } from './parts/person-watch.ts';
import type { Workflow } from './parts/watch.ts';

/** A call that was referred under release 0.1.0, until its first change or deadline gives it to its lifecycle. */
export const referral: Workflow = (scope, { step }) =>
  personWatch<'referral'>(scope, step, {
    start: 'Call is referred',
    question: 'Where does the referral stand?',
    deadlines: {
      opens: { wait: 'Wait for the channel to open', act: 'Hand the call over' },
      unaccepted: { wait: 'Wait for the channel to accept', act: 'Return the call to the queue' },
    },
    endings: {
      accepted: 'Accepted',
      returned: 'Back in the queue',
      closed: 'Closed',
    },
  });
