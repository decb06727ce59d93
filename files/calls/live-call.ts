import type { Fields } from '../tables/columns.ts';
import { CellError } from '../tables/file-error.ts';
import type { Rejections } from '../tables/rejections.ts';
import { plainCode } from '../tables/values/numbers.ts';
import { parsePosition, positionOrWarning } from '../tables/values/position.ts';
import { CALL_FIELDS, type CallField, type CallRow } from './call-fields.ts';

export const REPLAY_FIELDS: Fields<CallField> = {
  ...CALL_FIELDS,
  type: { ...CALL_FIELDS.type, required: 'the type of call' },
};

/** What intake is told of a row. Its times are left behind, because a replayed call is received now. */
export function liveCall(row: CallRow, warnings: Rejections) {
  const { type, priority, address, beat } = row.values;
  if (!type) throw new CellError('It has no type.');
  const position = address || beat ? positionOrWarning(row, warnings) : parsePosition(row.values);
  if (!address && !beat && !position)
    throw new CellError('It has no location: no address, coordinates or beat.');
  return {
    type,
    priority: priority && plainCode(priority),
    location: { address, ...position, beat: beat && plainCode(beat) },
  };
}

/** The same for the rows of one call's units. Some systems number from 1 each day, so the day counts too. */
export function callKey({ values: { id, received = '' } }: CallRow): string | undefined {
  // An id that a spreadsheet has rounded is shared by many calls.
  return id && !/E\+\d+$/i.test(id) ? `${id}|${/^\S{6,10}(?=[\sT]|$)/.exec(received)?.[0] ?? ''}` : undefined;
}
