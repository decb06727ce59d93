import { z } from 'zod';
import { GivenLocation, placeName } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { words } from '../../ledger/text.ts';
import { passGuard } from '../../policy/guards.ts';
import { entryOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { isSupervisor } from '../incidents/authority.ts';
import { askApproval } from '../tasks/approvals.ts';
import { type Hazard, Hazards } from './hazard.ts';

export const NewHazard = z
  .strictObject({
    kind: words(40),
    text: words(2000),
    location: GivenLocation.refine(
      ({ address, lat }) => address || lat !== undefined,
      'A hazard needs an address or a position',
    ),
  })
  .meta({ id: 'NewHazard' });

function setStanding(ledger: Ledger, hazard: Hazard, status: Hazard['status']): Hazard {
  hazard.status = status;
  if (status === 'active') hazard.approvedBy = ledger.actor.name;
  ledger.log({
    type: 'hazard.changed',
    text: `A ${hazard.kind} hazard is ${status}.`,
    hazardId: hazard.id,
    facts: { kind: hazard.kind, status },
  });
  return hazard;
}

export function addHazard(ledger: Ledger, given: z.infer<typeof NewHazard>): Hazard {
  const policy = policyIn(ledger);
  const kind = entryOf(policy.hazards.kinds, given.kind, `a kind of hazard in ${policy.name}`, 'kind').id;
  const { approval } = passGuard(policy, 'add-hazard');
  const hazard = ledger.add(Hazards, {
    ...given,
    id: ledger.newId(),
    revision: 0,
    kind,
    status: 'proposed',
    createdAt: ledger.at,
    createdBy: ledger.actor.name,
  });
  if (!approval || isSupervisor(ledger)) return setStanding(ledger, hazard, 'active');
  const text = `Add a ${kind} hazard at ${placeName(hazard.location)}? ${hazard.text}`;
  askApproval(ledger, { reason: 'hazard', of: approval, text, hazardId: hazard.id });
  return setStanding(ledger, hazard, 'proposed');
}

export function decideHazard(ledger: Ledger, id: string, approved: boolean): void {
  const hazard = ledger.need(Hazards, id);
  if (hazard.status === 'proposed') setStanding(ledger, hazard, approved ? 'active' : 'denied');
}

export function removeHazard(ledger: Ledger, id: string): Hazard {
  const hazard = ledger.need(Hazards, id);
  if (hazard.status === 'removed') throw new Refusal('conflict', 'This hazard has already been removed.');
  return setStanding(ledger, hazard, 'removed');
}
