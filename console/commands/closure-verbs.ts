import { refresh } from '../live/connection.ts';
import { api } from '../session/api.ts';
import { locationFrom } from './locations.ts';
import { verb } from './verb.ts';

export interface TypedClosure {
  /** One place, or two with "to" between them. */
  place: string;
  reason: string;
  minutes: string;
}

export async function closeStreet({ place, reason, minutes }: TypedClosure) {
  const [from = '', ...to] = place.split(/\s+to\s+/i);
  const closure = await api.POST('/v1/closures', {
    body: {
      location: locationFrom(from),
      endLocation: to.length > 0 ? locationFrom(to.join(' to ')) : undefined,
      reason,
      minutes: minutes ? Number(minutes) : undefined,
    },
  });
  refresh('closures', 'recommendation', 'routes');
  return `Closure ${closure.id}: ${closure.place}`;
}

export async function liftClosure(id: string) {
  const { place } = await api.DELETE('/v1/closures/{id}', { id });
  refresh('closures', 'recommendation', 'routes');
  return `${place} is open again`;
}

export const CLOSURE_VERBS = [
  verb(
    'ROAD',
    'Close a street until it is lifted',
    'POST /v1/closures',
    { place: 'word', reason: 'text' },
    (typed) => closeStreet({ ...typed, minutes: '' }),
  ),
  verb(
    'ROADT',
    'Close a street for a time',
    'POST /v1/closures',
    { place: 'word', minutes: 'number', reason: 'text' },
    closeStreet,
  ),
  verb('ROADS', 'List the closed streets', 'GET /v1/closures', {}, async () => {
    const closures = await api.list('/v1/closures');
    return closures.map(({ id, place }) => `${id}: ${place}`).join('; ') || 'No street is closed';
  }),
  verb('ROADX', 'Lift a closure', 'DELETE /v1/closures/{id}', { closure: 'number' }, ({ closure }) =>
    liftClosure(closure),
  ),
];
