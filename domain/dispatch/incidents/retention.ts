import { addMonths, localMonth } from '../../ledger/calendar/local-time.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { logOf } from '../../ledger/log-entry.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { Aids } from '../aid/aid.ts';
import { openTasksOf, tasksOf } from '../tasks/task.ts';
import { towsOf } from '../tows/tow.ts';
import { survivorOf } from './event.ts';
import { Incidents, isOnBoard, PURGEABLE } from './incident.ts';
import { fileMentions, termsOf } from './mentions.ts';

function firstMonthKept(ledger: Ledger): string | undefined {
  const { retention, timeZone } = policyIn(ledger);
  return retention && addMonths(localMonth(timeZone, ledger.now), -retention.months);
}

/** Finished calls from the months that have been kept in full for as long as the active policy asks. */
export function pastRetention(ledger: Ledger, limit: number): string[] {
  const to = firstMonthKept(ledger);
  return to ? ledger.list(Incidents, { ...PURGEABLE, to, limit }).map(({ id }) => id) : [];
}

const ERASED_AT_ONCE = 80;

/** Erases the next part of a call, and the incident itself last; true once nothing is left to do. */
export function purge(ledger: Ledger, id: string): boolean {
  const incident = ledger.get(Incidents, id);
  if (!incident || incident.sequestered || isOnBoard(incident)) return true;
  if (survivorOf(ledger, incident).sequestered) {
    // It is looked at again with each month that falls due, since the original may have been released by then.
    incident.keptThrough = firstMonthKept(ledger);
    return true;
  }
  const aid = incident.aid?.map((it) => it.id) ?? [];
  const messages = aid.map((it) => logOf(Aids.key(it)));
  for (const range of [...messages, openTasksOf(id), tasksOf(id), towsOf(id), logOf(Incidents.key(id))]) {
    if (ledger.erase({ ...range, limit: ERASED_AT_ONCE }) > 0) return false;
  }
  fileMentions(ledger, incident, termsOf(incident), new Set());
  for (const it of ledger.getAll(Aids, aid)) ledger.remove(Aids, it.id);
  ledger.remove(Incidents, id);
  const { number, day, agency, discipline } = incident;
  ledger.log({
    event: Events.incidentPurged,
    text: `Incident ${number} was purged.`,
    incidentId: id,
    agency,
    discipline,
    facts: { number, day },
  });
  return true;
}
