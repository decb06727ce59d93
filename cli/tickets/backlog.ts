import { hash } from 'node:crypto';
import type { z } from 'zod';
import type { Position } from '../../domain/geography/distance.ts';
import { BacklogReport } from '../../domain/integrations/open311/report.ts';
import { iso } from '../../domain/ledger/time.ts';
import type { Fields } from '../../files/tables/columns.ts';
import { CellError, FileError } from '../../files/tables/file-error.ts';
import { Rejections } from '../../files/tables/rejections.ts';
import { allRows, openTable } from '../../files/tables/table.ts';
import { plainCode } from '../../files/tables/values/numbers.ts';
import { POSITION_FIELDS, parsePosition, positionOrWarning } from '../../files/tables/values/position.ts';
import { timeField, timeReader } from '../../files/tables/values/time-reader.ts';
import type { FileOptions } from '../files/file-options.ts';
import { fileSource } from '../files/file-source.ts';

export interface BacklogOptions extends FileOptions {
  service?: string;
  dryRun?: boolean;
}

const MAX_ROWS = 100_000;

const FIELDS = {
  id: {
    names: [
      'service request id',
      'external id',
      'ticket id',
      'ticket number',
      'ticket',
      'request id',
      'sr number',
      'case id',
      'case number',
      'unique key',
      'reference',
    ],
  },
  service: {
    names: [
      'service code',
      'service name',
      'request type',
      'sr type',
      'complaint type',
      'category',
      'type',
      'code',
    ],
  },
  description: {
    names: ['details', 'request details', 'comments', 'narrative', 'notes', 'descriptor', 'summary'],
  },
  ...POSITION_FIELDS,
  address: { names: ['address string', 'street address', 'incident address', 'location'] },
  requested: timeField(
    ['requested', 'created', 'opened', 'received', 'reported', 'submitted'],
    ['date', 'datetime'],
  ),
  status: { names: ['request status', 'ticket status', 'case status'] },
  name: { names: ['first name', 'reporter', 'reporter name', 'caller', 'caller name', 'contact name'] },
  lastName: { names: ['surname', 'family name'] },
  phone: { names: ['phone number', 'telephone', 'reporter phone', 'caller phone'] },
  email: { names: ['email address', 'reporter email'] },
  picture: { names: ['media url', 'photo', 'photo url', 'image url'] },
} satisfies Fields<string>;

const FINISHED = /^(closed|resolved|completed?|done|cancell?ed|duplicate|archived)\b/i;

type Report = z.output<typeof BacklogReport>;

/** A file's open tickets, oldest first, which is the order in which they join the queue. */
export async function readBacklog(path: string, timeZone: string, options: BacklogOptions) {
  const service = {
    ...FIELDS.service,
    required: options.service ? undefined : 'the service (or give --service)',
  };
  const table = await openTable(await fileSource(path), { ...FIELDS, service }, options);
  const { address, lat, point } = table.mapping;
  if (!address && !lat && !point)
    throw new FileError(
      `${path} has no column for the place. Name one with --map address=COLUMN, or map lat and lon.`,
    );
  const times = await timeReader(table, ['requested'], { timeZone, dateOrder: options.dateOrder });
  const [rejections, unplaced] = [new Rejections(), new Rejections()];
  const tickets: { line: number; report: Report }[] = [];
  let closed = 0;
  for (const row of await allRows(table, MAX_ROWS)) {
    rejections.attempt(row, ({ line, values }) => {
      if (FINISHED.test(values.status ?? '')) closed++;
      else
        tickets.push({
          line,
          report: reportOf(
            { service: options.service, ...values },
            values.address ? positionOrWarning(row, unplaced) : parsePosition(values),
            times.read('requested', values.requested),
          ),
        });
    });
  }
  const age = ({ report }: (typeof tickets)[number]) =>
    Date.parse(report.requested_datetime ?? '') || Number.MAX_SAFE_INTEGER;
  return { table, tickets: tickets.sort((a, b) => age(a) - age(b)), closed, rejections, unplaced };
}

function reportOf(
  values: Partial<Record<keyof typeof FIELDS, string>>,
  position: Position | undefined,
  requested: number | undefined,
): Report {
  if (!position && !values.address) throw new CellError('It has no address and no position.');
  if (!values.service) throw new CellError('It names no service.');
  // A spreadsheet that rounds long numbers gives many tickets one id, and all but the first would pass for repeats.
  if (/^\d([.,]\d+)?E\+\d+$/i.test(values.id ?? ''))
    throw new CellError(`The id ${values.id} has been rounded by a spreadsheet. Export that column as text.`);
  const report = {
    service_code: plainCode(values.service),
    description: values.description,
    address_string: values.address,
    lat: position?.lat,
    long: position?.lon,
    requested_datetime: requested === undefined ? undefined : iso(requested),
    first_name: values.name,
    last_name: values.lastName,
    phone: values.phone,
    email: values.email,
    media_url: /^https?:/i.test(values.picture ?? '') ? values.picture : undefined,
  };
  // A row with no id is known by what it says, so that loading the file again adds nothing.
  const external_id = values.id
    ? plainCode(values.id)
    : `row-${hash('sha256', JSON.stringify(report), 'hex').slice(0, 20)}`;
  const parsed = BacklogReport.safeParse({ ...report, external_id });
  if (parsed.success) return parsed.data;
  throw new CellError(
    parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}.`).join(' '),
  );
}
