import type { Ledger } from '../../ledger/ledger.ts';
import { callTypeOf } from '../../policy/call-types.ts';
import { matches } from '../../policy/conditions.ts';
import { guaranteesOn, keptBy } from '../../policy/guarantees/applying.ts';
import { disciplineOf, priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { linksFor } from '../../policy/triage/links.ts';
import { triage, triageLinked, typeAt } from '../../policy/triage/triage.ts';
import { allClearFacts } from '../safety/remembering.ts';
import type { Changes } from './changes.ts';
import { editEvent, withdrawn } from './editing.ts';
import { openInEvent, subjectInEvent } from './event.ts';
import type { Incident } from './incident.ts';
import { openBeside } from './linking.ts';
import { bringsDanger } from './news.ts';
import { policyOf, subjectOf } from './standing.ts';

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

/** Whether the code in a change opens a call beside this one, because this one must stay as it is. */
export function isForAnotherCall(
  ledger: Ledger,
  incident: Incident,
  changes: Changes,
  { dangerous, stays, corrects }: Record<'dangerous' | 'stays' | 'corrects', boolean>,
): boolean {
  const [policy, { type }] = [policyOf(ledger, incident), changes];
  if (!type) return false;
  if (
    stays &&
    (typeAt(policy, incident.agency, type) ? isForOwner(policy, incident, changes, ledger.now) : dangerous)
  )
    return true;
  if (corrects || !dangerous) return false;
  // That any medical call needs its crew does not make a mild medical code news. Such a retyping is refused.
  const ofDanger = policy.guarantees.filter(({ needs }) => !needs);
  const isGraver =
    disciplineOf(policy, callTypeOf(policy, type).agency) === 'police' ||
    bringsDanger(policy, incident, { ...changes, type: undefined }) ||
    bringsDanger(policy, incident, changes, ofDanger);
  return isGraver && isStillNeeded(ledger, incident, type);
}

/** A call that cannot move tells the agency whose code it was given: by retyping that agency's call, or opening one. */
export function passOn(ledger: Ledger, incident: Incident, type: string, priority: string | undefined): void {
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
