import { z } from 'zod';
import { metresBetween } from '../../geography/distance.ts';
import { isFar, placeName, positionOf } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { words } from '../../ledger/text.ts';
import { matches } from '../../policy/conditions.ts';
import { guaranteesOn, isCallForHelp } from '../../policy/guarantees/applying.ts';
import type { Policy } from '../../policy/policy.ts';
import { code } from '../../policy/schema/values.ts';
import type { Decision, Subject } from '../../policy/subject.ts';
import { checkFacts } from '../../policy/triage/call.ts';
import { triageLinked } from '../../policy/triage/triage.ts';
import { command } from '../command.ts';
import { usualKinds } from '../recommendation/roster.ts';
import { askIfStillNeeded, outdateEndedCalls } from '../safety/outdating.ts';
import { startAfresh } from '../safety/remembering.ts';
import { readForDanger } from '../safety/warning-signs.ts';
import { A_CALL } from '../targets.ts';
import { dropCancellation } from './cancelling.ts';
import type { Changes } from './changes.ts';
import { addComment, shareEarlierComments } from './comments.ts';
import { editCall, editEvent, followPolicyForEvent, shareWithEvent } from './editing.ts';
import { tellPosts } from './entry-notices.ts';
import { openInEvent, othersInEvent, survivorOf } from './event.ts';
import { DUPLICATE, finish } from './finishing.ts';
import { Incident, Incidents } from './incident.ts';
import { link } from './linking.ts';
import { MERGED_FIELDS } from './merged-fields.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/** Callers hear shots and see smoke from some blocks away. */
const FURTHEST_DUPLICATE_METRES = 2_000;

/** Why two calls must each be answered, if they must. */
function reasonToKeepApart(
  ledger: Ledger,
  duplicate: Subject,
  policy: Policy,
  original: Incident,
): Decision | undefined {
  const [own, subject] = [policyOf(ledger, original), subjectOf(original)];
  const { number, agency, status, discipline } = original;
  const because = (rule: string, reason: string) => ({ rule, reason });
  if (duplicate.agency !== agency)
    return because(
      'own-agency',
      `This call is for ${duplicate.agency} and ${number} is for ${agency}; each agency needs its own.`,
    );
  if (status === 'referred')
    return because(
      'merge-into-a-live-call',
      `${number} has been referred, so nobody would be sent to either call.`,
    );
  if (
    isCallForHelp(policy, duplicate) &&
    !(isCallForHelp(own, subject) && !isFar(original.location, positionOf(duplicate.location)))
  )
    return because(
      'help-stands-alone',
      'A call for a unit in trouble is merged only into another at the same place.',
    );
  const [here, there] = [positionOf(original.location), positionOf(duplicate.location)];
  if (
    here &&
    there &&
    metresBetween(here, there) > FURTHEST_DUPLICATE_METRES &&
    guaranteesOn(policy, duplicate).length > 0
  )
    return because(
      'far-apart',
      `This call is more than ${FURTHEST_DUPLICATE_METRES / 1000} km from ${number}, so nobody would go to it. If it is one event, correct a location first.`,
    );
  if (
    discipline === 'fire' &&
    usualKinds(policy, duplicate).toSorted().join() !== usualKinds(own, subject).toSorted().join()
  )
    return because('other-units', `This call and ${number} need different kinds of unit.`);
  if (guaranteesOn(policy, duplicate).some(({ id }) => !own.guarantees.some((it) => it.id === id)))
    return because(
      'other-policy',
      `${number} began under a policy that would not protect this call. Merge it into this one instead.`,
    );
  return undefined;
}

/** The open call that a duplicate, under its own policy, can go into: the one named, or the one that has since taken its place. */
export function originalFor(
  ledger: Ledger,
  duplicate: Subject,
  policy: Policy,
  id: string,
  field: string,
): Incident {
  const original = openIncident(ledger, survivorOf(ledger, ledger.need(Incidents, id)).id);
  const apart = reasonToKeepApart(ledger, duplicate, policy, original);
  if (apart) throw new Refusal('conflict', apart.reason, { field, rule: apart.rule });
  return original;
}

export function merge(ledger: Ledger, id: string, { into }: { into: string }): Incident {
  const duplicate = openIncident(ledger, id);
  const original = originalFor(ledger, subjectOf(duplicate), policyOf(ledger, duplicate), into, 'into');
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
  finish(ledger, duplicate, DUPLICATE, `Merged into ${original.number}.`);

  const edited = editCall(ledger, original, changes, `${number} was merged into it.`);
  // All that the duplicate says is news, though the original may have said it too.
  const news = guaranteesOn(merging.policy, { ...subjectOf(duplicate), waived: [] });
  startAfresh(original, news);
  // A call of another type, for which nobody has been sent, may well have another patient.
  if (type !== edited.before.type && duplicate.linked.length === 0)
    outdateEndedCalls(ledger, original, original, news);
  shareWithEvent(ledger, original, changes, { ...edited, news });
}

/** Two calls that were opened for the same need, such as two ambulances for one patient. */
const areTwins = (policy: Policy, a: Incident, b: Incident) =>
  a.agency === b.agency &&
  b.status !== 'referred' &&
  !isCallForHelp(policy, subjectOf(a)) &&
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
  for (const call of loose) {
    if (call.status !== 'on-scene' && JSON.stringify(call.location) === JSON.stringify(duplicate.location))
      editCall(
        ledger,
        call,
        { location: original.location },
        `${duplicate.number} was merged into ${original.number}.`,
      );
  }
  foldInto(ledger, duplicate, original);

  followPolicyForEvent(ledger, original);
  askIfStillNeeded(ledger, original, subjectOf(duplicate));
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
  const carried = ['former', 'type', 'facts', 'priority', 'people', 'vehicles', 'caller'] as const;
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
