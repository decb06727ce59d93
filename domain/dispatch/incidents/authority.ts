import { actsAs } from '../../ledger/actor.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import type { Guard } from '../../policy/guards.ts';
import { Units } from '../units/unit.ts';
import type { Incident } from './incident.ts';

/** Posts change hands each shift, so anyone with the supervisor's role may act for one; the log says who did. */
export const isSupervisor = (ledger: Ledger) => actsAs(ledger.actor, 'supervisor');

export function requireApproval(ledger: Ledger, approval: Guard['approval']): void {
  if (!approval || isSupervisor(ledger)) return;
  throw new Refusal('forbidden', `${approval.reason} The ${approval.post} can allow it.`, {
    rule: approval.rule,
    allowedBy: approval.post,
  });
}

export const sameUnit = (a: string, b = '') => Units.key(a).sort === Units.key(b).sort;

function refuseResponder(detail: string): never {
  throw new Refusal('forbidden', detail, { rule: 'own-unit', allowedBy: 'dispatcher' });
}

export function requireOwnUnit({ actor }: Ledger, callSign: string | undefined): void {
  if (actor.role !== 'responder' || (callSign && sameUnit(callSign, actor.unit))) return;
  refuseResponder(`A responder acts only as their own unit${actor.unit ? `, ${actor.unit}` : ''}.`);
}

export const hasServed = (incident: Incident, callSign: string | undefined) =>
  incident.assignments.some((assignment) => sameUnit(assignment.callSign, callSign));

/** A responder reaches only the calls that their unit has been sent to. */
export function ownCall({ actor }: Ledger, incident: Incident): Incident {
  if (actor.role !== 'responder' || hasServed(incident, actor.unit)) return incident;
  return refuseResponder('A responder sees only the calls that their unit has been sent to.');
}
