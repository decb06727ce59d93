import { z } from 'zod';
import type { EventType } from '../../ledger/events.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { remark } from '../../ledger/text.ts';
import { after } from '../../ledger/time.ts';
import { endWatch, setWatch } from '../../ledger/watches/watch.ts';
import { boloNeedsCall } from '../../policy/field-rules.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { command } from '../command.ts';
import { describePerson, describeVehicle } from '../incidents/descriptions.ts';
import { Incidents } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { A_CALL } from '../targets.ts';
import { Bolo, Bolos, NewBolo } from './bolo.ts';

const LONGEST_MONTH_SECONDS = 31 * 86_400;

export function issueBolo(ledger: Ledger, given: NewBolo): Bolo {
  const policy = policyIn(ledger);
  const incident = given.incidentId ? ledger.need(Incidents, given.incidentId) : undefined;
  const needsCall =
    !incident && boloNeedsCall(policy, given.weapon === undefined ? {} : { weapon: given.weapon });
  if (needsCall) {
    throw new Refusal('conflict', `${needsCall.reason} Enter the call, and give its id as incidentId.`, {
      rule: needsCall.rule,
      field: 'incidentId',
      allowedBy: 'call-taker',
    });
  }
  const expiresAt = after(ledger.now, policy.bolos.lasts);
  const bolo = ledger.add(Bolos, {
    id: ledger.newId(),
    revision: 0,
    ...given,
    policyVersion: ledger.tenant.policyVersion,
    incidentNumber: incident?.number,
    description: [describePerson(given.person ?? {}), describeVehicle(given.vehicle ?? {})]
      .filter(Boolean)
      .join('; '),
    status: 'active',
    createdAt: ledger.at,
    createdBy: ledger.actor.name,
    expiresAt,
    broadcasts: 0,
    lastBroadcastAt: ledger.at,
    keptUntil: policy.retention && after(expiresAt, policy.retention.months * LONGEST_MONTH_SECONDS),
  });
  broadcast(ledger, bolo);
  if (incident)
    note(ledger, incident, {
      event: Events.incidentBoloIssued,
      text: `BOLO: ${bolo.summary}`,
      boloId: bolo.id,
    });
  return bolo;
}

/** The journal outlives the BOLO, so its entries describe nobody. */
function logBolo(ledger: Ledger, bolo: Bolo, said: { event: EventType; text: string }): void {
  ledger.log({ ...said, boloId: bolo.id, facts: { kind: bolo.kind, broadcasts: bolo.broadcasts } });
}

export function broadcast(ledger: Ledger, bolo: Bolo): void {
  bolo.broadcasts++;
  bolo.lastBroadcastAt = ledger.at;
  const { repeatEvery } = policyIn(ledger, bolo.policyVersion).bolos;
  // Counted from its issue, so that a repeat that ran late does not delay the rest.
  const turn = repeatEvery && Math.floor((ledger.now - Date.parse(bolo.createdAt)) / 1000 / repeatEvery) + 1;
  const repeat = turn ? after(bolo.createdAt, turn * repeatEvery) : bolo.expiresAt;
  setWatch(
    ledger,
    bolo,
    'bolo-broadcast',
    { repeat: repeat < bolo.expiresAt ? repeat : undefined, expire: bolo.expiresAt },
    'expired',
  );
  logBolo(ledger, bolo, {
    event: Events.boloBroadcast,
    text: bolo.broadcasts === 1 ? 'A BOLO was broadcast.' : 'A BOLO was repeated.',
  });
}

export function expireBolo(ledger: Ledger, bolo: Bolo): void {
  bolo.status = 'expired';
  endWatch(bolo, 'bolo-broadcast', 'expired');
  logBolo(ledger, bolo, { event: Events.boloExpired, text: 'A BOLO expired.' });
}

export function cancelBolo(ledger: Ledger, id: string, { reason }: { reason?: string | undefined }): Bolo {
  const bolo = ledger.need(Bolos, id);
  if (bolo.status !== 'active') throw new Refusal('conflict', `This BOLO is already ${bolo.status}.`);
  Object.assign(bolo, { status: 'cancelled', cancelledAt: ledger.at, cancelReason: reason });
  endWatch(bolo, 'bolo-broadcast', 'cancelled');
  logBolo(ledger, bolo, { event: Events.boloCancelled, text: 'A BOLO was cancelled.' });
  return bolo;
}

export const boloCommand = command({
  name: 'bolo',
  route: 'POST /v1/bolos',
  summary: 'Broadcast a BOLO to every console and unit',
  roles: ['call-taker'],
  input: NewBolo,
  names: { incidentId: A_CALL },
  status: 201,
  answer: Bolo,
  events: [Events.boloBroadcast, Events.incidentBoloIssued],
  run: (ledger, _, bolo) => issueBolo(ledger, bolo),
});

export const cancelBoloCommand = command({
  name: 'cancelBolo',
  route: 'POST /v1/bolos/{id}/cancel',
  summary: 'Cancel a BOLO',
  roles: ['call-taker'],
  on: { kind: Bolos },
  input: z.strictObject({ reason: remark(1000) }),
  answer: Bolo,
  events: [Events.boloCancelled],
  run: cancelBolo,
});
