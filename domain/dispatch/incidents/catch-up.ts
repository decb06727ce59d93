import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Instant, iso } from '../../ledger/time.ts';
import { dispositionOf } from '../../policy/dispositions.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { command } from '../command.ts';
import { readForDanger, wordsOn } from '../safety/warning-signs.ts';
import { CallSign, Units } from '../units/unit.ts';
import { watchUnit } from '../units/unit-status.ts';
import { NewCall } from './call.ts';
import { GivenDisposition } from './closing.ts';
import { fileIncident } from './filing.ts';
import { finish } from './finishing.ts';
import { Incident } from './incident.ts';
import { freeUnit, place, triageCall } from './intake.ts';
import { note } from './note.ts';
import { joinCall, MAX_UNITS_ON_CALL, reachStage, recomputeStatus } from './staffing.ts';

const STAGES = ['received', 'dispatched', 'enRoute', 'onScene', 'closed'] as const;
export const OLDEST_CARD_DAYS = 90;

const Time = Instant.transform((text) => iso(Date.parse(text)));

export const Card = NewCall.omit({ answeredAt: true, unit: true, cover: true, duplicateOf: true })
  .extend({
    times: z.strictObject({
      received: Time,
      dispatched: Time.optional(),
      enRoute: Time.optional(),
      onScene: Time.optional(),
      closed: Time.optional(),
    }),
    units: z.array(CallSign).max(MAX_UNITS_ON_CALL).default([]),
    disposition: GivenDisposition.optional(),
  })
  .meta({ id: 'Card' });
export type Card = z.infer<typeof Card>;

/** Enters a call that was written on a card during an outage, with its true times. If it is still open, it goes live. */
export function enterCard(ledger: Ledger, card: Card): Incident {
  checkCard(ledger, card);
  const policy = policyIn(ledger);
  const { times } = card;
  const triaged = triageCall(ledger, card);
  const disposition = card.disposition && dispositionOf(policy, card.disposition);
  ledger.preload(card.units.map(Units.key));
  const serving = disposition
    ? []
    : [...new Set(card.units.map((callSign) => freeUnit(ledger, callSign, 'units')))];
  const incident = fileIncident(ledger, triaged, { ...card, catchUp: true }, Date.parse(times.received));
  note(ledger, incident, {
    event: Events.incidentCaughtUp,
    text: 'Entered from a card, with its true times.',
    details: { times },
  });

  for (const unit of serving) {
    joinCall(ledger, incident, unit);
    if (times.onScene || times.enRoute)
      reachStage(ledger, incident, unit, times.onScene ? 'on-scene' : 'en-route');
    unit.statusSince = times.onScene ?? times.enRoute ?? times.dispatched ?? ledger.at;
    watchUnit(ledger, unit, incident);
  }
  if (disposition) finish(ledger, incident, disposition);
  else recomputeStatus(ledger, incident);

  const { dispatched = times.received, enRoute, onScene, closed } = times;
  incident.times = { ...times, entered: ledger.at };
  incident.assignments = [...new Set(card.units)].map((given) => {
    const unit = ledger.peek(Units, given);
    return {
      callSign: unit?.callSign ?? given,
      kind: unit?.kind ?? 'unknown',
      agency: unit?.agency === incident.agency ? undefined : unit?.agency,
      dispatched,
      enRoute,
      onScene,
      cleared: closed,
    };
  });
  if (disposition) {
    // What was done on paper is history, which no guarantee can change.
    incident.waived = policy.guarantees.length > 0 ? policy.guarantees.map(({ id }) => id) : undefined;
    return incident;
  }
  place(ledger, incident, triaged);
  readForDanger(ledger, incident, wordsOn(incident));
  return incident;
}

function checkCard(ledger: Ledger, { times, units, disposition }: Card): void {
  const refuse = (field: string, detail: string) => {
    throw new Refusal('invalid', detail, { field });
  };
  let previous: (typeof STAGES)[number] = 'received';
  for (const stage of STAGES) {
    const at = times[stage];
    if (at === undefined) continue;
    if (at > ledger.at) refuse(`times.${stage}`, `times.${stage} is in the future.`);
    if (at < (times[previous] ?? at)) refuse(`times.${stage}`, `times.${stage} is before times.${previous}.`);
    previous = stage;
  }
  if (times.received < iso(ledger.now - OLDEST_CARD_DAYS * 86_400_000)) {
    refuse(
      'times.received',
      `A card is at most ${OLDEST_CARD_DAYS} days old; load older calls with tenfour import.`,
    );
  }
  if (Boolean(times.closed) !== Boolean(disposition))
    refuse('disposition', 'Give both times.closed and a disposition, or neither.');
  if (!times.dispatched && (units.length > 0 || times.enRoute || times.onScene))
    refuse('times.dispatched', 'Give the time of dispatch.');
  if (times.dispatched && !disposition && units.length === 0)
    refuse('units', 'Name the units that are on the call.');
}

export const cardCommand = command({
  name: 'card',
  route: 'POST /v1/incidents/catch-up',
  summary: 'Enter a call from a card, with its true times',
  roles: ['dispatcher'],
  input: Card,
  status: 201,
  answer: Incident,
  events: [Events.incidentCreated, Events.incidentCaughtUp],
  informs: () => true,
  run: (ledger, _, card) => enterCard(ledger, card),
});
