import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { dangerWordsIn } from '../../policy/danger-words.ts';
import { guaranteesOn } from '../../policy/guarantees/applying.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { policyIn } from '../../policy/policy-version.ts';
import type { Decision } from '../../policy/subject.ts';
import { type Hazard, Hazards, stands } from '../hazards/hazard.ts';
import { openInEvent, subjectInEvent } from '../incidents/event.ts';
import { openAgain, wasClosedByRule } from '../incidents/finishing.ts';
import { type Incident, Incidents, isOnBoard } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { findNear } from '../incidents/premises.ts';
import { headline, policyOf } from '../incidents/standing.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { returnToQueue } from '../referrals/referral.ts';
import { notify } from '../tasks/notices.ts';
import { allClearFacts } from './remembering.ts';

const DANGER_MARK = 'Danger words';
const MAX_WORDS = 12;
const HAZARD_SHOWN = 200;
const MAX_HAZARDS = 10;
const MAX_CALLS_WARNED = 10;

const openEventOf = (ledger: Ledger, incident: Incident) => [incident, ...openInEvent(ledger, incident)];

/** The police at their top priority expect the worst, and a notice would only add to the noise. Anyone else must hear. */
function mustHear(ledger: Ledger, call: Incident): boolean {
  const policy = policyOf(ledger, call);
  if (call.discipline === 'police') return priorityRank(policy, call.agency, call.priority) > 0;
  return !guaranteesOn(policy, subjectInEvent(ledger, call)).some(({ until }) => until);
}

/** Puts words on a call, and answers those that it lacked. */
export function addDangerWords(incident: Incident, words: readonly string[] = []): string[] {
  const fresh = words.filter((word) => !incident.dangerWords?.includes(word));
  if (fresh.length === 0) return [];
  incident.dangerWords = [...(incident.dangerWords ?? []), ...fresh].slice(-MAX_WORDS);
  incident.marks = [...new Set([...(incident.marks ?? []), DANGER_MARK])];
  return fresh;
}

/** Words never answer a question. They warn the event's units, and have a dispatcher read the call. */
export function readForDanger(
  ledger: Ledger,
  incident: Incident,
  text: string,
  from: 'desk' | 'ticket' = 'desk',
): void {
  const policy = from === 'ticket' ? policyIn(ledger) : policyOf(ledger, incident);
  const words = dangerWordsIn(policy, text, from === 'desk');
  if (words.length === 0) return;
  if (wasClosedByRule(policyOf(ledger, incident), incident)) {
    openAgain(ledger, incident, 'It now has words of danger.');
    followLifecycle(ledger, incident);
  }
  const event = openEventOf(ledger, incident);
  const warned = event.filter((call) => addDangerWords(call, words).length > 0);
  for (const call of warned)
    if (call.status === 'referred' && call.referral?.channel !== call.transferredTo)
      returnToQueue(ledger, call, 'It now has words of danger.');
  // Words that a call had already are news again to a crew that has since been let in.
  const letIn = (call: Incident) =>
    call.discipline !== 'police' && allClearFacts(policy).some((name) => call.facts[name] === true);
  // Nobody is watching a closed call. A unit that writes on one is making its report.
  const isUnwatched = incident.status === 'closed' && ledger.actor.role !== 'responder' && !incident.catchUp;
  const told =
    from === 'ticket' || isUnwatched
      ? incident
      : event.find((call) => (warned.includes(call) || letIn(call)) && mustHear(ledger, call));
  if (!told) return;
  const said = words.map((word) => `"${word}"`).join(', ');
  notify(ledger, {
    post: 'dispatcher',
    reason: 'danger-words',
    rule: from === 'ticket' ? policy.tickets.id : 'danger-words',
    text: `${from === 'ticket' ? 'A 311 ticket' : 'A call'} says ${said}. Read it now: ${headline(told)}.`,
    incident: told,
  });
}

/**
 * By its kind or by its words. A hazard is a fact about the place, so it goes by the active policy.
 * A warning cannot wait for an approval, so a proposed one counts, after those that are approved.
 */
function dangerous(ledger: Ledger, hazards: Hazard[]): NonNullable<Incident['hazards']> {
  const policy = policyIn(ledger);
  const kindOf = ({ kind }: Hazard) => policy.hazards.kinds.find(({ id }) => id === kind);
  return hazards
    .filter((it) => stands(it) && (kindOf(it)?.danger || dangerWordsIn(policy, it.text, true).length > 0))
    .sort((a, b) => Number(a.status === 'proposed') - Number(b.status === 'proposed'))
    .slice(0, MAX_HAZARDS)
    .map(({ id, text, status }) => ({
      id,
      text: [...text].slice(0, HAZARD_SHOWN).join(''),
      ...(status === 'proposed' && { unapproved: true }),
    }));
}

export function dangerousHazardsAt(ledger: Ledger, location: Incident['location']) {
  const near = findNear(ledger, Hazards, location, {
    metres: policyIn(ledger).hazards.radiusMeters,
    limit: 200,
  });
  return dangerous(
    ledger,
    near.map(({ record }) => record),
  );
}

