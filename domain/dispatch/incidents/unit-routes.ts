import { z } from 'zod';
import { positionOf } from '../../geography/location.ts';
import { lengthOf } from '../../geography/streets/line.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Line } from '../closures/closure.ts';
import { roadsNow } from '../closures/roads-now.ts';
import { Units } from '../units/unit.ts';
import { sameUnit } from './authority.ts';
import type { Incident } from './incident.ts';

export const DriveSeconds = z
  .int()
  .describe('At the speed limits, to rank units by. It is no time of arrival.');

export const UnitRoute = z
  .object({
    callSign: z.string(),
    by: z.enum(['road', 'straight-line']),
    line: Line,
    meters: z.int().describe('Along the line.'),
    driveSeconds: DriveSeconds.optional(),
  })
  .meta({ id: 'UnitRoute' });
export type UnitRoute = z.infer<typeof UnitRoute>;

/** The way to a call for each unit that is going to it and has a position. A responder gets only their own. */
export function routesTo(ledger: Ledger, incident: Incident): UnitRoute[] {
  const { role, unit: own } = ledger.actor;
  const goal = positionOf(incident.location);
  if (!goal) return [];
  const callSigns = incident.units.filter((callSign) => role !== 'responder' || sameUnit(callSign, own));
  const units = ledger.getAll(Units, callSigns);
  const roads = roadsNow(ledger);
  return units.flatMap(({ callSign, status, position }): UnitRoute | [] => {
    if (!position || (status !== 'dispatched' && status !== 'en-route')) return [];
    const seconds = typeof roads === 'string' ? roads : roads.seconds(position, goal);
    const streets = typeof roads === 'string' ? undefined : roads.line(position, goal);
    const line: UnitRoute['line'] = [[position.lon, position.lat], ...(streets ?? []), [goal.lon, goal.lat]];
    const route = { callSign, line, meters: Math.round(lengthOf(line)) };
    return typeof seconds === 'number'
      ? { ...route, by: 'road', driveSeconds: Math.round(seconds) }
      : { ...route, by: 'straight-line' };
  });
}
