import { clockWatch } from './parts/clock-watch.ts';
import type { Workflow } from './parts/watch.ts';

/** A call that was holding under release 0.1.0, until its first change or deadline gives it to its lifecycle. */
export const callLifecycle: Workflow = (scope, { step }) =>
  clockWatch<'call-lifecycle'>(scope, step, {
    start: 'Call is holding',
    question: 'What is the call owed next?',
    deadlines: {
      'holding-notice': { wait: 'Hold until a notice is due', act: 'Tell the supervisor it is holding' },
      callback: { wait: 'Hold until a callback is due', act: 'Owe the caller a callback' },
      'fallback-unit': { wait: 'Hold for the preferred kind of unit', act: 'Allow another kind of unit' },
      'hold-ends': { wait: 'Wait out the authorised hold', act: 'End the hold' },
    },
    endings: {
      dispatched: 'Dispatched',
      referred: 'Referred',
      closed: 'Closed',
      unwatched: 'Holding with nothing more owed',
    },
  });