/** Puts hazards on a call. Whoever sends unarmed units to it, or has any unit going, is told of new ones. */
function warnOfHazards(ledger: Ledger, incident: Incident, hazards: NonNullable<Incident['hazards']>): void {
  const fresh = hazards.filter(({ id }) => !incident.hazards?.some((known) => known.id === id));
  incident.hazards = hazards.length > 0 ? hazards : undefined;
  if (fresh.length === 0 || (incident.discipline === 'police' && incident.units.length === 0)) return;
  // A notice can be paged, so it says that there is a hazard and not what.
  const text = `There is a dangerous hazard at this place. Warn the units: ${headline(incident)}.`;
  notify(ledger, { post: 'dispatcher', reason: 'hazard', rule: policyIn(ledger).hazards.id, text, incident });
}

export function addHazards(ledger: Ledger, incident: Incident, added: Incident['hazards'] = []): void {
  // Those added lead, and replace what the call had of them.
  const all = new Map([...added, ...(incident.hazards ?? []), ...added].map((it) => [it.id, it]));
  warnOfHazards(ledger, incident, [...all.values()].slice(0, MAX_HAZARDS));
}

/** For a call that is new, or has another place or agency. A waiting police call is spared the reads; its recommendation makes them. */
export function lookForHazards(ledger: Ledger, incident: Incident): void {
  const needed = incident.discipline !== 'police' || incident.units.length > 0;
  warnOfHazards(
    ledger,
    incident,
    needed && incident.status !== 'closed' ? dangerousHazardsAt(ledger, incident.location) : [],
  );
}

const openCallsAt = (ledger: Ledger, { location }: Hazard) =>
  findNear(ledger, Incidents, location, { metres: policyIn(ledger).hazards.radiusMeters, limit: 200 })
    .flatMap(({ record }) => (isOnBoard(record) ? record : []))
    .sort((a, b) => Math.sign(b.units.length) - Math.sign(a.units.length));

/** Takes a proposal that was turned down off the open calls that it has warned, as many as one transaction can. */
export function withdrawHazard(ledger: Ledger, hazard: Hazard): void {
  const warned = openCallsAt(ledger, hazard).filter(({ hazards }) =>
    hazards?.some(({ id }) => id === hazard.id),
  );
  for (const { id } of warned.slice(0, MAX_CALLS_WARNED)) {
    const incident = ledger.need(Incidents, id);
    note(ledger, incident, {
      event: Events.incidentWarning,
      text: 'A hazard that was proposed here is not approved.',
    });
    warnOfHazards(ledger, incident, incident.hazards?.filter((it) => it.id !== hazard.id) ?? []);
  }
}

/**
 * A new hazard reaches the calls that are already open there, as many as one transaction can tell: first those with
 * units going. Dispatch is told of the rest by number.
 */
export function announceHazard(ledger: Ledger, hazard: Hazard): void {
  const [added] = dangerous(ledger, [hazard]);
  if (!added) return;
  const rule = policyIn(ledger).hazards.id;
  const open = openCallsAt(ledger, hazard);
  const said = `A hazard was ${added.unapproved ? 'proposed' : 'added'} here: ${added.text}`;
  for (const { id } of open.slice(0, MAX_CALLS_WARNED)) {
    const incident = ledger.need(Incidents, id);
    note(ledger, incident, { event: Events.incidentWarning, text: said });
    addHazards(ledger, incident, [added]);
  }
  const rest = open.slice(MAX_CALLS_WARNED);
  if (!rest[0]) return;
  const numbers = rest.slice(0, MAX_CALLS_WARNED).map(({ number }) => number);
  const text = `There is a dangerous hazard at ${rest.length} more open calls. Warn their units: ${numbers.join(', ')}${rest.length > numbers.length ? ' and others there' : ''}.`;
  const incident = ledger.need(Incidents, rest[0].id);
  notify(ledger, { post: 'dispatcher', reason: 'hazard', rule, text, incident });
}

/** What has been written on a call in free text, but its address. */
export const wordsOn = ({ narrative, people = [] }: Pick<Incident, 'narrative' | 'people'>) =>
  [narrative, ...people.flatMap(({ clothing, marks }) => [clothing, marks])].filter(Boolean).join('\n');

const MAX_HAZARDS_SAID = 5;

export function hazardCautions(
  { hazards: { id: rule } }: Policy,
  hazards: Incident['hazards'] = [],
): Decision[] {
  const said = hazards
    .slice(0, MAX_HAZARDS_SAID)
    .map(({ text, unapproved }) => `Hazard at this place${unapproved ? ' (not yet approved)' : ''}: ${text}`);
  if (hazards.length > said.length)
    said.push('There are more dangerous hazards at this place; read them all.');
  return said.map((reason) => ({ rule, reason }));
}

/** Those that a call is known to have, or else those in what an edit has just written on it. */
export const dangerWordsOn = (policy: Policy, incident: Incident) =>
  incident.dangerWords ?? dangerWordsIn(policy, wordsOn(incident), true);
