import fc from 'fast-check';
import { expect, test } from 'vitest';
import { metresBetween } from '../../geography/distance.ts';
import { pack } from '../../policy/packs.fixture.ts';
import { MemoryStore } from '../../proving/memory-store.ts';
import { takeTicket } from './intake.ts';

const policy = pack('albuquerque');
const CAMP_METRES = 50;
const between = (min, max) =>
  fc.integer({ min: min * 1e6, max: max * 1e6 }).map((millionths) => millionths / 1e6);

test('two reports of a camp merge exactly when they are near enough, wherever the squares’ edges fall', () => {
  fc.assert(
    fc.property(
      between(-70, 70),
      between(-179, 179),
      between(-0.0005, 0.0005),
      between(-0.0007, 0.0007),
      (lat, lon, north, east) => {
        const store = new MemoryStore(policy, Date.parse('2026-03-03T17:00:00Z'));
        const places = [
          { lat, lon },
          { lat: lat + north, lon: lon + east },
        ];
        fc.pre(places.every((place) => place.lat || place.lon));
        const outcomes = places.map(
          (place) =>
            store.run((ledger) =>
              takeTicket(ledger, { service_code: 'CSUI', lat: place.lat, long: place.lon }, place),
            ).outcome,
        );
        expect(outcomes).toEqual(['created', metresBetween(...places) <= CAMP_METRES ? 'joined' : 'created']);
      },
    ),
    { seed: 311, numRuns: 300 },
  );
});
