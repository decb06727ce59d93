import { type Location, placeName, positionOf } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { lookForHazards } from '../safety/warning-signs.ts';
import { openInEvent } from './event.ts';
import { type Incident, Incidents } from './incident.ts';
import { note, standingFacts } from './note.ts';

/** True where the streets have said nothing of a place that they might know. */
export const isUnmatched = ({ location }: Pick<Incident, 'location'>) =>
  !location.matched && !location.candidates && Boolean(location.address || positionOf(location));

/**
 * Gives what the map has found to the calls of an event that are still at the location for which it was asked. They
 * are not triaged again, so none leaves the desk that is dispatching it.
 */
export function matchCalls(ledger: Ledger, id: string, asked: Location, found: Location): void {
  const incident = ledger.need(Incidents, id);
  for (const call of [incident, ...openInEvent(ledger, incident)]) {
    const { address, lat, lon, beat, jurisdiction, place, apartment } = call.location;
    if (!isUnmatched(call) || address !== asked.address || lat !== asked.lat || lon !== asked.lon) continue;
    call.location = {
      ...found,
      beat: beat ?? found.beat,
      jurisdiction: jurisdiction ?? found.jurisdiction,
      place: place ?? found.place,
      apartment: apartment ?? found.apartment,
    };
    note(ledger, call, {
      event: Events.incidentChanged,
      text: found.candidates
        ? `The address may be ${found.candidates.join(' or ')}.`
        : `The ${address ? 'address' : 'position'} is ${placeName(call.location)}.`,
      facts: { ...standingFacts(call), changed: 'location' },
    });
    lookForHazards(ledger, call);
  }
}
