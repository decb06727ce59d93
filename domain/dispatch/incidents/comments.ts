import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { LogEntry, LogItems, logOf } from '../../ledger/log-entry.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { words } from '../../ledger/text.ts';
import { sentence } from '../../policy/schema/values.ts';
import { command } from '../command.ts';
import { readForDanger } from '../safety/warning-signs.ts';
import { A_CALL } from '../targets.ts';
import { markBoloMatches } from './bolo-matches.ts';
import { openInEvent, survivorOf } from './event.ts';
import { type Incident, Incidents } from './incident.ts';
import { count, note } from './note.ts';

export const MAX_COMMENT = 10_000;
const MAX_COMMENTS = 10_000;

/** How much of a call's past a newly linked one is shown. */
const EARLIER = { commands: 200, characters: 30_000 };

export function comment(ledger: Ledger, id: string, text: string): LogEntry {
  const incident = ledger.need(Incidents, id);
  if ((incident.tally.comments ?? 0) >= MAX_COMMENTS) {
    throw new Refusal(
      'conflict',
      `Incident ${incident.number} has ${MAX_COMMENTS} comments, which is the limit; go on in a linked call.`,
      { rule: 'comments-on-a-call' },
    );
  }
  const original = survivorOf(ledger, incident);
  if (original !== incident) addComment(ledger, original, `On ${incident.number}: ${text}`);
  const entry = addComment(ledger, incident, text);
  readForDanger(ledger, original, text);
  return entry;
}

export function addComment(ledger: Ledger, incident: Incident, text: string): LogEntry {
  count(incident, 'comments');
  const entry = note(ledger, incident, { event: Events.incidentCommented, text });
  tellLinkedCalls(ledger, incident, text);
  markBoloMatches(ledger, incident, text);
  return entry;
}

/** Each open linked call gets its own copy, so that its log is whole and its own queue hears of it. */
export function tellLinkedCalls(ledger: Ledger, incident: Incident, text: string): void {
  for (const other of openInEvent(ledger, incident)) share(ledger, incident, other, text);
}

export function share(ledger: Ledger, from: Incident, to: Incident, text: string): void {
  note(ledger, to, {
    event: Events.incidentLinkedComment,
    text,
    facts: { from: from.id, number: from.number, agency: from.agency },
  });
}

export function shareEarlierComments(ledger: Ledger, from: Incident, to: Incident): void {
  if (!from.tally.comments) return;
  const said = ledger
    .list(LogItems, { ...logOf(Incidents.key(from.id)), descending: true, limit: EARLIER.commands })
    .reverse()
    .flatMap(({ entries }) => entries.filter(({ type }) => type === Events.incidentCommented.type))
    .map(({ actor, text }) => `${actor.name}: ${text}`);
  if (said.length > 0) share(ledger, from, to, said.join('\n').slice(-EARLIER.characters));
}

export const commentCommand = command({
  name: 'comment',
  route: 'POST /v1/incidents/{id}/comments',
  summary: 'Add a comment, which linked calls see too',
  roles: ['call-taker', 'responder'],
  on: A_CALL,
  input: z.strictObject({ text: words(MAX_COMMENT) }),
  shorthand: sentence.transform((text) => ({ text })),
  status: 201,
  answer: LogEntry,
  events: [Events.incidentCommented],
  informs: () => true,
  run: (ledger, id, { text }) => comment(ledger, id, text),
});
