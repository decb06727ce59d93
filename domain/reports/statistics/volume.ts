import { weekdayOf } from '../../ledger/calendar/local-time.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { type CallRow, inTextOrder, UNKNOWN } from './call-row.ts';
import { Grouping } from './grouping.ts';
import { Measurements } from './intervals.ts';
import { daysOf } from './month.ts';
import * as names from './names.ts';
import type { Group } from './report.ts';

/** Imported words can all differ, and a function's answer holds 6 MB. */
const MAX_GROUPS = 500;

const NOT_CLOSED = [
  { id: 'open', name: 'Still open' },
  { id: 'referred', name: 'Referred' },
];

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const HOURS = Array.from({ length: 24 }, (_, hour) => String(hour));

/** The largest first. Past the limit, the rest become one group, so that the groups still add up. */
export function largestFirst<T, Items extends ArrayLike<T>>(
  groups: Map<string, Items & ArrayLike<T>>,
): [string, Items | T[]][] {
  const sorted = [...groups].sort(
    ([a, these], [b, those]) => those.length - these.length || inTextOrder(a, b),
  );
  if (sorted.length <= MAX_GROUPS) return sorted;
  const rest = sorted.splice(MAX_GROUPS - 1).flatMap(([, items]) => Array.from<T>(items));
  return [...sorted, [names.OTHERS, rest]];
}

/** By agency as the policy lists them, then from the highest priority down. */
export function inScaleOrder(policy: Policy): (a: { key: string }, b: { key: string }) => number {
  const placeOf = (key: string) => {
    const [agency, priority] = names.splitAgencyPriority(key);
    const listed = policy.agencies.findIndex(({ id }) => id === agency);
    return (listed === -1 ? policy.agencies.length : listed) * 100 + priorityRank(policy, agency, priority);
  };
  return (a, b) => placeOf(a.key) - placeOf(b.key) || inTextOrder(a.key, b.key);
}

/** Makes each key once, and not once for each call. */
function agencyPriorityKeys(): (row: CallRow) => string {
  const keys = new Map<string, Map<string, string>>();
  return (row) => {
    if (!keys.has(row.agency)) keys.set(row.agency, new Map());
    const own = keys.get(row.agency);
    if (!own?.has(row.priority)) own?.set(row.priority, names.agencyPriorityKey(row));
    return own?.get(row.priority) ?? '';
  };
}

/** The month's calls and their intervals, whole and grouped every way. */
export function volume(policy: Policy, month: string) {
  const days = daysOf(month);
  const weekdays = new Map(days.map((day) => [day, weekdayOf(day) - 1]));
  const weekdayKeys = WEEKDAYS.map((name) => name.toLowerCase());
  const groupings = {
    agency: new Grouping((row) => row.agency),
    priority: new Grouping((row) => row.priority),
    agencyPriority: new Grouping(agencyPriorityKeys()),
    type: new Grouping((row) => row.type),
    source: new Grouping((row) => row.source),
    area: new Grouping(names.areaFinder(policy)),
    hour: new Grouping(({ hour }) => (hour === undefined ? UNKNOWN : (HOURS[hour] ?? UNKNOWN))),
    weekday: new Grouping((row) => weekdayKeys[weekdays.get(row.day) ?? 0] ?? UNKNOWN),
    day: new Grouping((row) => row.day),
    disposition: new Grouping(
      ({ disposition, course }) =>
        disposition ?? (course.open ? 'open' : course.channel ? 'referred' : UNKNOWN),
    ),
  };
  const everyGrouping = Object.values(groupings);
  const measured = new Measurements();
  const week = WEEKDAYS.map(() => HOURS.map(() => 0));
  function add(row: CallRow) {
    measured.add(row);
    for (const grouping of everyGrouping) grouping.add(row);
    const hours = week[weekdays.get(row.day) ?? 0];
    if (hours && row.hour !== undefined) hours[row.hour] = (hours[row.hour] ?? 0) + 1;
  }
  function total() {
    type Namer = (key: string) => string;
    const group = (key: string, name: string, places: ArrayLike<number> = []): Group => ({
      key,
      name,
      calls: places.length,
      intervals: measured.intervals(places),
    });
    const bySize = (grouping: Grouping, nameOf: Namer) =>
      largestFirst(grouping.places()).map(([key, places]) => group(key, nameOf(key), places));
    const inFull = (grouping: Grouping, keys: string[], nameOf: Namer) => {
      const groups = grouping.places();
      const listed = keys.map((key) => group(key, nameOf(key), groups.get(key)));
      return groups.has(UNKNOWN)
        ? [...listed, group(UNKNOWN, names.plainName(UNKNOWN), groups.get(UNKNOWN))]
        : listed;
    };
    return {
      calls: measured.count,
      intervals: measured.intervals(),
      byAgency: bySize(groupings.agency, names.nameIn(policy.agencies)),
      byPriority: bySize(groupings.priority, names.priorityName).sort((a, b) => inTextOrder(a.key, b.key)),
      byAgencyPriority: bySize(groupings.agencyPriority, names.agencyPriorityName).sort(inScaleOrder(policy)),
      byType: bySize(groupings.type, (key) => names.typeName(policy, key)),
      bySource: bySize(groupings.source, names.sourceName),
      byArea: bySize(groupings.area, names.nameIn(policy.areas)),
      byHour: inFull(groupings.hour, HOURS, (key) => `${key.padStart(2, '0')}:00`),
      byWeekday: inFull(groupings.weekday, weekdayKeys, (key) => WEEKDAYS[weekdayKeys.indexOf(key)] ?? key),
      byDay: inFull(groupings.day, days, String),
      byDisposition: bySize(groupings.disposition, names.nameIn([...policy.dispositions, ...NOT_CLOSED])),
      week,
    };
  }
  return { add, total };
}
