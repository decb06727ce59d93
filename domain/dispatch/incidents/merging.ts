import { z } from 'zod';
import { placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { words } from '../../ledger/text.ts';
import { priorityRank } from '../../policy/organisation.ts';
import { code } from '../../policy/schema/values.ts';
import { command } from '../command.ts';
import { A_CALL } from '../targets.ts';
import { Units } from '../units/unit.ts';
import { dropCancellation } from './cancelling.ts';
import { change } from './changing.ts';
import { addComment, shareEarlierComments } from './comments.ts';
import { link, openLinkedCalls, tellPosts } from './consequences.ts';
import { finish } from './finishing.ts';
import { Incident, Incidents } from './incident.ts';
import { joinCall, leaveCall, reachStage, recomputeStatus } from './staffing.ts';
import { markActedOn, openIncident, policyOf, subjectOf } from './standing.ts';

export function requireMergeable(duplicate: { agency: string }, original: Incident, field: string): void {
  if (duplicate.agency !== original.agency) {
    const detail = `This call is for ${duplicate.agency} and ${original.number} is for ${original.agency}; each agency needs its own.`;
    throw new Refusal('conflict', detail, { field, rule: 'own-agency' });
  }
  if (original.status === 'referred') {
    throw new Refusal(
      'conflict',
      `${original.number} has been referred, so nobody would be sent to either call.`,
      { field, rule: 'merge-into-a-live-call' },
    );
  }
}

export function merge(ledger: Ledger, id: string, { into }: { into: string }): Incident {
  if (id === into) throw new Refusal('invalid', 'A call cannot be merged into itself.', { field: 'into' });
  const [duplicate, original] = [openIncident(ledger, id), openIncident(ledger, into)];
  requireMergeable(duplicate, original, 'into');
  absorb(ledger, duplicate, original);
  return original;
}

/** The original gains the duplicate's words, units, linked calls and whatever it knew that was worse. */
export function absorb(ledger: Ledger, duplicate: Incident, original: Incident): void {
  const { number, type, caller, narrative, location } = duplicate;
  const who = [caller?.name, caller?.phone].filter(Boolean).join(', ');
  addComment(
    ledger,
    original,
    `Another call, ${number} (${type} at ${placeName(location)})${who && ` from ${who}`}. ${narrative}`.trim(),
  );
  shareEarlierComments(ledger, duplicate, original);
  moveUnits(ledger, duplicate, original);
  for (const other of ledger.getAll(Incidents, duplicate.linked)) {
    if (other === original || other.status === 'closed') continue;
    link(ledger, original, other);
    markActedOn(original, `link:${other.type}`);
  }
  markActedOn(original, ...(duplicate.actedOn ?? []).filter((key) => key.startsWith('link:')));
  dropCancellation(ledger, original, `There has been another call about it, ${number}.`);
  duplicate.mergedInto = original.id;
  original.absorbed = [...(original.absorbed ?? []), duplicate.id].slice(-100);
  finish(ledger, duplicate, 'duplicate', `Merged into ${original.number}.`);

  const policy = policyOf(ledger, original);
  const rank = ({ agency, priority }: Incident) => priorityRank(policy, agency, priority);
  const adds = ([name, answer]: [string, unknown]) =>
    answer === true && policy.facts.some((fact) => fact.id === name);
  const joined = <T>(own: T[] = [], more: T[] = []) => [...own, ...more].slice(0, 10);
  change(
    ledger,
    original.id,
    {
      facts: Object.fromEntries(Object.entries(duplicate.facts).filter(adds)),
      ...(rank(duplicate) < rank(original) && { priority: duplicate.priority }),
      ...(duplicate.people && { people: joined(original.people, duplicate.people) }),
      ...(duplicate.vehicles && { vehicles: joined(original.vehicles, duplicate.vehicles) }),
      ...(caller?.phone && !original.caller?.phone && { caller }),
    },
    `${number} was merged into it.`,
  );
  // The duplicate's own type may call for a post or an ambulance that the original's does not.
  const reported = { ...subjectOf(duplicate), priority: original.priority, facts: original.facts };
  tellPosts(ledger, original, reported);
  openLinkedCalls(ledger, original, reported);
}

function moveUnits(ledger: Ledger, from: Incident, to: Incident): void {
  for (const unit of ledger.getAll(Units, from.units)) {
    const { status } = unit;
    leaveCall(ledger, from, unit, 'available', `moved to ${to.number}`);
    joinCall(ledger, to, unit);
    if (status === 'en-route' || status === 'on-scene') reachStage(ledger, to, unit, status);
  }
  recomputeStatus(ledger, to);
}

export const mergeCommand = command({
  name: 'merge',
  route: 'POST /v1/incidents/{id}/merge',
  summary: 'Merge a duplicate into another call, which is the answer',
  roles: ['dispatcher'],
  on: A_CALL,
  input: z.strictObject({ into: words(128) }),
  names: { into: A_CALL },
  shorthand: code.transform((into) => ({ into })),
  answer: Incident,
  events: [Events.incidentClosed, Events.incidentCommented],
  run: merge,
});
