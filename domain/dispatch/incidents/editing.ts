import { hasMoved, placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { cut } from '../../ledger/text.ts';
import { callTypeOf } from '../../policy/call-types.ts';
import { factsReadBy } from '../../policy/conditions.ts';
import { causeOf, guaranteesOn, isCallForHelp, isNewsFor } from '../../policy/guarantees/applying.ts';
import type { Guarantee, Policy } from '../../policy/policy.ts';
import type { Facts, FactValue } from '../../policy/subject.ts';
import { answerTo, checkFacts } from '../../policy/triage/call.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { startHandover } from '../lifecycles/handover.ts';
import {
  outdateEndedCalls,
  outdateForNewLinks,
  outdateVisits,
  overtakenAnswers,
} from '../safety/outdating.ts';
import { allClearFacts, startAfresh } from '../safety/remembering.ts';
import { lookForHazards, readForDanger, wordsOn } from '../safety/warning-signs.ts';
import { isSupervisor } from './authority.ts';
import { markBoloMatches } from './bolo-matches.ts';
import type { Changes } from './changes.ts';
import { MAX_COMMENT, share, tellLinkedCalls } from './comments.ts';
import { followPolicy } from './consequences.ts';
import { describePerson, describeVehicle } from './descriptions.ts';
import { openInEvent } from './event.ts';
import type { Incident } from './incident.ts';
import { link } from './linking.ts';
import { fileMentions, termsOf } from './mentions.ts';
import { note, standingFacts } from './note.ts';
import { requeue } from './requeueing.ts';
import { retriage } from './retriage.ts';
import { headline, policyOf, subjectOf } from './standing.ts';

const LOGGED = [
  'agency',
  'type',
  'priority',
  'location',
  'facts',
  'caller',
  'narrative',
  'people',
  'vehicles',
  'further',
] as const;

function describe(field: (typeof LOGGED)[number], before: Incident, now: Incident): string {
  switch (field) {
    case 'agency':
    case 'type':
    case 'priority':
      return `The ${field} is now ${now[field]}, from ${before[field]}.`;
    case 'location':
      return `The location is now ${placeName(now.location)}, from ${placeName(before.location)}.`;
    case 'facts': {
      const names = Object.keys({ ...before.facts, ...now.facts }).filter(
        (name) => before.facts[name] !== now.facts[name],
      );
      const answer = (value: unknown) =>
        typeof value === 'boolean' ? (value ? 'yes' : 'no') : (value ?? 'unanswered');
      return `${names.map((name) => `${name}: ${answer(now.facts[name])}`).join(', ')}.`;
    }
    case 'further':
      return now.further ? 'Further to follow.' : 'No further information.';
    default:
      return `The ${field} changed.`;
  }
}

export const newAnswers = (was: Facts, now: Facts): Facts =>
  Object.fromEntries(Object.entries(now).filter(([name, answer]) => was[name] !== answer));

export const withdrawn = (names: string[]) => Object.fromEntries(names.map((name) => [name, null]));

/** What an edit found, for the rest of the event. */
interface Edited {
  before: Incident;
  changed: string[];
  /** The guarantees that it brought on afresh. */
  news: Guarantee[];
}

function applyAnswers(
  policy: Policy,
  incident: Incident,
  before: Incident,
  { type, facts }: Changes,
): Guarantee[] {
  const moved = hasMoved(before.location, incident.location);
  const ofPlace = [
    ...policy.facts.flatMap(({ id, ofLocation }) => (ofLocation ? id : [])),
    ...allClearFacts(policy),
  ];
  const isSeen = incident.status === 'on-scene' && Object.values(facts ?? {}).includes(true);
  const lapsed = [
    ...(moved ? ofPlace : []),
    ...policy.facts.flatMap(({ id, ofCaller }) => (ofCaller && isSeen ? id : [])),
  ];
  incident.facts = checkFacts(policy, { ...incident.facts, ...withdrawn(lapsed), ...facts });

  const code = type ? callTypeOf(policy, type).code : incident.type;
  const overtaken =
    code === before.type ? [] : overtakenAnswers(policy, { ...subjectOf(incident), type: code });
  incident.facts = checkFacts(policy, { ...incident.facts, ...withdrawn(overtaken), ...facts });

  const told = { ...subjectOf(incident), type: code };
  const report = { answers: newAnswers(before.facts, incident.facts), retyped: told.type !== before.type };
  const news = policy.guarantees.filter((guarantee) => isNewsFor(policy, guarantee, told, report));
  // To be told again of a weapon, after the all clear, is to be told that it is back.
  const renewed = policy.guarantees.filter(
    (it) => factsReadBy(policy, it.when).some((name) => facts?.[name] === true) && causeOf(policy, it, told),
  );
  const outdated = allClearFacts(policy, [...news, ...renewed]);
  incident.facts = checkFacts(policy, { ...incident.facts, ...withdrawn(outdated), ...facts });
  return news;
}

function logEdit(
  ledger: Ledger,
  incident: Incident,
  before: Incident,
  changed: (typeof LOGGED)[number][],
  why = '',
): void {
  note(ledger, incident, {
    event: Events.incidentChanged,
    text: `${changed.map((field) => describe(field, before, incident)).join(' ')}${why && ` Reason: ${why}`}`,
    facts: { ...standingFacts(incident), changed: changed.join(',') },
    details: Object.fromEntries(
      changed.map((field) => [field, { from: before[field], to: incident[field] }]),
    ),
  });
  if (before.agency === incident.agency) return;
  // The agency that had it must hear too, or its consoles would go on showing the call.
  note(ledger, before, {
    event: Events.incidentMoved,
    text: `Moved to ${incident.agency}.`,
    facts: { to: incident.agency },
  });
}

/** Edits one call and triages it again. `cause` explains an edit that follows from another; unlike a reason, it lets nothing be lowered. */
export function editCall(ledger: Ledger, incident: Incident, changes: Changes, cause?: string): Edited {
  const before = structuredClone(incident);
  const policy = policyOf(ledger, incident);
  const { type, priority, facts, caller, reason, ...replaced } = changes;
  Object.assign(incident, replaced);
  if (caller) incident.caller = { ...incident.caller, ...caller };
  const news = applyAnswers(policy, incident, before, changes);
  startAfresh(incident, news);
  outdateVisits(incident, before);
  outdateEndedCalls(ledger, incident, before, news);

  const logged = ledger.logged.length;
  const triaged =
    (type ?? priority ?? facts ?? changes.location) && retriage(ledger, incident, subjectOf(before), changes);
  const changed = LOGGED.filter((field) => JSON.stringify(before[field]) !== JSON.stringify(incident[field]));
  const corrected = ledger.logged
    .slice(logged)
    .some(({ entry }) => entry.type === Events.incidentCorrected.type);
  if (changed.length === 0 && !corrected) {
    for (const field of Object.keys(incident)) Reflect.set(incident, field, Reflect.get(before, field));
    return { before, changed, news: [] };
  }

  if (changed.length > 0) logEdit(ledger, incident, before, changed, reason ?? cause);
  outdateForNewLinks(ledger, incident, before);
  fileMentions(ledger, incident, termsOf(before));
  markBoloMatches(ledger, incident);
  if (triaged) requeue(ledger, incident, subjectOf(before), triaged, news.length > 0);
  startHandover(ledger, incident, before.agency);
  if (triaged) followLifecycle(ledger, incident);
  if (changed.includes('location') || changed.includes('agency')) lookForHazards(ledger, incident);
  return { before, changed: corrected ? [...changed, 'former'] : changed, news };
}

/** Gives the rest of an event what one call has learnt: its answers, and a place or narrative that they had from it. */
export function shareWithEvent(ledger: Ledger, incident: Incident, given: Changes, edited?: Edited): void {
  const { before = incident, news = [] } = edited ?? {};
  const named = Object.keys({ ...newAnswers(incident.facts, before.facts), ...given.facts });
  // A unit in trouble can move away from the call that it was on.
  const forHelp = isCallForHelp(policyOf(ledger, incident), subjectOf(incident));
  for (const other of openInEvent(ledger, incident)) {
    const policy = policyOf(ledger, other);
    const outdated = allClearFacts(policy, news).filter((name) => !given.facts?.[name]);
    const answers = policy.facts.flatMap((fact): [string, FactValue | null][] => {
      const answer = incident.facts[fact.id];
      const usable = answer === undefined ? null : answerTo(fact, answer);
      const isShared =
        named.includes(fact.id) ||
        outdated.includes(fact.id) ||
        (usable !== null && !(fact.id in other.facts));
      return isShared && usable !== undefined ? [[fact.id, usable]] : [];
    });
    const follows = (field: 'location' | 'narrative') =>
      JSON.stringify(incident[field]) !== JSON.stringify(before[field]) &&
      JSON.stringify(other[field]) === JSON.stringify(before[field]);
    startAfresh(other, news);
    const { changed } = editCall(
      ledger,
      other,
      {
        ...(answers.length > 0 && { facts: Object.fromEntries(answers) }),
        ...(follows('location') &&
          (!forHelp || other.origin?.incidentId === incident.id) && { location: incident.location }),
        ...(follows('narrative') && { narrative: incident.narrative }),
        ...(given.facts && isSupervisor(ledger) && { reason: given.reason }),
      },
      `It was changed on ${incident.number}.`,
    );
    if (changed.length === 0 && news.length > 0)
      share(ledger, incident, other, `It is now ${headline(incident)}.`);
  }
}

/** The call that had the news goes first, so that the event's notices are on it. */
export function followPolicyForEvent(ledger: Ledger, incident: Incident): void {
  for (const call of [incident, ...openInEvent(ledger, incident)])
    if (call.status !== 'closed') followPolicy(ledger, call);
}

export function editEvent(ledger: Ledger, incident: Incident, changes: Changes, cause?: string): void {
  const edited = editCall(ledger, incident, changes, cause);
  const { before, changed } = edited;
  if (changed.length === 0 && !cause) return;
  shareWithEvent(ledger, incident, changes, edited);

  // The crew on a linked call must hear of these as surely as of a comment.
  const said = [
    changed.includes('facts') && describe('facts', before, incident),
    changed.includes('narrative') && incident.narrative,
    changed.includes('people') &&
      incident.people?.map((it) => `${it.involvement}: ${describePerson(it)}.`).join(' '),
    changed.includes('vehicles') &&
      incident.vehicles?.map((it) => `Vehicle: ${describeVehicle(it)}.`).join(' '),
  ].filter(Boolean);
  if (said.length > 0) tellLinkedCalls(ledger, incident, cut(said.join('\n'), MAX_COMMENT));
  followPolicyForEvent(ledger, incident);
  if (changed.includes('narrative') || changed.includes('people'))
    readForDanger(ledger, incident, wordsOn(incident));
}

/** Links a new call to an event under way, for which all that it says is news. */
export function joinEvent(ledger: Ledger, incident: Incident, related: Incident): void {
  link(ledger, incident, related);
  const news = guaranteesOn(policyOf(ledger, incident), subjectOf(incident));
  const yes = Object.entries(incident.facts).filter(([, answer]) => answer === true);
  shareWithEvent(
    ledger,
    incident,
    { facts: Object.fromEntries(yes) },
    { before: incident, changed: [], news },
  );
}
