import { z } from 'zod';
import { placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { words } from '../../ledger/text.ts';
import { matches } from '../../policy/conditions.ts';
import { guaranteesOn } from '../../policy/guarantees/applying.ts';
import type { Policy } from '../../policy/policy.ts';
import { code } from '../../policy/schema/values.ts';
import { checkFacts } from '../../policy/triage/call.ts';
import { triageLinked } from '../../policy/triage/triage.ts';
import { command } from '../command.ts';
import { startAfresh } from '../safety/remembering.ts';
import { readForDanger } from '../safety/warning-signs.ts';
import { A_CALL } from '../targets.ts';
import { dropCancellation } from './cancelling.ts';
import type { Changes } from './changes.ts';
import { addComment, shareEarlierComments } from './comments.ts';
import { editCall, editEvent, followPolicyForEvent, shareWithEvent } from './editing.ts';
import { tellPosts } from './entry-notices.ts';
import { openInEvent, othersInEvent, survivorOf } from './event.ts';
import { finish } from './finishing.ts';
import { Incident, Incidents } from './incident.ts';
import { link } from './linking.ts';
import { MERGED_FIELDS } from './merged-fields.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/** The open call that a duplicate can go into: the one named, or the one that has since taken its place. */
export function originalFor(
  ledger: Ledger,
  duplicate: { agency: string },
  id: string,
  field: string,
): Incident {
  const original = openIncident(ledger, survivorOf(ledger, ledger.need(Incidents, id)).id);
  if (duplicate.agency !== original.agency) {
    const detail = `This call is for ${duplicate.agency} and ${original.number} is for ${original.agency}; each agency needs its own.`;
    throw new Refusal('conflict', detail, { field, rule: 'own-agency' });
  }
  if (original.status !== 'referred') return original;
  const detail = `${original.number} has been referred, so nobody would be sent to either call.`;
  throw new Refusal('conflict', detail, { field, rule: 'merge-into-a-live-call' });
}

export function merge(ledger: Ledger, id: string, { into }: { into: string }): Incident {
  const duplicate = openIncident(ledger, id);
  const original = originalFor(ledger, duplicate, into, 'into');
  if (original === duplicate)
    throw new Refusal('invalid', 'A call cannot be merged into itself.', { field: 'into' });
  absorb(ledger, duplicate, original);
  return original;
}

/** Closes one call into another of its agency. The policy is not followed yet. */
function foldInto(ledger: Ledger, duplicate: Incident, original: Incident): void {
  const { number, type, caller, narrative, location } = duplicate;
  const who = [caller?.name, caller?.phone].filter(Boolean).join(', ');
  addComment(
    ledger,
    original,
    `Another call, ${number} (${type} at ${placeName(location)})${who && ` from ${who}`}. ${narrative}`.trim(),
  );
  shareEarlierComments(ledger, duplicate, original);
  dropCancellation(ledger, original, `There has been another call about it, ${number}.`);

  const merging = { ledger, policy: policyOf(ledger, original), duplicate, original };
  const changes: Changes = {};
  for (const carry of Object.values(MERGED_FIELDS))
    if (typeof carry === 'function') Object.assign(changes, carry(merging));
  duplicate.mergedInto = original.id;
  finish(ledger, duplicate, 'duplicate', `Merged into ${original.number}.`);

  const edited = editCall(ledger, original, changes, `${number} was merged into it.`);
  // All that the duplicate says is news, though the original may have said it too.
  const news = guaranteesOn(merging.policy, { ...subjectOf(duplicate), waived: [] });
  startAfresh(original, news);
  shareWithEvent(ledger, original, changes, { ...edited, news });
}

/** Two calls that were opened for the same need, such as two ambulances for one patient. */
const areTwins = (policy: Policy, a: Incident, b: Incident) =>
  a.agency === b.agency &&
  b.status !== 'referred' &&
  (a.entered.type === b.entered.type ||
    a.type === b.type ||
    a.discipline === 'police' ||
    policy.links.some(
      ({ coveredBy }) => coveredBy && [a, b].every((it) => matches(policy, coveredBy, subjectOf(it))),
    ));

/** Makes two events one: the duplicate goes into the original, and each call beside it into its twin, or is linked. */
export function absorb(ledger: Ledger, duplicate: Incident, original: Incident): void {
  const policy = policyOf(ledger, original);
  const ours = openInEvent(ledger, original).filter((call) => call !== duplicate);
  const theirs = openInEvent(ledger, duplicate).filter((call) => call !== original);
  const ended = othersInEvent(ledger, duplicate).filter(({ status }) => status === 'closed');
  const loose: Incident[] = [];

  for (const call of theirs.filter((it) => !ours.includes(it))) {
    const twin = ours.find((it) => !theirs.includes(it) && areTwins(policy, call, it));
    if (twin) {
      // Its own event must not hear of it, since all of that is about to be merged too.
      const { linked } = call;
      call.linked = [];
      foldInto(ledger, call, twin);
      call.linked = linked;
    } else loose.push(call);
  }
  // An ambulance that has been and gone is not called again, and what the duplicate was linked to stays in the event.
  const shared = theirs.filter((it) => ours.includes(it));
  for (const call of [...loose, ...shared]) link(ledger, original, call);
  for (const { id } of ended) link(ledger, original, ledger.need(Incidents, id));
  foldInto(ledger, duplicate, original);

  followPolicyForEvent(ledger, original);
  // The duplicate's own type may call for a post that the original's does not.
  tellPosts(ledger, original, {
    ...subjectOf(duplicate),
    priority: original.priority,
    facts: original.facts,
  });
}

/** Takes what is entered on a duplicate after it was merged, as if it had been entered before. */
export function addFromDuplicate(
  ledger: Ledger,
  original: Incident,
  duplicate: Incident,
  given: Changes,
): Incident {
  const { type, priority, facts, narrative, location, caller, people, vehicles } = given;
  const policy = policyOf(ledger, original);
  const told = {
    ...duplicate,
    facts: checkFacts(policy, facts),
    people,
    vehicles,
    caller: caller ?? duplicate.caller,
  };
  if (type ?? priority) {
    const triaged = triageLinked(policy, {
      agency: original.agency,
      type: type ?? duplicate.type,
      priority,
      facts: told.facts,
    });
    Object.assign(told, { type: triaged.type, priority: triaged.priority });
  }
  const said = [
    type && `The type is ${told.type}.`,
    location && `The location is ${placeName(location)}.`,
    narrative,
  ];
  addComment(ledger, original, `More from ${duplicate.number}. ${said.filter(Boolean).join(' ')}`.trim());

  const merging = { ledger, policy, duplicate: told, original };
  const carried = ['former', 'facts', 'priority', 'people', 'vehicles', 'caller'] as const;
  const changes = Object.assign({}, ...carried.map((field) => MERGED_FIELDS[field](merging)));
  editEvent(ledger, original, changes, `It was entered on ${duplicate.number}.`);
  readForDanger(ledger, original, narrative ?? '');
  return original;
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
  informs: () => true,
  run: merge,
});
