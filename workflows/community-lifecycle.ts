import { lifecycle } from './parts/lifecycle.ts';
import { waitingStages } from './parts/waiting-stages.ts';
import type { Workflow } from './parts/watch.ts';

const short = 'Chase more responders';

/** A call for unarmed responders. */
export const communityLifecycle: Workflow = (scope, { step }) =>
  lifecycle<'community-lifecycle'>(scope, step, {
    taken: 'Community call taken',
    stages: {
      ...waitingStages,
      assigned: {
        name: 'Assigned',
        deadlines: { short, 'no-arrival': 'Chase responders who have not arrived' },
      },
      'on-scene': { name: 'On scene', deadlines: { short, 'long-on-scene': 'Chase an outcome' } },
    },
  });
