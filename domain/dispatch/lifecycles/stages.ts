import { z } from 'zod';
import { Instant } from '../../ledger/time.ts';
import type { CallStage } from '../../ledger/watches/contract.ts';
import { nextDeadline } from '../../ledger/watches/watch.ts';
import { type LifecycleRule, lifecycleFor } from '../../policy/lifecycles.ts';
import type { Policy } from '../../policy/policy.ts';
import { NEVER } from '../../policy/schema/lifecycles.ts';
import { type Incident, isOnBoard } from '../incidents/incident.ts';
import { subjectOf } from '../incidents/standing.ts';
import { STAGES, Stage } from './lifecycle.ts';

export const lifecycleOf = (policy: Policy, incident: Readonly<Incident>) =>
  lifecycleFor(policy, subjectOf(incident), incident.unitsRequired);

export function stageOf({ status, handover }: Readonly<Incident>): Exclude<CallStage, 'taken'> {
  if (status === 'pending') return handover && !handover.seenAt ? 'handed-over' : 'holding';
  return status === 'dispatched' || status === 'en-route' ? 'assigned' : status;
}

/** How long a call may make no progress in its present stage. One that is handed over is holding too. */
export function stallTime({ stalledAfter }: LifecycleRule, incident: Readonly<Incident>) {
  const stage = stageOf(incident);
  return stage === 'closed' ? undefined : stalledAfter[stage === 'handed-over' ? 'holding' : stage];
}

/** An open call with no next deadline, in a stage for which its lifecycle does not say `never`. */
export const lacksDeadline = (policy: Policy, incident: Readonly<Incident>) =>
  isOnBoard(incident) &&
  !nextDeadline(incident.watch?.due ?? {}) &&
  stallTime(lifecycleOf(policy, incident), incident) !== NEVER;

export const LifecycleView = z
  .object({
    name: z.string(),
    follows: z.string().describe('The kind of state machine.'),
    stage: Stage,
    next: z.object({ deadline: z.string(), at: Instant }).optional(),
    stages: z.array(Stage).describe('All that the lifecycle has, in their usual order.'),
  })
  .meta({ id: 'LifecycleView' });

export function lifecycleView(policy: Policy, incident: Readonly<Incident>): z.infer<typeof LifecycleView> {
  const { id, follows } = lifecycleOf(policy, incident);
  const next = nextDeadline(incident.watch?.due ?? {});
  return {
    name: id,
    follows,
    stage: stageOf(incident),
    next: next && { deadline: next.name, at: next.at },
    stages: [...STAGES],
  };
}
