import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { isNewsFor } from '../../policy/guarantees/applying.ts';
import { checkFacts } from '../../policy/triage/call.ts';
import { command } from '../command.ts';
import { A_CALL } from '../targets.ts';
import { Changes } from './changes.ts';
import { editEvent, newAnswers } from './editing.ts';
import { survivorOf } from './event.ts';
import { openAgain } from './finishing.ts';
import { Incident, Incidents } from './incident.ts';
import { addFromDuplicate } from './merging.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/** A call that has ended takes no more answers, unless they are dangerous: then it is open again. */
function callToChange(ledger: Ledger, id: string, { facts }: Changes): Incident {
  const incident = survivorOf(ledger, ledger.need(Incidents, id));
  if (incident.status === 'closed' && facts) {
    const policy = policyOf(ledger, incident);
    const told = { ...subjectOf(incident), facts: checkFacts(policy, { ...incident.facts, ...facts }) };
    const report = { answers: newAnswers(incident.facts, told.facts), retyped: false };
    if (policy.guarantees.some((guarantee) => isNewsFor(policy, guarantee, told, report)))
      openAgain(ledger, incident, 'There is news of danger.');
  }
  return openIncident(ledger, incident.id);
}

/**
 * Changes only the fields that are named, on the call as it stands, so that two people's edits both hold.
 * The rest of its event learns the same, and then the policy is followed for all of it.
 */
export function change(ledger: Ledger, id: string, changes: Changes): Incident {
  const incident = callToChange(ledger, id, changes);
  const { reason, ...given } = changes;
  // Whoever is still typing into a duplicate adds to the original, and replaces nothing of it.
  if (incident.id !== id) return addFromDuplicate(ledger, incident, ledger.need(Incidents, id), given);
  editEvent(ledger, incident, changes);
  return incident;
}

export const changeCommand = command({
  name: 'change',
  route: 'PATCH /v1/incidents/{id}',
  summary: 'Change the named fields of a call, and triage it again',
  roles: ['call-taker'],
  on: A_CALL,
  input: Changes,
  answer: Incident,
  events: [Events.incidentChanged, Events.incidentMoved, Events.incidentCorrected, Events.incidentReopened],
  informs: ({ type, priority }) => !type && !priority,
  run: change,
});
