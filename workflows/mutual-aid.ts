import { personWatch } from './parts/person-watch.ts';
import type { Workflow } from './parts/watch.ts';

/** A request to another centre: answered in time, or the asking dispatcher is told. */
export const mutualAid: Workflow = (scope, { step }) =>
  personWatch<'mutual-aid'>(scope, step, {
    start: 'Another centre is asked',
    question: 'Has it answered?',
    deadlines: {
      'aid-unanswered': { wait: 'Wait for its answer', act: 'Tell the dispatcher to ring it' },
    },
    endings: {
      answered: 'Answered',
      unanswered: 'The dispatcher is told',
      withdrawn: 'No longer asked',
    },
  });
