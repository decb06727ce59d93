import { z } from 'zod';
import { Position } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { words } from '../../ledger/text.ts';
import { agencyOf, unitKindOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { beatSchema } from '../../policy/triage/call.ts';
import { command } from '../command.ts';
import { A_UNIT } from '../targets.ts';
import { followUnit } from './emergency.ts';
import { CALL_SIGN, Unit, Units } from './unit.ts';
import { logUnit, setStatus } from './unit-status.ts';

export const SignOn = z
  .strictObject({
    agency: words(80),
    kind: words(80),
    beat: beatSchema.optional(),
    capabilities: z.array(words(40).toLowerCase()).max(30).default([]),
    position: Position.optional(),
  })
  .meta({ id: 'SignOn' });
export type SignOn = z.infer<typeof SignOn>;

/** Signs a unit on as available. One that is on a call stays on it, with its new particulars. */
export function signOn(ledger: Ledger, callSign: string, given: SignOn): Unit {
  if (!CALL_SIGN.test(callSign)) {
    throw new Refusal(
      'invalid',
      'A call sign is up to 24 letters, digits, spaces, dots and hyphens, such as "B224".',
      { field: 'callSign' },
    );
  }
  const policy = policyIn(ledger);
  const { id: agency, discipline } = agencyOf(policy, given.agency);
  const known = ledger.get(Units, callSign);
  const kind = unitKindOf(policy, agency, given.kind);
  const particulars = {
    agency,
    discipline,
    kind,
    beat: given.beat,
    capabilities: given.capabilities,
    position: given.position ?? known?.position,
    positionAt: given.position ? ledger.at : known?.positionAt,
  };
  if (known && known.agency !== agency && (known.incidentId || ledger.actor.role === 'responder')) {
    throw new Refusal(
      'conflict',
      `${known.callSign} belongs to ${known.agency}; a dispatcher can move it once it is off its call.`,
      { field: 'agency', rule: 'own-agency', allowedBy: 'dispatcher' },
    );
  }
  const unit = known
    ? Object.assign(known, particulars)
    : ledger.add(Units, {
        callSign,
        revision: 0,
        ...particulars,
        status: 'available',
        statusSince: ledger.at,
      });
  if (!unit.incidentId && unit.status !== 'available') setStatus(ledger, unit, 'available');
  logUnit(ledger, unit, undefined, {
    event: Events.unitSignedOn,
    text: `${unit.callSign} signed on as ${agency} ${kind}.`,
    facts: { kind },
  });
  return unit;
}

export function reportPosition(ledger: Ledger, callSign: string, position: z.infer<typeof Position>): Unit {
  const unit = ledger.need(Units, callSign);
  Object.assign(unit, { position, positionAt: ledger.at });
  followUnit(ledger, unit, position);
  logUnit(ledger, unit, undefined, {
    event: Events.unitMoved,
    text: `${unit.callSign} gave its position.`,
    details: position,
  });
  return unit;
}

export const signOnCommand = command({
  name: 'signOn',
  route: 'PUT /v1/units/{callSign}',
  summary: 'Sign a unit on',
  roles: ['dispatcher', 'responder'],
  on: A_UNIT,
  input: SignOn,
  answer: Unit,
  events: [Events.unitSignedOn],
  run: signOn,
});

export const positionCommand = command({
  name: 'position',
  route: 'POST /v1/units/{callSign}/position',
  summary: 'Give a unit’s position',
  roles: ['dispatcher', 'responder'],
  on: A_UNIT,
  input: Position,
  answer: Unit,
  events: [Events.unitMoved],
  informs: () => true,
  run: reportPosition,
});
