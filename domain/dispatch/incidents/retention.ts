import { addMonths, localMonth } from '../../ledger/calendar/local-time.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { logOf } from '../../ledger/log-entry.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { openTasksOf, tasksOf } from '../tasks/task.ts';
import { towsOf } from '../tows/tow.ts';
import { type Incident, Incidents, isOnBoard, PURGEABLE } from './incident.ts';
import { fileMentions, termsOf } from './mentions.ts';
import { note } from './note.ts';

export function sequester(
  ledger: Ledger,
  id: string,
  { sequestered, reason }: { sequestered: boolean; reason: string },
): Incident {
  const incident = ledger.need(Incidents, id);
  incident.sequestered = sequestered;
  const text = `${sequestered ? 'Kept from purging' : 'No longer kept from purging'}: ${reason}`;
  note(ledger, incident, { type: 'incident.sequestered', text, facts: { sequestered } });
  return incident;
}

/** Finished calls from the months that have been kept in full for as long as the active policy asks. */
export function pastRetention(ledger: Ledger, limit: number): string[] {
  const { retention, timeZone } = policyIn(ledger);
  if (!retention) return [];
  const firstKept = addMonths(localMonth(timeZone, ledger.now), -retention.months);
  return ledger.list(Incidents, { ...PURGEABLE, to: firstKept, limit }).map(({ id }) => id);
}

const ERASED_AT_ONCE = 80;

/** Erases the next part of a call, and the incident itself last; true once nothing is left to do. */
export function purge(ledger: Ledger, id: string): boolean {
  const incident = ledger.get(Incidents, id);
  if (!incident || incident.sequestered || isOnBoard(incident)) return true;
  for (const range of [openTasksOf(id), tasksOf(id), towsOf(id), logOf(Incidents.key(id))]) {
    if (ledger.erase({ ...range, limit: ERASED_AT_ONCE }) > 0) return false;
  }
  fileMentions(ledger, incident, termsOf(incident), new Set());
  ledger.remove(Incidents, id);
  const { number, day, agency, discipline } = incident;
  ledger.log({
    type: 'incident.purged',
    text: `Incident ${number} was purged.`,
    incidentId: id,
    agency,
    discipline,
    facts: { number, day },
  });
  return true;
}
