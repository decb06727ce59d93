import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { matches } from '../../policy/conditions.ts';
import { agencyOf, disciplineOf, priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Link } from '../../policy/triage/links.ts';
import { isWanted, linksFor } from '../../policy/triage/links.ts';
import type { Triage } from '../../policy/triage/triage.ts';
import { triageLinked } from '../../policy/triage/triage.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { startHandover } from '../lifecycles/handover.ts';
import { mayHandOver, refer } from '../referrals/referral.ts';
import { breachesOf, judged } from '../safety/judging.ts';
import { addDangerWords, lookForHazards } from '../safety/warning-signs.ts';
import { shareEarlierComments } from './comments.ts';
import { tellPosts } from './entry-notices.ts';
import { MAX_LINKED, othersInEvent } from './event.ts';
import { fileIncident } from './filing.ts';
import { endHold } from './holding.ts';
import { type Incident, Incidents } from './incident.ts';
import { note, standingFacts } from './note.ts';
import { addDecisions, hasActedOn, headline, markActedOn, policyOf, restate, subjectOf } from './standing.ts';

/** Any police call is as good as another to an agency that wants the police. */
const serves = (policy: Policy, call: Readonly<Incident>, wanted: Link, asker: Incident) =>
  isWanted(policy, subjectOf(call), wanted) ||
  (!wanted.coveredBy &&
    call.discipline === 'police' &&
    asker.discipline !== 'police' &&
    disciplineOf(policy, wanted.agency) === 'police');

/** A call that has ended or been handed over still serves, unless there is news for it or a guarantee is left wanting. */
function hasServedAlready(
  ledger: Ledger,
  incident: Incident,
  ended: Readonly<Incident>[],
  wanted: Link,
): boolean {
  const policy = policyOf(ledger, incident);
  const yes = wanted.reads.filter((name) => incident.facts[name] === true);
  if (!ended.some(({ facts }) => yes.every((name) => facts[name] === true))) return false;
  const fresh = { ...subjectOf(incident), agency: wanted.agency, type: wanted.type };
  return !breachesOf(ledger, incident).some(
    ({ guarantee }) => guarantee.needs && matches(policy, guarantee.needs, fresh),
  );
}

/** Once for each priority, so that a supervisor's lowering stands. */
function raiseTo(ledger: Ledger, id: string, { priority, reason }: Link, cause: Incident): void {
  const call = ledger.peek(Incidents, id);
  const policy = policyOf(ledger, cause);
  if (!call || !priority || hasActedOn(call, `urgency:${priority}`)) return;
  if (!agencyOf(policy, call.agency).priorities.includes(priority)) return;
  if (priorityRank(policy, call.agency, priority) >= priorityRank(policy, call.agency, call.priority)) return;
  const incident = ledger.need(Incidents, id);
  markActedOn(incident, `urgency:${priority}`);
  const text = `The priority is now ${priority}, from ${incident.priority}, as for ${cause.number}. ${reason}`;
  incident.priority = priority;
  restate(policy, incident);
  note(ledger, incident, {
    event: Events.incidentChanged,
    text,
    facts: { ...standingFacts(incident), changed: 'priority' },
  });
  if (incident.hold) endHold(ledger, incident, 'The call is more urgent than when its hold was authorised.');
  tellPosts(ledger, incident);
  followLifecycle(ledger, incident);
}

/** Opens each call that the rules want beside this one and its event lacks, and keeps those that it has as urgent. */
export function openLinkedCalls(ledger: Ledger, incident: Incident): void {
  const policy = policyOf(ledger, incident);
  const fresh: Incident[] = [];
  for (const wanted of linksFor(policy, subjectOf(incident))) {
    const others = othersInEvent(ledger, incident);
    const serving = others.filter((call) => serves(policy, call, wanted, incident));
    const live = serving.find((call) => judged(call).state === 'live');
    if (live) raiseTo(ledger, live.id, wanted, incident);
    const outdated = [incident, ...others].flatMap((call) => call.outdated ?? []);
    const ended = serving.filter(({ id }) => !outdated.includes(id));
    if (live || hasServedAlready(ledger, incident, ended, wanted)) continue;
    // Past the limit the call that was opened is not among the event's, and must not be opened again.
    if (others.length >= MAX_LINKED && hasActedOn(incident, `link:${wanted.type}`)) continue;

    markActedOn(incident, `link:${wanted.type}`);
    addDecisions(incident, [wanted]);
    const triaged = triageLinked(policy, { ...wanted, facts: incident.facts, location: incident.location });
    const opened = openBeside(ledger, incident, triaged, 'triage');
    addDecisions(opened, [wanted]);
    fresh.push(opened);
  }
  // Afterwards, so that what this call asks for is linked to it directly.
  for (const opened of fresh) openLinkedCalls(ledger, opened);
}

export function requireRoomToLink(incident: Incident): void {
  if (incident.linked.length < MAX_LINKED) return;
  const detail = `Incident ${incident.number} already has ${MAX_LINKED} linked calls, which is the limit.`;
  throw new Refusal('conflict', detail, { rule: 'links-on-a-call' });
}

export function link(ledger: Ledger, a: Incident, b: Incident): void {
  for (const [incident, other] of [
    [a, b],
    [b, a],
  ] as const) {
    if (incident.linked.includes(other.id) || incident.linked.length >= MAX_LINKED) continue;
    incident.linked.push(other.id);
    addDangerWords(incident, other.dangerWords);
    note(ledger, incident, {
      event: Events.incidentLinked,
      text: `Linked to ${other.agency} ${headline(other)}.`,
      facts: { to: other.id },
    });
  }
}

export function openBeside(
  ledger: Ledger,
  parent: Incident,
  triaged: Triage,
  why: 'triage' | 'assist',
): Incident {
  const { location, caller, narrative, policyVersion } = parent;
  const origin = { incidentId: parent.id, why };
  const opened = fileIncident(ledger, triaged, { location, caller, narrative, policyVersion, origin });
  markActedOn(opened, `urgency:${opened.priority}`);
  link(ledger, parent, opened);
  shareEarlierComments(ledger, parent, opened);
  if (triaged.referral && mayHandOver(ledger, opened, triaged.referral))
    refer(ledger, opened, triaged.referral);
  startHandover(ledger, opened, parent.agency);
  lookForHazards(ledger, opened);
  tellPosts(ledger, opened);
  followLifecycle(ledger, opened);
  return opened;
}
