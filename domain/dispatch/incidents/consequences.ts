import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { priorityRank } from '../../policy/organisation.ts';
import { type Link, linksFor } from '../../policy/triage/links.ts';
import { isNoticeKey, noticesFor } from '../../policy/triage/notices.ts';
import { type Triage, triageLinked } from '../../policy/triage/triage.ts';
import { anyUnitFree } from '../recommendation/roster.ts';
import { refer } from '../referrals/referral.ts';
import { notify } from '../tasks/notices.ts';
import { issueAutomaticBolo } from './bolo-matches.ts';
import { shareEarlierComments } from './comments.ts';
import { fileIncident } from './filing.ts';
import { finish } from './finishing.ts';
import { watchHolding } from './holding.ts';
import { type Incident, Incidents } from './incident.ts';
import { note } from './note.ts';
import { dependableUnits } from './recommending.ts';
import { addDecisions, hasActedOn, headline, markActedOn, policyOf, subjectOf } from './standing.ts';

/** A comment is written to all of them in one transaction. Help that a rule calls for is opened even so, linked one way. */
const MAX_LINKED = 20;

/** Does whatever the policy asks for a call as it now stands and has not been done: at entry, and after each change. */
export function followPolicy(ledger: Ledger, incident: Incident): void {
  tellPosts(ledger, incident);
  openLinkedCalls(ledger, incident);
  if (!incident.origin) issueAutomaticBolo(ledger, incident);
  watchHolding(ledger, incident);
}

/** Nobody is sent to an advised call, but a weapon on it is still told and an injury still gets an ambulance. */
export function closeAsAdvised(
  ledger: Ledger,
  incident: Incident,
  advised: NonNullable<Triage['advised']>,
): void {
  issueAutomaticBolo(ledger, incident);
  finish(ledger, incident, advised.disposition, advised.reason);
  tellPosts(ledger, incident);
  openLinkedCalls(ledger, incident);
}

/** `subject` is the call that the rules are asked about: this one, or a duplicate that was merged into it. */
export function tellPosts(ledger: Ledger, incident: Incident, subject = subjectOf(incident)): void {
  const policy = policyOf(ledger, incident);
  for (const { post, reason, rule, says, keys } of noticesFor(policy, subject, incident.actedOn)) {
    if (
      reason === 'no-units' &&
      (incident.status !== 'pending' || anyUnitFree(policy, subject, dependableUnits(ledger)))
    )
      continue;
    markActedOn(incident, ...keys);
    notify(ledger, { post, reason, rule, text: `${headline(incident)}. ${says}`, incident });
  }
}

export function openLinkedCalls(ledger: Ledger, incident: Incident, subject = subjectOf(incident)): void {
  const policy = policyOf(ledger, incident);
  for (const link of linksFor(policy, subject)) {
    if (hasActedOn(incident, `link:${link.type}`) || isCovered(ledger, incident, link)) continue;
    markActedOn(incident, `link:${link.type}`);
    addDecisions(incident, [link]);
    const triaged = triageLinked(policy, { ...link, facts: incident.facts, location: incident.location });
    addDecisions(openBeside(ledger, incident, triaged, 'triage'), [link]);
  }
}

/**
 * A call that was opened for another opens none for an agency that already has the event: on a call that
 * knew the cause, or on an open one that is as urgent as the new one would be.
 */
function isCovered(ledger: Ledger, incident: Incident, link: Link): boolean {
  if (!incident.origin) return false;
  const policy = policyOf(ledger, incident);
  const parent = ledger.get(Incidents, incident.origin.incidentId);
  const knew = ({ facts }: Incident) =>
    linksFor(policy, { ...subjectOf(incident), facts }).some(({ rule }) => rule === link.rule) &&
    !linksFor(policy, { ...subjectOf(incident), facts: {} }).some(({ rule }) => rule === link.rule);
  const rank = (priority: string) => priorityRank(policy, link.agency, priority);
  const asUrgent = ({ status, priority }: Incident) =>
    status !== 'closed' && rank(priority) <= rank(link.priority ?? priority);
  return ledger
    .getAll(Incidents, [...new Set([...incident.linked, ...(parent?.linked ?? [])])])
    .some((other) => other.agency === link.agency && (asUrgent(other) || knew(other)));
}

export function requireRoomToLink(incident: Incident): void {
  if (incident.linked.length < MAX_LINKED) return;
  throw new Refusal(
    'conflict',
    `Incident ${incident.number} already has ${MAX_LINKED} linked calls, which is the limit.`,
    { rule: 'links-on-a-call' },
  );
}

export function link(ledger: Ledger, a: Incident, b: Incident): void {
  for (const [incident, other] of [
    [a, b],
    [b, a],
  ] as const) {
    if (incident.linked.includes(other.id) || incident.linked.length >= MAX_LINKED) continue;
    incident.linked.push(other.id);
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
  const opened = fileIncident(ledger, triaged, {
    location,
    caller,
    narrative,
    policyVersion,
    origin: { incidentId: parent.id, why },
  });
  link(ledger, parent, opened);
  shareEarlierComments(ledger, parent, opened);
  if (triaged.referral) refer(ledger, opened, triaged.referral);
  // The ambulance that goes with a call does not tell the same posts the same things again.
  if (opened.discipline === 'fire') opened.actedOn = parent.actedOn?.filter(isNoticeKey);
  tellPosts(ledger, opened);
  watchHolding(ledger, opened);
  return opened;
}
