import { GivenLocation, Location } from '../../../domain/geography/location.ts';
import { locate } from '../../shared/geography/locate.ts';
import { route } from '../../shared/http/route.ts';

/** What people on shift ask of the map. */
export const mapRoutes = [
  route('POST /v1/locate', {
    summary: 'What intake would make of a location; stores nothing',
    access: ['call-taker', 'responder'],
    body: GivenLocation,
    answer: Location,
    handle: ({ store, body }) => locate(store, body),
  }),
];
