import { lifecycle } from './parts/lifecycle.ts';
import { waitingStages } from './parts/waiting-stages.ts';
import type { Workflow } from './parts/watch.ts';

const short = 'Chase the rest of the response';

/** A fire or a patient: a crew must turn out and arrive, and the response must be filled. */
export const fireMedicalLifecycle: Workflow = (scope, { step }) =>
  lifecycle<'fire-medical-lifecycle'>(scope, step, {
    taken: 'Fire or medical call taken',
    stages: {
      ...waitingStages,
      assigned: {
        name: 'Assigned',
        deadlines: {
          short,
          'no-turnout': 'Chase a crew that has not turned out',
          'no-arrival': 'Chase a crew that has not arrived',
        },
      },
      'on-scene': { name: 'On scene', deadlines: { short, 'long-on-scene': 'Chase a progress report' } },
    },
  });
