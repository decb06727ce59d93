import type { Machine } from '../domain/ledger/watches/contract.ts';
import { boloBroadcast } from './bolo-broadcast.ts';
import { callLifecycle } from './call-lifecycle.ts';
import { callback } from './callback.ts';
import { combinedPages } from './combined-pages.ts';
import { communityLifecycle } from './community-lifecycle.ts';
import { fireMedicalLifecycle } from './fire-medical-lifecycle.ts';
import { jobLifecycle } from './job-lifecycle.ts';
import { mutualAid } from './mutual-aid.ts';
import type { Workflow } from './parts/watch.ts';
import { policeLifecycle } from './police-lifecycle.ts';
import { referral } from './referral.ts';
import { supervisorNotification } from './supervisor-notification.ts';
import { towRotation } from './tow-rotation.ts';
import { unitWatch } from './unit-watch.ts';

export const workflows: Record<Machine, Workflow> = {
  'police-lifecycle': policeLifecycle,
  'fire-medical-lifecycle': fireMedicalLifecycle,
  'community-lifecycle': communityLifecycle,
  '311-job-lifecycle': jobLifecycle,
  'call-lifecycle': callLifecycle,
  'supervisor-notification': supervisorNotification,
  'combined-pages': combinedPages,
  callback,
  referral,
  'bolo-broadcast': boloBroadcast,
  'unit-watch': unitWatch,
  'tow-rotation': towRotation,
  'mutual-aid': mutualAid,
};
