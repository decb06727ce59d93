import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { priorityRank } from '../../policy/organisation.ts';
import { checkFacts } from '../../policy/triage/call.ts';
import { command } from '../command.ts';
import { askIfStillNeeded } from '../safety/outdating.ts';
import { A_CALL } from '../targets.ts';
import { isSupervisor } from './authority.ts';
import { Changes } from './changes.ts';
import { editEvent, followPolicyForEvent } from './editing.ts';
import { survivorOf } from './event.ts';
import { openAgain } from './finishing.ts';
import { Incident, Incidents } from './incident.ts';
import { addFromDuplicate } from './merging.ts';
import { bringsDanger, reasonToReopen } from './news.ts';
import { note } from './note.ts';
import { isForAnotherCall, passOn } from './passing-on.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/**
 * Changes only the fields that are named, on the call as it stands, so that two people's edits both hold. The rest
 * of its event learns the same. News of danger is never lost to a refusal of whatever came with it.
 */
export function change(ledger: Ledger, id: string, changes: Changes): Incident {
  const named = ledger.need(Incidents, id);
  const incident = survivorOf(ledger, named);
  const policy = policyOf(ledger, incident);
  const dangerous = bringsDanger(policy, incident, changes);
  const why = incident.status === 'closed' && reasonToReopen(ledger, incident, changes, dangerous);
  if (why) openAgain(ledger, incident, why);
  openIncident(ledger, incident.id);

  const { type, priority, reason } = changes;
  const corrects = Boolean(reason) && isSupervisor(ledger);
  const stays = incident.units.length > 0 || incident !== named;
  const foreignType = isForAnotherCall(ledger, incident, changes, { dangerous, stays, corrects })
    ? type
    : undefined;
  const lowers =
    !type &&
    priority &&
    priorityRank(policy, incident.agency, priority) >
      priorityRank(policy, incident.agency, incident.priority);
  const unlowered = dangerous && lowers && !corrects;
  const { type: _type, priority: _priority, ...news } = changes;
  const taken = foreignType || unlowered ? news : changes;
  if (unlowered) {
    const text = `Priority ${priority} was asked for together with news of danger, and was not given.`;
    note(ledger, incident, { event: Events.incidentWarning, text });
  }

  // Whoever is still typing into a duplicate adds to the original, and replaces nothing of it.
  if (incident === named) editEvent(ledger, incident, taken);
  else addFromDuplicate(ledger, incident, named, taken);
  if (foreignType) passOn(ledger, incident, foreignType, priority);
  if (dangerous || foreignType) followPolicyForEvent(ledger, incident);
  if (changes.facts) {
    const facts = checkFacts(policy, changes.facts);
    askIfStillNeeded(ledger, incident, { ...subjectOf(incident), type: '', former: undefined, facts });
  }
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
