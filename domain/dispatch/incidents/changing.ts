import { placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { callTypeOf } from '../../policy/call-types.ts';
import { factsReadBy, matches } from '../../policy/conditions.ts';
import { dangerWordsIn } from '../../policy/danger-words.ts';
import { causeOf, guaranteesOn, isNewsFor, keptBy } from '../../policy/guarantees/applying.ts';
import { disciplineOf, priorityRank } from '../../policy/organisation.ts';
import type { Guarantee, Policy } from '../../policy/policy.ts';
import { checkFacts } from '../../policy/triage/call.ts';
import { linksFor } from '../../policy/triage/links.ts';
import { triage, triageLinked, typeAt } from '../../policy/triage/triage.ts';
import { command } from '../command.ts';
import { askIfStillNeeded } from '../safety/outdating.ts';
import { allClearFacts } from '../safety/remembering.ts';
import { A_CALL } from '../targets.ts';
import { isSupervisor } from './authority.ts';
import { Changes } from './changes.ts';
import { editEvent, followPolicyForEvent, newAnswers, withdrawn } from './editing.ts';
import { openInEvent, subjectInEvent, survivorOf } from './event.ts';
import { openAgain, wasClosedByRule } from './finishing.ts';
import { Incident, Incidents } from './incident.ts';
import { openBeside } from './linking.ts';
import { addFromDuplicate } from './merging.ts';
import { note } from './note.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/** Whether a change tells of danger that the call did not have. */
function bringsDanger(
  policy: Policy,
  incident: Incident,
  { type, facts, narrative }: Changes,
  among = policy.guarantees,
): boolean {
  const asked = type === undefined ? undefined : callTypeOf(policy, type);
  const told = {
    ...subjectOf(incident),
    ...(asked && { type: asked.code, agency: asked.agency, enteredPriority: undefined }),
    facts: checkFacts(policy, { ...incident.facts, ...facts }),
  };
  const report = { answers: newAnswers(incident.facts, told.facts), retyped: told.type !== incident.type };
  // On a closed call, the same answer again means that it has started again.
  const answers = incident.status === 'closed' ? (facts ?? {}) : report.answers;
  const saysYes = (it: Guarantee) => factsReadBy(policy, it.when).some((name) => answers[name] === true);
  return (
    among.some((it) => isNewsFor(policy, it, told, report) || (saysYes(it) && causeOf(policy, it, told))) ||
    (report.retyped && priorityRank(policy, told.agency, asked?.priority ?? '') === 0) ||
    dangerWordsIn(policy, narrative ?? '', true).some((word) => !incident.dangerWords?.includes(word))
  );
}

const wasAtWrongPlace = (policy: Policy, incident: Incident, location: Incident['location']) =>
  incident.disposition === 'gone-on-arrival' &&
  placeName(location) !== placeName(incident.location) &&
  guaranteesOn(policy, subjectOf(incident)).some(({ needs }) => needs);

function outgrowsItsRule(policy: Policy, incident: Incident, changes: Changes, now: number): boolean {
  if (!wasClosedByRule(policy, incident)) return false;
  const { type = incident.entered.type, location = incident.location, priority } = changes;
  return !triage(policy, { type, priority, location, facts: { ...incident.facts, ...changes.facts } }, now)
    .advised;
}

/** Whether another agency's code comes with a priority at which that agency keeps the call, and would not hand it to this one. */
function isForOwner(
  policy: Policy,
  incident: Incident,
  { type, priority, facts }: Changes,
  now: number,
): boolean {
  if (!type || !priority) return false;
  const owner = callTypeOf(policy, type).agency;
  if (disciplineOf(policy, owner) === incident.discipline) return false;
  const call = { type, priority, facts: { ...incident.facts, ...facts }, location: incident.location };
  return disciplineOf(policy, triage(policy, call, now).agency) !== incident.discipline;
}

/** Whether a guarantee needs the call as it is, and would not have it under this code. */
function isStillNeeded(ledger: Ledger, incident: Incident, code: string): boolean {
  const [policy, subject] = [policyOf(ledger, incident), subjectInEvent(ledger, incident)];
  const own = typeAt(policy, incident.agency, code);
  const { code: type, agency } = own ? { ...own, agency: incident.agency } : callTypeOf(policy, code);
  const retyped = { ...subject, type, agency, former: [...(subject.former ?? []), subject] };
  // A crew's call that a link opens afresh is as good. The police would get a call that says less than this one.
  const opened = incident.discipline === 'police' ? [] : linksFor(policy, retyped);
  const calls = [retyped, ...opened.map((link) => ({ ...subject, type: link.type, agency: link.agency }))];
  return keptBy(policy, subject).some(({ needs }) => !calls.some((call) => matches(policy, needs, call)));
}

/** A call that cannot move tells the agency whose code it was given: by retyping that agency's call, or opening one. */
function passOn(ledger: Ledger, incident: Incident, type: string, priority: string | undefined): void {
  const policy = policyOf(ledger, incident);
  const { agency, code } = callTypeOf(policy, type);
  const theirs = openInEvent(ledger, incident).find(
    (call) =>
      call.agency === agency &&
      (call.discipline === 'police' ||
        (callTypeOf(policy, call.type).provisional && !isStillNeeded(ledger, call, code))),
  );
  if (theirs) {
    const rank = (it: string) => priorityRank(policy, agency, it);
    const raised = priority !== undefined && rank(priority) < rank(theirs.priority);
    editEvent(
      ledger,
      theirs,
      { type: code, ...(raised && { priority }) },
      `It was entered on ${incident.number}.`,
    );
    return;
  }
  const triaged = triageLinked(policy, {
    agency,
    type: code,
    priority,
    facts: incident.facts,
    location: incident.location,
  });
  const opened = openBeside(ledger, incident, triaged, 'triage');
  const allClear = withdrawn(
    allClearFacts(policy, guaranteesOn(policy, { ...subjectOf(opened), facts: {} })),
  );
  editEvent(ledger, opened, { facts: allClear }, `It was entered on ${incident.number}.`);
}

/**
 * Changes only the fields that are named, on the call as it stands, so that two people's edits both hold. The rest
 * of its event learns the same. News of danger is never lost to a refusal of whatever came with it.
 */
export function change(ledger: Ledger, id: string, changes: Changes): Incident {
  const named = ledger.need(Incidents, id);
  const incident = survivorOf(ledger, named);
  const policy = policyOf(ledger, incident);
  const dangerous = bringsDanger(policy, incident, changes);
  if (dangerous && incident.status === 'closed') openAgain(ledger, incident, 'There is news of danger.');
  else if (outgrowsItsRule(policy, incident, changes, ledger.now))
    openAgain(ledger, incident, 'The rule that closed it no longer fits.');
  else if (changes.location && wasAtWrongPlace(policy, incident, changes.location))
    openAgain(ledger, incident, 'Nobody was found, and it now has another location.');
  openIncident(ledger, incident.id);

  const { type, priority, reason } = changes;
  const stays = incident.units.length > 0 || incident !== named;
  const isForeign = (code: string) =>
    typeAt(policy, incident.agency, code) ? isForOwner(policy, incident, changes, ledger.now) : dangerous;
  const corrects = reason && isSupervisor(ledger);
  // That any medical call needs its crew does not make a mild medical code news. Such a retyping is refused as ever.
  const isGraver = (code: string) =>
    dangerous &&
    (disciplineOf(policy, callTypeOf(policy, code).agency) === 'police' ||
      bringsDanger(policy, incident, { ...changes, type: undefined }) ||
      bringsDanger(
        policy,
        incident,
        changes,
        policy.guarantees.filter(({ needs }) => !needs),
      ));
  const isBeside = (code: string) =>
    (stays && isForeign(code)) || (!corrects && isGraver(code) && isStillNeeded(ledger, incident, code));
  const foreignType = type && isBeside(type) ? type : undefined;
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
