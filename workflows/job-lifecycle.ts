import { lifecycle } from './parts/lifecycle.ts';
import { waitingStages } from './parts/waiting-stages.ts';
import type { Workflow } from './parts/watch.ts';

/** A 311 job. It is one unit's work, so it is never short of units. */
export const jobLifecycle: Workflow = (scope, { step }) =>
  lifecycle<'311-job-lifecycle'>(scope, step, {
    taken: '311 job taken',
    stages: {
      ...waitingStages,
      assigned: { name: 'Assigned', deadlines: { 'no-arrival': 'Chase a job that is not started' } },
      'on-scene': { name: 'On scene', deadlines: { 'long-on-scene': 'Chase a job that is not finished' } },
    },
  });
