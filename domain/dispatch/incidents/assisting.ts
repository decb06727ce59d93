import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { words } from '../../ledger/text.ts';
import { keepsOut } from '../../policy/guarantees/applying.ts';
import { passGuard } from '../../policy/guards.ts';
import { agencyOf, priorityRank } from '../../policy/organisation.ts';
import { decisionFields } from '../../policy/triage/call.ts';
import { triageLinked } from '../../policy/triage/triage.ts';
import { command } from '../command.ts';
import { usualKinds } from '../recommendation/roster.ts';
import { refusalBy } from '../safety/judging.ts';
import { A_CALL } from '../targets.ts';
import { requireApproval } from './authority.ts';
import { othersInEvent, subjectInEvent } from './event.ts';
import { Incident } from './incident.ts';
import { openBeside, openLinkedCalls, requireRoomToLink } from './linking.ts';
import { note } from './note.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/**
 * Asks another agency to come too. Its call is filed in this transaction, so that an outage of the
 * bus cannot hold up help; the bus then carries it down that agency's queue to its consoles.
 */
export function assist(
  ledger: Ledger,
  id: string,
  asked: { agency: string; type: string; priority?: string },
): Incident {
  const incident = openIncident(ledger, id);
  const policy = policyOf(ledger, incident);
  const agency = agencyOf(policy, asked.agency).id;
  const triaged = triageLinked(policy, {
    ...asked,
    agency,
    facts: incident.facts,
    location: incident.location,
  });
  requireApproval(ledger, passGuard(policy, 'assist', subjectOf(incident), { agency }).approval);
  const subject = subjectInEvent(ledger, incident);
  const [barred, ...rest] = usualKinds(policy, triaged).map((kind) =>
    keepsOut(policy, subject, { agency, kind }),
  );
  if (barred && rest.every(Boolean)) throw refusalBy(barred);

  const already = othersInEvent(ledger, incident).find(
    (other) =>
      other.agency === agency &&
      other.type === triaged.type &&
      priorityRank(policy, agency, other.priority) <= priorityRank(policy, agency, triaged.priority) &&
      other.status === 'pending',
  );
  if (already) return already;
  requireRoomToLink(incident);
  note(ledger, incident, {
    event: Events.incidentAssistanceRequested,
    text: `${agency} is asked to assist.`,
    facts: { of: agency },
  });
  const opened = openBeside(ledger, incident, triaged, 'assist');
  openLinkedCalls(ledger, opened);
  return opened;
}

export const assistCommand = command({
  name: 'assist',
  route: 'POST /v1/incidents/{id}/assist',
  summary: 'Ask another agency to come too; the answer is its linked incident',
  roles: ['dispatcher', 'responder'],
  on: A_CALL,
  input: z.strictObject({ agency: words(80), type: decisionFields.type, priority: decisionFields.priority }),
  status: 202,
  answer: Incident,
  events: [Events.incidentAssistanceRequested],
  run: assist,
});
