import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { pack } from '../../domain/policy/packs.fixture.ts';
import { noticesFor } from '../../domain/policy/triage/notices.ts';
import { triage } from '../../domain/policy/triage/triage.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';

const policy = pack('albuquerque');
const rowsOf = (path) => parse(readFileSync(sharedData(path)), { columns: true, trim: true });

const TABLE = '../rules/albuquerque-call-types.csv';
const CALLS = 'calls/albuquerque_apd_2020.csv';

/** The threats to life to which SOP 9-1-28 gives no other priority. */
const ONLY_PRIORITY_1 =
  '10-33 10-43 43-1 10-55 10-59 59-1 10-70 10-76 76-1 76-K9 10-81 10-82 10-83 10-99'.split(' ');

test.skipIf(lacksSharedData(TABLE))("every cell of Albuquerque's call type table is applied", () => {
  const rows = rowsOf(TABLE).filter((row) => row.initial_priority);
  expect(rows.length).toBeGreaterThan(80);
  for (const row of rows) {
    const { type, agency, priority } = triage(policy, { type: row.code.toLowerCase() }, 0);
    expect({ type, agency, priority }).toEqual({
      type: row.code,
      agency: 'apd',
      priority: row.initial_priority,
    });

    // The notes of these two give one unit at any priority.
    const oneUnit = ['62-1', '10-64'].includes(row.code);
    for (const entered of ['1', '2', '3']) {
      const call = triage(policy, { type: row.code, priority: entered }, 0);
      const priority = ONLY_PRIORITY_1.includes(row.code) ? '1' : entered;
      // A wanted person has two units at each priority that 9-1-28-28 lists, so the blank is read as two.
      const unitsIfBlank = oneUnit || (priority === '3' && row.code !== '10-29') ? 1 : 2;
      expect(call.priority, `${row.code} entered at ${entered}`).toBe(priority);
      const told = noticesFor(policy, call).flatMap(({ post, reason }) => (reason === 'entry' ? post : []));
      expect(
        [
          call.unitsRequired,
          told.includes('shift-supervisor'),
          told.includes('field-supervisor'),
          Boolean(call.tone),
        ],
        `${row.code} at ${priority}: units, shift supervisor, sergeant, tone`,
      ).toEqual([
        Number(row[`units_p${priority}`] || unitsIfBlank),
        row.shift_supervisor_at.includes(priority),
        row.sergeant_at.includes(priority) || priority === '1',
        row.alert_tone === 'yes' && priority === '1',
      ]);
    }
  }
});

test.skipIf(lacksSharedData(CALLS))(
  "each of the 48 names in the city's export is a police call that waits for a unit",
  () => {
    const names = new Set(rowsOf(CALLS).map((row) => row.Description));
    expect(names.size).toBe(48);
    for (const type of names) {
      const { agency, referral, advised } = triage(policy, { type }, Date.parse('2026-03-03T17:00Z'));
      expect({ agency, referral, advised }, type).toEqual({ agency: 'apd' });
    }
  },
);
