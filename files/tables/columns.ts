import { closest } from 'fastest-levenshtein';
import { cleanCell, nameKey } from './cell.ts';
import { FileError, quoted } from './file-error.ts';

export interface Field {
  /** Its usual column names, best first. Case, spaces and punctuation do not matter. */
  names: readonly string[];
  /** A phrase such as "the time of receipt" makes the field required, and names it in the error. */
  required?: string;
  /** Settles a name that files use for different things, from the column's first values. */
  fits?: (values: string[]) => boolean;
  /** Columns that hold only the date and only the time of day, where a file keeps them apart. */
  parts?: { dates: readonly string[]; times: readonly string[] };
}

export type Fields<F extends string> = Record<F, Field>;
/** Each field's column, or its two: the date and the time of day. */
export type Columns<F extends string> = Partial<Record<F, number[]>>;

export const entriesOf = <F extends string, V>(record: Partial<Record<F, V>>) =>
  Object.entries(record) as [F, V][];

/** "Latitude (WGS84)" is known as that, and as "Latitude". */
function keysOf(heading: string): string[] {
  const short = heading.slice(0, 200);
  return [nameKey(short), nameKey(short.replace(/[([][^)\]]*[)\]]|[\s_](?:utc|gmt|local)$/gi, ''))];
}

/** "CREATE_TIME_INCIDENT" and "1st Unit Arrived" without the words that say whose moment it is. */
const momentKeyOf = (heading: string) =>
  heading
    .slice(0, 200)
    .split(/[^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .filter((word) => !/^(?:incident|inc|event|cad|call|first|1st|unit)$/i.test(word))
    .map(nameKey)
    .join('');

/** Makes a counter of the known columns in a row, to tell the header from titles and data. */
export function headerScore(
  fields: Fields<string>,
  map: Record<string, string>,
): (cells: string[]) => number {
  const known = new Map<string, string>();
  for (const [field, { names, parts }] of Object.entries(fields)) {
    for (const name of [field, ...names, ...(parts?.dates ?? []), ...(parts?.times ?? [])])
      known.set(nameKey(name), field);
  }
  const mapped = new Set(Object.values(map).flatMap((column) => [column, ...column.split('+')].map(nameKey)));
  mapped.delete('');
  return (cells) => {
    const keys = new Set(cells.flatMap(keysOf));
    const found = new Set([...keys].flatMap((key) => known.get(key) ?? []));
    return found.size + 2 * [...mapped].filter((key) => keys.has(key)).length;
  };
}

export function listColumns(header: string[]): string {
  const named = header.filter(Boolean);
  return `${named.slice(0, 40).map(quoted).join(', ')}${named.length > 40 ? ' and more' : ''}`;
}

function mappedColumns(field: string, wanted: string, header: string[]): number[] {
  const find = (name: string) => {
    const exact = header.indexOf(cleanCell(name));
    const position = Number(/^#(\d+)$/.exec(name.trim())?.[1]) - 1;
    if (name && exact >= 0) return exact;
    return position < header.length
      ? position
      : header.findIndex((heading) => heading && nameKey(heading) === nameKey(name));
  };
  if (wanted === '') return [];
  const columns = find(wanted) >= 0 ? [find(wanted)] : wanted.split('+').map(find);
  if (!columns.includes(-1)) return columns;
  const nearest = closest(wanted.slice(0, 100), header.filter(Boolean));
  throw new FileError(
    `There is no column ${quoted(wanted)} for ${field}. Did you mean ${quoted(nearest)}? The columns are ${listColumns(header)}.`,
  );
}

/** Checks the user's field names, and spells them as the fields are spelled. An empty column leaves a field out. */
export function checkMap<F extends string>(
  fields: Fields<F>,
  map: Record<string, string>,
): Record<string, string> {
  const names = Object.keys(fields);
  return Object.fromEntries(
    Object.entries(map).map(([written, column]) => {
      const field = names.find((name) => nameKey(name) === nameKey(written));
      if (!field)
        throw new FileError(`${quoted(written)} is not a field. The fields are ${names.join(', ')}.`);
      return [field, column];
    }),
  );
}

export function recogniseColumns<F extends string>(
  fields: Fields<F>,
  map: Record<string, string>,
  header: string[],
  sample: string[][],
): Columns<F> {
  const columns: Columns<F> = {};
  const keys = header.map(keysOf);
  const valuesIn = (column: number) => sample.map((cells) => cleanCell(cells[column])).filter(Boolean);
  for (const [field, wanted] of Object.entries(map))
    columns[field as F] = mappedColumns(field, wanted, header);
  const taken = new Set(Object.values<number[] | undefined>(columns).flat());

  const find = (field: F, names: readonly string[], known: string[][], shared = false) => {
    const found = [...new Set(names.map(nameKey))]
      .flatMap((name) => known.flatMap((own, column) => (own.includes(name) ? [column] : [])))
      .filter((column) => (shared || !taken.has(column)) && (fields[field].fits?.(valuesIn(column)) ?? true));
    const best = found.find((column) => valuesIn(column).length > 0) ?? found[0];
    if (best === undefined) return undefined;
    const twin = found.find((other) => other > best && keys[other]?.[0] === keys[best]?.[0]);
    if (twin !== undefined && valuesIn(twin).length > 0 && valuesIn(twin).join() !== valuesIn(best).join()) {
      const choice = `Map ${field} to #${best + 1} or #${twin + 1}, or rename one`;
      throw new FileError(
        `Two columns are called ${quoted(header[best] ?? '')}, and they differ. ${choice}.`,
      );
    }
    return best;
  };

  const assign = (field: F, { names, parts }: Field, known: string[][]) => {
    const whole = columns[field] ?? [find(field, [...names, field], known) ?? []].flat();
    const [date, time] = (parts ? [parts.dates, parts.times] : []).map((part) =>
      find(field, part, known, true),
    );
    const lacksDate =
      whole.length === 1 &&
      valuesIn(whole[0] ?? 0).every((value) => value.length < 12 && /^\d\d?:/.test(value));
    if (whole.length > 0 || field in map)
      columns[field] = lacksDate && date !== undefined ? [date, ...whole] : whole;
    else columns[field] = [date, time].filter((column) => column !== undefined);
    for (const column of columns[field] ?? []) taken.add(column);
    if (columns[field]?.length === 0) delete columns[field];
  };

  for (const [field, about] of entriesOf<F, Field>(fields)) assign(field, about, keys);
  // Only a moment that no column names exactly is looked for more loosely, among the columns left over.
  const momentKeys = header.map((heading, column) => (taken.has(column) ? [] : [momentKeyOf(heading)]));
  for (const [field, about] of entriesOf<F, Field>(fields))
    if (about.parts && !columns[field] && !(field in map)) assign(field, about, momentKeys);
  return columns;
}
