import { z } from 'zod';
import { GivenLocation, placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Reason } from '../../ledger/text.ts';
import { checkFacts, decisionFields } from '../../policy/triage/call.ts';
import { command } from '../command.ts';
import { A_CALL } from '../targets.ts';
import { markBoloMatches } from './bolo-matches.ts';
import { particulars } from './call.ts';
import { tellLinkedCalls } from './comments.ts';
import { followPolicy } from './consequences.ts';
import { Incident, Incidents } from './incident.ts';
import { fileMentions, termsOf } from './mentions.ts';
import { note, standingFacts } from './note.ts';
import { requeue } from './requeueing.ts';
import { retriage } from './retriage.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

export const Changes = z
  .strictObject({
    type: decisionFields.type.optional(),
    priority: decisionFields.priority,
    location: GivenLocation.optional(),
    facts: decisionFields.facts.describe('Merged with the earlier answers; null takes one back.'),
    ...particulars,
    reason: Reason.optional(),
  })
  .refine(
    ({ reason: _, ...fields }) => Object.keys(fields).length > 0,
    'Give something to change, such as priority or facts',
  )
  .meta({ id: 'Changes' });
export type Changes = z.infer<typeof Changes>;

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

/**
 * Changes only the fields that are named, on the call as it stands, so that two people's edits both hold.
 * `cause` explains a change that follows from another; unlike a person's reason, it lets nothing be lowered.
 */
export function change(ledger: Ledger, id: string, changes: Changes, cause?: string): Incident {
  const incident = openIncident(ledger, id);
  const before = structuredClone(incident);
  const { type, priority, facts, caller, reason, ...replaced } = changes;
  Object.assign(incident, replaced);
  if (caller) incident.caller = { ...incident.caller, ...caller };
  const policy = policyOf(ledger, incident);
  const moved = placeName(incident.location) !== placeName(before.location);
  const outdated = policy.facts.filter(({ ofLocation }) => moved && ofLocation).map(({ id }) => [id, null]);
  incident.facts = checkFacts(policy, { ...incident.facts, ...Object.fromEntries(outdated), ...facts });
  const triaged =
    (type ?? priority ?? facts ?? changes.location) && retriage(ledger, incident, subjectOf(before), changes);

  const changed = LOGGED.filter((field) => JSON.stringify(before[field]) !== JSON.stringify(incident[field]));
  if (changed.length === 0)
    return Object.assign(incident, before, { offers: before.offers, tone: before.tone, marks: before.marks });
  const why = reason ?? cause;
  const entry = {
    text: `${changed.map((field) => describe(field, before, incident)).join(' ')}${why ? ` Reason: ${why}` : ''}`,
    facts: { ...standingFacts(incident), changed: changed.join(',') },
    details: Object.fromEntries(
      changed.map((field) => [field, { from: before[field], to: incident[field] }]),
    ),
  };
  note(ledger, incident, { event: Events.incidentChanged, ...entry });
  // The agency that had it must hear too, or its consoles would go on showing the call.
  if (before.agency !== incident.agency)
    note(ledger, before, {
      event: Events.incidentMoved,
      text: `Moved to ${incident.agency}.`,
      facts: { to: incident.agency },
    });
  if (changed.includes('location')) moveLinkedCalls(ledger, incident, before);
  // The crew on a linked call must hear of a weapon as surely as of a comment.
  if (changed.includes('facts')) tellLinkedCalls(ledger, incident, describe('facts', before, incident));
  fileMentions(ledger, incident, termsOf(before));
  markBoloMatches(ledger, incident);
  if (triaged) requeue(ledger, incident, subjectOf(before), triaged);
  if (incident.status !== 'closed') followPolicy(ledger, incident);
  return incident;
}

/** A corrected address reaches the ambulance too, unless its call had already been given another. */
function moveLinkedCalls(ledger: Ledger, incident: Incident, before: Incident): void {
  for (const other of ledger.getAll(Incidents, incident.linked)) {
    if (other.status === 'closed' || JSON.stringify(other.location) !== JSON.stringify(before.location))
      continue;
    change(ledger, other.id, { location: incident.location }, `It was corrected on ${incident.number}.`);
  }
}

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

export const changeCommand = command({
  name: 'change',
  route: 'PATCH /v1/incidents/{id}',
  summary: 'Change the named fields of a call, and triage it again',
  roles: ['call-taker'],
  on: A_CALL,
  input: Changes,
  answer: Incident,
  events: [Events.incidentChanged, Events.incidentMoved],
  run: change,
});
