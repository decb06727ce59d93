import { MAX_ROSTER_UNITS, RosterEntry } from '../../domain/dispatch/roster/roster-entry.ts';
import { oneOf } from '../../domain/policy/nearest.ts';
import { agencyOf } from '../../domain/policy/organisation.ts';
import type { Agency, Policy } from '../../domain/policy/policy.ts';
import { cleanCell, isBlank, nameKey } from '../tables/cell.ts';
import type { Field } from '../tables/columns.ts';
import { CellError, quoted } from '../tables/file-error.ts';
import { Rejections } from '../tables/rejections.ts';
import type { Source } from '../tables/source.ts';
import { allRows, openTable, type ReadOptions, type Row, readingOf } from '../tables/table.ts';
import { AGENCY_COLUMNS, called } from '../tables/values/named.ts';
import { parseYesNo, plainCode } from '../tables/values/numbers.ts';
import { POSITION_FIELDS, parsePosition } from '../tables/values/position.ts';

const FIELDS = {
  callSign: {
    names: [
      'call sign',
      'radio call sign',
      'unit call sign',
      'unit id',
      'unit',
      'unit number',
      'unit no',
      'unit name',
      'radio id',
      'designator',
      'apparatus',
      'apparatus id',
      'car',
    ],
    required: 'the call sign',
  },
  agency: { names: AGENCY_COLUMNS },
  kind: { names: ['kind', 'unit kind', 'unit type', 'type', 'apparatus type', 'role', 'function'] },
  beat: {
    names: [
      'beat',
      'home beat',
      'assigned beat',
      'zone',
      'district',
      'sector',
      'area',
      'area command',
      'station',
    ],
  },
  capabilities: {
    names: ['capabilities', 'capability', 'skills', 'qualifications', 'certifications', 'training'],
  },
  ...POSITION_FIELDS,
} satisfies Record<string, Field>;
type RosterRow = Row<keyof typeof FIELDS>;

const idsOf = (entries: readonly { id: string }[]) => oneOf(entries.map(({ id }) => id));

function agencyFor(
  { agencies }: Policy,
  { agency: written, kind }: RosterRow['values'],
  assumed: Agency | undefined,
): Agency {
  const possible = agencies.filter(
    ({ unitKinds }) => agencies.length === 1 || (kind && called(unitKinds, kind)),
  );
  const agency = written
    ? called(agencies, written)
    : (assumed ?? (possible.length === 1 ? possible[0] : undefined));
  if (agency) return agency;
  const fault = written
    ? `${quoted(written)} is not an agency.`
    : 'It does not say which agency. Add a column, or give --agency.';
  throw new CellError(`${fault} Use ${idsOf(agencies)}.`);
}

function kindFor({ unitKinds, responders, name }: Agency, written: string | undefined): string {
  const kind = written ? called(unitKinds, written)?.id : (responders?.[0] ?? unitKinds[0]?.id);
  if (kind) return kind;
  throw new CellError(`${quoted(written ?? '')} is not a kind of unit in ${name}. Use ${idsOf(unitKinds)}.`);
}

/** From a list in one cell, and from a tick in a column that is named after a capability the policy asks for. */
function capabilitiesIn({ values, cells }: RosterRow, tickColumns: [string, number][]): string[] {
  const listed = (values.capabilities ?? '')
    .split(/[,;/|]/)
    .map((word) => word.trim().toLowerCase().replace(/\s+/g, '-'));
  const ticked = tickColumns
    .filter(([name, column]) => parseYesNo(cleanCell(cells[column]), name))
    .map(([name]) => name);
  return [...new Set([...listed.filter((word) => !isBlank(word)), ...ticked])];
}

/** A roster by officer or by shift has a unit on several rows. */
function merge(first: { unit: RosterEntry; line: number }, again: RosterEntry): void {
  const { unit, line } = first;
  const differs = (['agency', 'kind', 'beat'] as const).find(
    (field) => again[field] && unit[field] && again[field] !== unit[field],
  );
  if (differs) throw new CellError(`${again.callSign} is also on line ${line}, with another ${differs}.`);
  unit.beat ??= again.beat;
  unit.capabilities &&= [...new Set([...unit.capabilities, ...(again.capabilities ?? [])])];
}

/** The units in an agency's own list, in the policy's words. */
export async function readRoster(
  source: Source,
  policy: Policy,
  options: ReadOptions & { agency?: string } = {},
) {
  const table = await openTable(source, FIELDS, options);
  const tickColumns = [...new Set(policy.response.flatMap(({ capability }) => capability ?? []))]
    .map((name): [string, number] => [
      name,
      table.header.findIndex(
        (heading) => nameKey(heading).replace(/trained$|certified$/, '') === nameKey(name),
      ),
    ])
    .filter(([, column]) => column >= 0);
  const unused = table.unused?.filter(
    (heading) => !tickColumns.some(([, at]) => table.header[at] === heading),
  );
  let assumed = options.agency
    ? agencyOf(policy, options.agency)
    : called(policy.agencies, table.sheet ?? '');
  const units = new Map<string, { unit: RosterEntry; line: number }>();
  const rejections = new Rejections();
  let accepted = 0;
  for (const row of await allRows(table, MAX_ROSTER_UNITS * 10)) {
    const [only, ...others] = row.cells.map(cleanCell).filter(Boolean);
    // A row with nothing but an agency's name heads the units under it.
    const heading = only && others.length === 0 ? called(policy.agencies, only) : undefined;
    assumed = heading ?? assumed;
    if (heading) continue;
    rejections.attempt(row, ({ values, line }) => {
      if (!values.callSign) throw new CellError('It has no call sign.');
      if (/^(?:grand )?totals?\b/i.test(values.callSign)) throw new CellError('It is a total, not a unit.');
      const agency = agencyFor(policy, values, assumed);
      const { data: unit, error } = RosterEntry.safeParse({
        callSign: plainCode(values.callSign).replace(/[\u2010-\u2015\u2212]/g, '-'),
        agency: agency.id,
        kind: kindFor(agency, values.kind),
        beat: values.beat && plainCode(values.beat),
        capabilities:
          table.mapping.capabilities || tickColumns.length > 0 ? capabilitiesIn(row, tickColumns) : undefined,
        position: parsePosition(values),
      });
      if (!unit) throw new CellError(`${error.issues[0]?.path[0]?.toString()}: ${error.issues[0]?.message}.`);
      const first = units.get(unit.callSign.toUpperCase());
      if (first) merge(first, unit);
      else units.set(unit.callSign.toUpperCase(), { unit, line });
      accepted++;
    });
  }
  return {
    reading: { ...readingOf(table), unused },
    units: [...units.values()].map(({ unit }) => unit),
    accepted,
    ...rejections.summary(),
  };
}
