import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { LOG_PREFIX, LogItems } from '../../ledger/log-entry.ts';
import { sortable } from '../../ledger/record-kind.ts';
import { cut } from '../../ledger/text.ts';
import { MAX_COMMENT } from '../incidents/comments.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';

const REVISIONS_AT_ONCE = 64;

/** With the longest narrative, this keeps a message within the bus's 256 KB. */
const CHARACTERS_AT_ONCE = 2 * MAX_COMMENT;

/** The next of a call's comments after a revision, as many as one message holds, and the revision that they reach. */
export function commentsAfter(
  ledger: Ledger,
  incident: Readonly<Incident>,
  read: number,
  revisions = REVISIONS_AT_ONCE,
): { comments: string[]; through: number } {
  const through = Math.min(incident.revision, read + revisions);
  if (through <= read) return { comments: [], through: read };
  const { partition } = Incidents.key(incident.id);
  const comments = ledger
    .list(LogItems, { partition, from: LOG_PREFIX + sortable(read + 1), to: LOG_PREFIX + sortable(through) })
    .flatMap(({ entries }) => entries.filter(({ type }) => type === Events.incidentCommented.type))
    .map(({ text }) => cut(text, MAX_COMMENT));
  if (revisions === 1 || comments.join('').length <= CHARACTERS_AT_ONCE) return { comments, through };
  return commentsAfter(ledger, incident, read, revisions / 2);
}
