import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { remark } from '../../ledger/text.ts';
import { command } from '../command.ts';
import { openInEvent } from '../incidents/event.ts';
import { CANCELLED, finish } from '../incidents/finishing.ts';
import { Incident } from '../incidents/incident.ts';
import { openIncident, policyOf } from '../incidents/standing.ts';
import { A_CALL } from '../targets.ts';
import { type Aid, Aids } from './aid.ts';
import { isUnderWay } from './summary.ts';
import { noteAid } from './telling.ts';

/** Whether the request is all there is to the call, with nobody on it and no other call merged into it. */
export const isOnlyTheRequest = (incident: Readonly<Incident>, aid: Aid) =>
  !aid.merged && !incident.absorbed?.length && incident.units.length === 0;

/**
 * Closes a call that a request opened, with those that our rules opened beside it and nobody has gone to.
 * The event is still the asking centre's, whose guarantees hold it open, so ours are set aside.
 */
export function standDown(ledger: Ledger, incident: Incident, why: string): void {
  const beside = openInEvent(ledger, incident).filter(
    ({ origin, assignments, absorbed }) => origin?.why === 'triage' && assignments.length === 0 && !absorbed,
  );
  for (const call of [incident, ...beside]) {
    call.waived = policyOf(ledger, call).guarantees.flatMap(({ id, needs }) => (needs ? id : []));
    finish(ledger, call, CANCELLED, why);
  }
}

const Answer = z.strictObject({
  outcome: z.enum(['accepted', 'refused']),
  reason: remark(1000).describe('The asking centre reads it.'),
});

function answer(ledger: Ledger, id: string, { outcome, reason }: z.output<typeof Answer>): Incident {
  const incident = openIncident(ledger, id);
  const requests = incident.aid?.filter((it) => it.direction === 'given' && isUnderWay(it)) ?? [];
  if (requests.length === 0)
    throw new Refusal('conflict', `Incident ${incident.number} has no request for aid to answer.`);
  if (outcome === 'refused' && incident.units.length > 0)
    throw new Refusal('conflict', `${incident.units.join(', ')} must clear the call before aid is refused.`);
  for (const summary of requests.filter(({ status }) => status !== outcome)) {
    Object.assign(summary, { status: outcome, reason: reason || undefined });
    noteAid(ledger, incident, summary, `Aid to ${summary.name} is ${outcome}.${reason ? ` ${reason}` : ''}`);
    if (outcome === 'refused' && isOnlyTheRequest(incident, ledger.need(Aids, summary.id)))
      standDown(ledger, incident, `The call stays with ${summary.name}.`);
  }
  return incident;
}

export const answerAidCommand = command({
  name: 'answerAid',
  route: 'POST /v1/incidents/{id}/aid/answer',
  summary: 'Accept or refuse another centre’s request for aid; sending a unit accepts it too',
  roles: ['dispatcher'],
  on: A_CALL,
  input: Answer,
  answer: Incident,
  events: [Events.incidentAid, Events.incidentClosed],
  run: answer,
});
