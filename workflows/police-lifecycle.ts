import { lifecycle } from './parts/lifecycle.ts';
import { waitingStages } from './parts/waiting-stages.ts';
import type { Workflow } from './parts/watch.ts';

const short = 'Chase cover';

/** A call for the police: an officer must arrive, and must not be left without cover. */
export const policeLifecycle: Workflow = (scope, { step }) =>
  lifecycle<'police-lifecycle'>(scope, step, {
    taken: 'Police call taken',
    stages: {
      ...waitingStages,
      assigned: {
        name: 'Assigned',
        deadlines: { short, 'no-arrival': 'Chase officers who have not arrived' },
      },
      'on-scene': { name: 'On scene', deadlines: { short, 'long-on-scene': 'Chase a disposition' } },
    },
  });
