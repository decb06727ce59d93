import { placeName } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { callTypeOf } from '../../policy/call-types.ts';
import { factsReadBy } from '../../policy/conditions.ts';
import { dangerWordsIn } from '../../policy/danger-words.ts';
import { causeOf, guaranteesOn, isNewsFor } from '../../policy/guarantees/applying.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { Guarantee, Policy } from '../../policy/policy.ts';
import { checkFacts } from '../../policy/triage/call.ts';
import { triage } from '../../policy/triage/triage.ts';
import type { Changes } from './changes.ts';
import { newAnswers } from './editing.ts';
import { wasClosedByRule } from './finishing.ts';
import type { Incident } from './incident.ts';
import { policyOf, subjectOf } from './standing.ts';

/** Whether a change tells of danger that the call did not have. */
export function bringsDanger(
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

/** Why a change to a closed call opens it again, if it does. */
export function reasonToReopen(
  ledger: Ledger,
  incident: Incident,
  changes: Changes,
  dangerous: boolean,
): string | undefined {
  const policy = policyOf(ledger, incident);
  if (dangerous) return 'There is news of danger.';
  if (outgrowsItsRule(policy, incident, changes, ledger.now))
    return 'The rule that closed it no longer fits.';
  if (changes.location && wasAtWrongPlace(policy, incident, changes.location))
    return 'Nobody was found, and it now has another location.';
  return undefined;
}
