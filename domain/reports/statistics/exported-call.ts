import { z } from 'zod';
import { localTime } from '../../ledger/calendar/local-time.ts';
import { iso } from '../../ledger/time.ts';
import { findCallType } from '../../policy/call-types.ts';
import type { Policy } from '../../policy/policy.ts';
import { type CallRow, UNKNOWN } from './call-row.ts';
import { countedLength, INTERVALS, lengthOf } from './intervals.ts';
import { areaFinder } from './names.ts';

const Text = z.string().nullable();
const Seconds = z.number().nullable();

/** The columns of an export, in order. Times are the centre's wall clock, as `2026-03-03 10:00:00`. */
export const ExportedCall = z
  .object({
    number: Text,
    agency: Text,
    type: Text,
    type_name: Text,
    priority: Text,
    source: Text,
    area: Text,
    beat: Text,
    block: Text,
    received: Text,
    entered: Text,
    dispatched: Text,
    en_route: Text,
    on_scene: Text,
    closed: Text,
    received_utc: Text,
    processing_seconds: Seconds,
    to_dispatch_seconds: Seconds,
    travel_seconds: Seconds,
    response_seconds: Seconds,
    on_scene_seconds: Seconds,
    left_out: Text,
    disposition: Text,
    units: Text,
    holding_notices: z.int(),
    callbacks_owed: z.int(),
    callbacks_made: z.int(),
    referred_to: Text,
    diversion: Text,
    reopenings: z.int(),
    origin: Text,
  })
  .meta({ id: 'ExportedCall' });
export type ExportedCall = z.infer<typeof ExportedCall>;

export const COLUMNS = Object.keys(ExportedCall.shape) as (keyof ExportedCall)[];

export const TIME_COLUMNS: readonly string[] = [
  'received',
  'entered',
  'dispatched',
  'en_route',
  'on_scene',
  'closed',
];

/** Clocks change only on the quarter hour, so one look at the time zone serves every call in it. */
const QUARTER_HOUR = 900_000;

function wallClock(timeZone: string): (at: number) => string {
  const offsets = new Map<number, number>();
  return (at) => {
    const quarter = Math.floor(at / QUARTER_HOUR) * QUARTER_HOUR;
    let offset = offsets.get(quarter);
    if (offset === undefined) {
      const { day, hour, minute } = localTime(timeZone, quarter);
      offset = Date.parse(day) + (hour * 60 + minute) * 60_000 - quarter || 0;
      offsets.set(quarter, offset);
    }
    return iso(at + offset)
      .slice(0, 19)
      .replace('T', ' ');
  };
}

export function exporter(policy: Policy): (row: CallRow) => ExportedCall {
  const onTheWall = wallClock(policy.timeZone);
  const typeNames = new Map<string, string | undefined>();
  const areaOf = areaFinder(policy);
  const known = (text: string | undefined) => (!text || text === UNKNOWN ? null : text);
  return (row) => {
    if (!typeNames.has(row.type)) typeNames.set(row.type, findCallType(policy, row.type)?.name);
    const time = (since: number | undefined) =>
      since === undefined ? null : onTheWall(row.received + since);
    const [processing, toDispatch, travel, response, onScene] = INTERVALS.map((interval) => {
      const length = countedLength(row, interval);
      return length === undefined ? null : length / 1000;
    });
    const negative = INTERVALS.some((interval) => (lengthOf(row, interval) ?? 0) < 0);
    return {
      number: known(row.number),
      agency: row.agency,
      type: known(row.type),
      type_name: typeNames.get(row.type) ?? null,
      priority: known(row.priority),
      source: known(row.source),
      area: known(areaOf(row)),
      beat: known(row.beat),
      block: known(row.block),
      received: row.hour === undefined ? row.day : time(0),
      entered: time(row.entered),
      dispatched: time(row.dispatched),
      en_route: time(row.enRoute),
      on_scene: time(row.onScene),
      closed: time(row.closed),
      received_utc: row.hour === undefined ? null : iso(row.received),
      processing_seconds: processing ?? null,
      to_dispatch_seconds: toDispatch ?? null,
      travel_seconds: travel ?? null,
      response_seconds: response ?? null,
      on_scene_seconds: onScene ?? null,
      left_out: row.leftOut ?? (negative ? 'negative' : null),
      disposition: known(row.disposition),
      units: known([...new Set(row.units.map(({ callSign }) => callSign))].join(', ')),
      holding_notices: row.course.holdingNotices ?? 0,
      callbacks_owed: row.course.callbacksOwed ?? 0,
      callbacks_made: row.course.callbacksMade ?? 0,
      referred_to: known(row.course.channel),
      diversion: known(row.course.diversion),
      reopenings: row.course.reopenings ?? 0,
      origin: row.origin,
    };
  };
}
