import { z } from 'zod';
import { GivenLocation, placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { words } from '../../ledger/text.ts';
import { passGuard } from '../../policy/guards.ts';
import { entryOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { command } from '../command.ts';
import { isSupervisor } from '../incidents/authority.ts';
import { announceHazard, withdrawHazard } from '../safety/warning-signs.ts';
import { askApproval } from '../tasks/approvals.ts';
import { Hazard, Hazards } from './hazard.ts';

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
  const isTurnedDown = hazard.status === 'proposed' && (status === 'denied' || status === 'removed');
  hazard.status = status;
  if (status === 'active') hazard.approvedBy = ledger.actor.name;
  ledger.log({
    event: Events.hazardChanged,
    text: `A ${hazard.kind} hazard is ${status}.`,
    hazardId: hazard.id,
    facts: { kind: hazard.kind, status },
  });
  (isTurnedDown ? withdrawHazard : announceHazard)(ledger, hazard);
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

export const hazardCommand = command({
  name: 'hazard',
  route: 'POST /v1/hazards',
  summary: 'Add a hazard to an address, or propose one',
  roles: ['call-taker', 'responder'],
  input: NewHazard,
  status: 201,
  pending: ({ status }) => status === 'proposed',
  answer: Hazard,
  events: [Events.hazardChanged],
  run: (ledger, _, hazard) => addHazard(ledger, hazard),
});

export const removeHazardCommand = command({
  name: 'removeHazard',
  route: 'DELETE /v1/hazards/{id}',
  summary: 'Remove a hazard',
  roles: ['supervisor'],
  on: { kind: Hazards },
  answer: Hazard,
  events: [Events.hazardChanged],
  run: removeHazard,
});
