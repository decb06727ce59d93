import { nameKey } from '../cell.ts';

/** The entry that a cell means. Lists say "Patrol" for "Patrol unit", and "Engines" for "Engine". */
export function called<T extends { id: string; name: string }>(
  entries: readonly T[],
  written: string,
): T | undefined {
  const key = nameKey(written);
  const exact = entries.find(({ id, name }) =>
    [id, name].some((own) => key === nameKey(own) || key === `${nameKey(own)}s`),
  );
  const begun = key.length >= 4 ? entries.filter(({ name }) => nameKey(name).startsWith(key)) : [];
  return exact ?? (begun.length === 1 ? begun[0] : undefined);
}

export const AGENCY_COLUMNS = [
  'agency',
  'agency id',
  'agency name',
  'agency code',
  'responding agency',
  'department',
  'dept',
  'agency type',
  'discipline',
];
