import { z } from 'zod';
import { localMonth } from '../../ledger/calendar/local-time.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Reason } from '../../ledger/text.ts';
import { passGuard } from '../../policy/guards.ts';
import { command } from '../command.ts';
import { A_CALL } from '../targets.ts';
import { requireApproval } from './authority.ts';
import { Incident, Incidents } from './incident.ts';
import { note } from './note.ts';
import { policyOf, subjectOf } from './standing.ts';

/** The year and that year's sequence: `26-0000042`. An incident has one, however often it is asked for. */
export function drawCaseNumber(ledger: Ledger, id: string): Incident {
  const incident = ledger.need(Incidents, id);
  if (incident.caseNumber) return incident;
  const year = localMonth(policyOf(ledger, incident).timeZone, ledger.now).slice(0, 4);
  const caseNumber = `${year.slice(2)}-${String(ledger.nextNumber(`case#${year}`)).padStart(7, '0')}`;
  incident.caseNumber = caseNumber;
  note(ledger, incident, {
    event: Events.incidentCaseNumberDrawn,
    text: `Case number ${caseNumber}.`,
    facts: { caseNumber },
  });
  return incident;
}

export function cancelCaseNumber(ledger: Ledger, id: string, { reason }: { reason: string }): Incident {
  const incident = ledger.need(Incidents, id);
  const { caseNumber } = incident;
  if (!caseNumber) throw new Refusal('conflict', `Incident ${incident.number} has no case number.`);
  requireApproval(
    ledger,
    passGuard(policyOf(ledger, incident), 'cancel-case-number', subjectOf(incident)).approval,
  );
  incident.caseNumber = undefined;
  note(ledger, incident, {
    event: Events.incidentCaseNumberCancelled,
    text: `Case number ${caseNumber} is cancelled: ${reason}`,
    facts: { caseNumber },
  });
  return incident;
}

export const caseNumberCommand = command({
  name: 'caseNumber',
  route: 'POST /v1/incidents/{id}/case-number',
  summary: 'Draw a case number',
  roles: ['call-taker', 'responder'],
  on: A_CALL,
  input: z.strictObject({}),
  shorthand: z.literal('draw').transform(() => ({})),
  answer: Incident,
  events: [Events.incidentCaseNumberDrawn],
  run: drawCaseNumber,
});

export const cancelCaseNumberCommand = command({
  name: 'cancelCaseNumber',
  route: 'POST /v1/incidents/{id}/case-number/cancel',
  summary: 'Cancel a case number',
  roles: ['dispatcher'],
  on: A_CALL,
  input: z.strictObject({ reason: Reason }),
  answer: Incident,
  events: [Events.incidentCaseNumberCancelled],
  run: cancelCaseNumber,
});
