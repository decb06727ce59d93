import { isFar, placeName, positionOf } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { matches } from '../../policy/conditions.ts';
import { causeOf } from '../../policy/guarantees/applying.ts';
import { disciplineOf } from '../../policy/organisation.ts';
import type { Guarantee, Policy } from '../../policy/policy.ts';
import type { Subject } from '../../policy/subject.ts';
import { isWanted, linksFor } from '../../policy/triage/links.ts';
import { othersInEvent } from '../incidents/event.ts';
import type { Incident } from '../incidents/incident.ts';
import { headline, policyOf, subjectOf } from '../incidents/standing.ts';
import { notify } from '../tasks/notices.ts';
import { allClearFacts, kindsOnScene } from './remembering.ts';

/** A unit that ended a call in one of these ways may have been at the wrong place. */
const FOUND_NOBODY = ['gone-on-arrival', 'no-report'];

/**
 * A call that has ended dealt with what was known then. After worse news, a danger that is back, or a move away from
 * where it was answered, it no longer stands for the help that the event needs, and the links open another.
 */
export function outdateEndedCalls(
  ledger: Ledger,
  incident: Incident,
  before: Incident,
  news: Guarantee[],
): void {
  const policy = policyOf(ledger, incident);
  const moved = placeName(incident.location) !== placeName(before.location);
  const isBack = allClearFacts(policy).some(
    (name) => before.facts[name] === true && incident.facts[name] !== true,
  );
  if (news.length === 0 && !moved && !isBack) return;

  const isOutdated = (call: Readonly<Incident>) =>
    news.some(({ needs }) => needs && matches(policy, needs, subjectOf(call))) ||
    (isBack && call.discipline === 'police') ||
    (moved &&
      (FOUND_NOBODY.includes(call.disposition ?? '') || isFar(call.location, positionOf(incident.location))));
  outdate(
    incident,
    othersInEvent(ledger, incident).filter((call) => call.status === 'closed' && isOutdated(call)),
  );
}

/** A visit to another place is no visit. A unit that is still on scene has most likely given the correction, unless it is far. */
export function outdateVisits(incident: Incident, before: Incident): void {
  const position = positionOf(incident.location);
  if (incident.assignments.length === 0 || placeName(incident.location) === placeName(before.location))
    return;
  if (isFar(before.location, position)) incident.attendedBy = [];
  else if (!position || !positionOf(before.location)) incident.attendedBy = kindsOnScene(incident);
}

/** The ambulance has been and gone, and now somebody says again that a person is hurt. It may be the same patient. */
export function askIfStillNeeded(ledger: Ledger, incident: Incident, told: Subject): void {
  const policy = policyOf(ledger, incident);
  const event = [incident, ...othersInEvent(ledger, incident)];
  for (const wanted of linksFor(policy, told)) {
    const serving = event.filter((call) => isWanted(policy, subjectOf(call), wanted));
    const hasEnded = serving.length > 0 && serving.every(({ status }) => status === 'closed');
    if (!hasEnded || disciplineOf(policy, wanted.agency) === 'police') continue;
    const text = `There is another report of what needs ${wanted.type}, and that call has ended. Ask ${wanted.agency} again unless it is dealt with: ${headline(incident)}.`;
    notify(ledger, { post: 'dispatcher', reason: 'worse', rule: wanted.rule, text, incident });
  }
}

/** A link rule that has only now come to apply, as for an Echo, is not met by a call that ended before it did. */
export function outdateForNewLinks(ledger: Ledger, incident: Incident, before: Incident): void {
  const ended = othersInEvent(ledger, incident).filter(({ status }) => status === 'closed');
  if (ended.length === 0) return;
  const policy = policyOf(ledger, incident);
  const earlier = linksFor(policy, subjectOf(before)).map(({ type }) => type);
  const agencies = linksFor(policy, subjectOf(incident)).flatMap(({ type, agency }) =>
    earlier.includes(type) ? [] : agency,
  );
  outdate(
    incident,
    ended.filter(({ agency }) => agencies.includes(agency)),
  );
}

function outdate(incident: Incident, calls: Readonly<Incident>[]): void {
  if (calls.length > 0)
    incident.outdated = [...new Set([...(incident.outdated ?? []), ...calls.map(({ id }) => id)])];
}

/** Each "no" that alone keeps a call's new type from the help that it is guaranteed: "nobody is hurt", said before the shot. */
export function overtakenAnswers(policy: Policy, retyped: Subject): string[] {
  const now = { ...retyped, former: undefined };
  const lacking = policy.guarantees.filter(
    (it) => it.needs && !causeOf(policy, it, now) && causeOf(policy, it, { ...now, facts: {} }),
  );
  return Object.keys(now.facts).filter((name) => {
    const { [name]: answer, ...facts } = now.facts;
    return answer === false && lacking.some((it) => causeOf(policy, it, { ...now, facts }));
  });
}
