import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { useSettled } from '../controls/use-settled.ts';
import { api } from '../session/api.ts';
import type { Line } from './scene.ts';

const CLOSURES_EVERY_MS = 60_000;
/** A dispatcher who holds an arrow key down passes many calls. */
const SETTLE_MS = 150;

/** About 100 m, so that a route is not worked out again for each report of a position. */
const roughly = ({ lat, lon }: { lat?: number; lon?: number } = {}) =>
  `${lat?.toFixed(3)} ${lon?.toFixed(3)}`;

/** The closures in force, and the routes of those of `units` that are on their way to the call. */
export function useLines(call: Incident | undefined, units: Unit[]): { routes: Line[]; lines: Line[] } {
  const { data: closures } = useQuery({
    queryKey: ['closures'],
    queryFn: () => api.GET('/v1/closures'),
    refetchInterval: CLOSURES_EVERY_MS,
  });
  const id = call?.id ?? '';
  const driving = units.filter(
    ({ incidentId, status, position }) =>
      incidentId === id && position && ['dispatched', 'en-route'].includes(status),
  );
  const now = [
    id,
    roughly(call?.location),
    ...driving.map(({ callSign, position }) => `${callSign} ${roughly(position)}`),
    ...(closures?.items ?? []).map((closure) => closure.id),
  ].join();
  const wanted = driving.length > 0;
  const { data } = useQuery({
    queryKey: ['routes', id, now],
    queryFn: () => api.GET('/v1/incidents/{id}/routes', { id }),
    enabled: useSettled(now, SETTLE_MS) === now && wanted,
    // The last route stays while the next is fetched, but never under another call.
    placeholderData: (earlier, query) => (query?.queryKey[1] === id ? earlier : undefined),
    refetchInterval: ({ state }) => (state.error ? 15_000 : false),
    gcTime: 30_000,
  });
  const callSigns = driving.map(({ callSign }) => callSign).join('\n');
  return useMemo(() => {
    const routes = (data?.items ?? [])
      .filter(({ callSign }) => callSigns.split('\n').includes(callSign))
      .map(({ by, line }) => ({ kind: by, corners: line }) as Line);
    const closed = (closures?.items ?? []).flatMap(({ lines }) => lines);
    return { routes, lines: [...routes, ...closed.map((corners) => ({ kind: 'closure', corners }) as Line)] };
  }, [data, closures, callSigns]);
}

export const spotsOn = (lines: Line[]) =>
  lines.flatMap(({ corners }) => corners.map(([lon, lat]) => ({ lat, lon })));
