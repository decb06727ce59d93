import type { Ledger } from '../../ledger/ledger.ts';
import { othersInEvent } from '../incidents/event.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';

const WITHHELD = '[withheld]';

/** Seven digits or more, as telephone numbers are written. */
const TELEPHONE =
  /(?<![\p{L}\d-])(?:\+?\d{1,3}[ .-]?)?(?:\(?\d{3}\)?[ .-]?)?\d{3}[ .-]?\d{4}(?![\p{L}\d-])/gu;

/** Takes the names of an event's callers, and any telephone number, out of free text. A merge writes both into a comment. */
export function withoutCallers(ledger: Ledger, incident: Readonly<Incident>): (text: string) => string {
  const absorbed = incident.absorbed ?? [];
  ledger.preload(absorbed.map(Incidents.key));
  const callers = [
    incident,
    ...othersInEvent(ledger, incident),
    ...absorbed.map((id) => ledger.peek(Incidents, id)),
  ].flatMap((call) => call?.caller ?? []);
  const names = callers.flatMap(({ name }) => name?.match(/\p{L}{2,}/gu) ?? []);
  const named = new RegExp(`(?<!\\p{L})(?:${names.join('|')})(?!\\p{L})`, 'giu');
  return (text) => {
    const unnumbered = callers
      .reduce((rest, { phone = '' }) => (phone.length >= 7 ? rest.replaceAll(phone, WITHHELD) : rest), text)
      .replace(TELEPHONE, WITHHELD);
    return names.length > 0 ? unnumbered.replace(named, WITHHELD) : unnumbered;
  };
}
