import { type Location, placeName, positionOf } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { openInEvent } from './event.ts';
import { type Incident, Incidents } from './incident.ts';
import { note, standingFacts } from './note.ts';

/** True where coordinates are all that could be read out. */
export const isUnnamed = ({ location }: Pick<Incident, 'location'>) =>
  !location.address && !location.matched && positionOf(location) !== undefined;

/** Gives the nearest address to the calls of an event that are still at the position for which it was found. */
export function nameCalls(ledger: Ledger, id: string, found: Location): void {
  const { matched, crossStreets, offset, lat, lon } = found;
  const incident = ledger.need(Incidents, id);
  for (const call of [incident, ...openInEvent(ledger, incident)]) {
    if (!isUnnamed(call) || call.location.lat !== lat || call.location.lon !== lon) continue;
    call.location = { ...call.location, matched, crossStreets, offset };
    note(ledger, call, {
      event: Events.incidentChanged,
      text: `The position is ${placeName(call.location)}.`,
      facts: { ...standingFacts(call), changed: 'location' },
    });
  }
}
