import { oneOf } from '../../domain/policy/nearest.ts';
import type { CallField } from '../../files/calls/call-fields.ts';
import { LATER_TIMES, type PastRowReader } from '../../files/calls/past-row.ts';
import { quoted } from '../../files/tables/file-error.ts';
import type { Reading } from '../../files/tables/table.ts';
import { coordinateWarnings } from '../files/outcome.ts';

function dateOnlyWarnings({ mapping }: Reading<CallField>, { clock, usableTimes }: PastRowReader): string[] {
  const unused = LATER_TIMES.flatMap((field) => (usableTimes.includes(field) ? [] : (mapping[field] ?? [])));
  if (!clock.dateOnly.has('received'))
    return unused.map((column) => `${column} has dates with no time of day, so it is left out.`);
  const advice = unused.length > 0 ? ' If another column has the time, use --map received=DATE+TIME.' : '';
  return [
    `${mapping.received} has dates with no time of day, so the calls count on their day but have no intervals.${advice}`,
  ];
}

function dispositionWarnings({ voidingWords }: PastRowReader, countedAs: Record<string, string>): string[] {
  const mapped = Object.keys(countedAs).map((written) => written.toUpperCase());
  const unmapped = [...voidingWords].filter((written) => !mapped.includes(written.toUpperCase()));
  const [first] = unmapped;
  if (!first) return [];
  const flag = `--disposition ${quoted(`${first}=${/^dup/i.test(first) ? 'duplicate' : 'cancelled'}`)}`;
  return [
    `Calls that ended ${oneOf(unmapped.map(quoted))} count in response times like any other. To leave them out, add a flag such as ${flag}.`,
  ];
}

/** What was left out of rows that were otherwise loaded, or may count otherwise than the user expects. */
export function rowWarnings(reading: Reading<CallField>, reader: PastRowReader, countedAs = {}): string[] {
  const strangers = [...reader.unknownAgencies].join(', ');
  return [
    ...dateOnlyWarnings(reading, reader),
    ...coordinateWarnings(reader.unplaced),
    ...dispositionWarnings(reader, countedAs),
    ...(strangers
      ? [
          `The policy has no agency ${strangers}. Those calls count as its first agency's; --agency chooses another.`,
        ]
      : []),
  ];
}

interface Loaded {
  months: string[];
  added: number;
}

/** `occupied` are the months that had calls before this import. */
export function monthWarnings({ months, added }: Loaded, occupied: string[], thisMonth: string): string[] {
  const future = months.findLast((month) => month > thisMonth);
  const overlap = added > 0 && months.find((month) => occupied.includes(month));
  return [
    future &&
      `Some calls are dated as late as ${future}, which has not yet come. Check the times of receipt.`,
    overlap &&
      `${overlap} had calls already. If this corrects an import that had another agency or other ids, both now count: run "tenfour unimport ${overlap}" and import again.`,
  ].filter((warning) => typeof warning === 'string');
}
