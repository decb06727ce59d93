import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { subjectOf } from '../../domain/dispatch/incidents/standing.ts';
import { holdingPlan } from '../../domain/policy/triage/holding.ts';
import type { Centre } from '../session/centre.ts';

const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));

/** The server's order for one agency's queue, which also interleaves several agencies' sensibly. */
export const inQueueOrder = (a: Incident, b: Incident) =>
  a.rank - b.rank ||
  compare(a.times.received, b.times.received) ||
  a.number.length - b.number.length ||
  compare(a.number, b.number);

export const isActive = ({ status }: Incident) =>
  status === 'dispatched' || status === 'en-route' || status === 'on-scene';

function limitOf(
  { policy, policyVersion }: Pick<Centre, 'policy' | 'policyVersion'>,
  incident: Incident,
): number {
  // A call keeps the policy that it began with. This console has only the active one, so the call's own deadlines tell.
  if (incident.policyVersion !== policyVersion) {
    const notice = incident.lastHoldingNotice ?? incident.watch?.due['holding-notice'];
    return notice ? Date.parse(notice) : Infinity;
  }
  const { notify } = holdingPlan(policy, subjectOf(incident));
  const seconds = notify && (notify.after || notify.every);
  return seconds ? Date.parse(incident.times.received) + seconds * 1000 : Infinity;
}

/** When a pending call has held for longer than its policy allows; never, while a hold is authorised. */
export function overdueAt(centre: Pick<Centre, 'policy' | 'policyVersion'>, incident: Incident): number {
  if (incident.status !== 'pending') return Infinity;
  const allowed = limitOf(centre, incident);
  return incident.hold ? Math.max(allowed, Date.parse(incident.hold.until)) : allowed;
}

export const assignmentOf = (call: Incident | undefined, callSign: string) =>
  call?.assignments.find((it) => it.callSign === callSign && !it.cleared);

/** The units on a call that must stay clear of its scene. */
export const heldBackOn = ({ assignments }: Incident) =>
  assignments.flatMap(({ callSign, heldBack, cleared }) => (heldBack && !cleared ? callSign : []));
