import type { Report } from '../../domain/reports/statistics/report.ts';
import { WEEKDAYS } from '../../domain/reports/statistics/volume.ts';
import { type Cell, csvLines } from './cells.ts';

interface Place {
  section: string;
  key: string;
  name: string;
}

function linesOf(value: unknown, place: Place, path: string[]): Cell[][] {
  if (value === undefined) return [];
  if (Array.isArray(value)) {
    const section = [place.section, ...path].join('.');
    return value.flatMap(({ key, name, ...figures }) => linesOf(figures, { section, key, name }, []));
  }
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value).flatMap(([field, inner]) => linesOf(inner, place, [...path, field]));
  }
  const figure = path.filter((field) => field !== 'intervals').join('.') || place.section;
  return [
    [
      place.section,
      place.key,
      place.name,
      figure,
      typeof value === 'boolean' ? String(value) : (value as Cell),
    ],
  ];
}

/** The whole report, one figure to a line under its name in the JSON, ready for a pivot table. */
export function reportCsv(report: Report): string {
  const week = report.week.flatMap((hours, day) =>
    hours.map((calls, hour) => ({
      key: `${WEEKDAYS[day]?.toLowerCase()}/${hour}`,
      name: `${WEEKDAYS[day]} ${hour}:00`,
      calls,
    })),
  );
  const lines = Object.entries({ ...report, week }).flatMap(([section, value]) =>
    linesOf(value, { section, key: '', name: '' }, []),
  );
  return csvLines([['section', 'key', 'name', 'figure', 'value'], ...lines]);
}
