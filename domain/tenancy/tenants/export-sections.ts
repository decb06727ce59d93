import { Aids } from '../../dispatch/aid/aid.ts';
import { EVERY_PARTNER } from '../../dispatch/aid/partner.ts';
import { EVERY_BOLO } from '../../dispatch/bolos/bolo.ts';
import { EVERY_CLOSURE } from '../../dispatch/closures/closure.ts';
import { EVERY_HAZARD } from '../../dispatch/hazards/hazard.ts';
import { OLDEST_CARD_DAYS } from '../../dispatch/incidents/catch-up.ts';
import { dayPartition, type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import { PAGING } from '../../dispatch/paging/paged-post.ts';
import { Tasks } from '../../dispatch/tasks/task.ts';
import { EVERY_UNIT } from '../../dispatch/units/unit.ts';
import { ACTIVE, ActiveGeography, partsOf } from '../../geography/layer.ts';
import { activeGeography } from '../../geography/loading.ts';
import { EVERY_TICKET } from '../../integrations/open311/ticket.ts';
import { deliveriesOf } from '../../integrations/webhooks/delivery.ts';
import { EVERY_WEBHOOK, shown } from '../../integrations/webhooks/webhook.ts';
import { AUDIT_TRAIL } from '../../ledger/audit.ts';
import { addDays } from '../../ledger/calendar/local-time.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { journalPartition, LOG_PREFIX, type LogItem } from '../../ledger/log-entry.ts';
import type { Range } from '../../ledger/range.ts';
import type { Key } from '../../ledger/record-kind.ts';
import { TENANT_KEY } from '../../ledger/tenant.ts';
import { POLICY_HISTORY, PolicySources } from '../../policy/policy-version.ts';
import { unpack } from '../../reports/statistics/packing.ts';
import { PENDING, rowsIn, shardsOf, storedDays } from '../../reports/statistics/stored-rows.ts';
import { EVERY_KEY, withoutSecret } from '../access/api-key.ts';
import { EVERY_PERSON } from '../access/person.ts';

export interface ExportLine {
  kind: string;
  record: unknown;
}

/** One file of an export. `never` stands for the stored record, whose type each section knows. */
export interface Section {
  holds: string;
  /** Each in a partition of its own, by which a cursor finds it again. */
  ranges(ledger: Ledger): Range[];
  /** What belongs with a record, and is exported straight after it. */
  beside?(record: never): Range[];
  lines(record: never, key: Key): ExportLine[];
}

const each = (kind: string, records: readonly unknown[]) => records.map((record) => ({ kind, record }));
const as = (kind: string) => (record: unknown) => each(kind, [record]);
const only = (range: Range) => () => [range];
const partitionOf = ({ partition }: Key): Range => ({ partition });

/** For partitions whose sort keys begin with the kind of record: `incident`, `task#…`, `log#…`. */
const bySortKey = (record: unknown, { sort }: Key) =>
  sort.startsWith(LOG_PREFIX)
    ? each('entry', (record as LogItem).entries)
    : each(sort.split('#')[0] ?? '', [record]);

/** A day more at each end covers every time zone. */
function daysOpen({ tenant, at }: Ledger, daysBefore = 0): string[] {
  const days: string[] = [];
  const last = addDays(at.slice(0, 10), 1);
  for (let day = addDays(tenant.createdAt.slice(0, 10), -1 - daysBefore); day <= last; day = addDays(day, 1))
    days.push(day);
  return days;
}

/** Everything a tenant owns. What is left out is secret, or is rebuilt from these: boards, indexes, receipts. */
export const SECTIONS: Record<string, Section> = {
  tenant: { holds: 'The tenant', ranges: only(partitionOf(TENANT_KEY)), lines: as('tenant') },
  policies: {
    holds: 'Each version: who saved it, then its YAML',
    ranges: only(POLICY_HISTORY),
    beside: ({ version }: { version: number }) => {
      const { partition, sort } = PolicySources.key(String(version));
      return [{ partition, prefix: sort }];
    },
    lines: (record, { partition }) =>
      each(partition === POLICY_HISTORY.partition ? 'version' : 'source', [record]),
  },
  people: { holds: 'People and invitations', ranges: only(EVERY_PERSON), lines: as('person') },
  keys: {
    holds: 'Keys, without their secrets',
    ranges: only(EVERY_KEY),
    lines: (key) => each('key', [withoutSecret(key)]),
  },
  webhooks: {
    holds: 'Webhooks, without their secrets, and their recent deliveries',
    ranges: only(EVERY_WEBHOOK),
    beside: ({ id }: { id: string }) => [{ partition: deliveriesOf(id).partition }],
    lines: (record, { partition }) =>
      partition === EVERY_WEBHOOK.partition ? each('webhook', [shown(record)]) : each('delivery', [record]),
  },
  partners: { holds: 'Agreements on mutual aid', ranges: only(EVERY_PARTNER), lines: as('partner') },
  units: { holds: 'The roster', ranges: only(EVERY_UNIT), lines: as('unit') },
  geography: {
    holds: 'The layers in use, in parts',
    ranges: (ledger) => [
      { partition: ActiveGeography.key(ACTIVE).partition, prefix: ACTIVE },
      ...Object.values(activeGeography(ledger)).flatMap((layer) => (layer ? partsOf(layer.id) : [])),
    ],
    lines: (record, { sort }) => each(sort === ACTIVE ? 'layers' : 'part', [record]),
  },
  hazards: { holds: 'Hazards', ranges: only(EVERY_HAZARD), lines: as('hazard') },
  closures: { holds: 'Street closures in force', ranges: only(EVERY_CLOSURE), lines: as('closure') },
  bolos: {
    holds: 'BOLOs, active or not',
    ranges: only(EVERY_BOLO),
    lines: bySortKey,
  },
  incidents: {
    holds: 'Each incident, then its log, tasks, tows and mutual aid',
    ranges: (ledger) =>
      daysOpen(ledger, OLDEST_CARD_DAYS).map((day) => ({ index: 'day', partition: dayPartition(day) })),
    beside: ({ id, aid = [] }: Incident) => [
      { ...partitionOf(Incidents.key(id)), from: LOG_PREFIX },
      ...aid.map((it) => ({ ...partitionOf(Aids.key(it.id)), prefix: 'aid' })),
    ],
    lines: bySortKey,
  },
  journal: {
    holds: 'Log entries and tasks that belong to no incident',
    ranges: (ledger) => daysOpen(ledger).map((day) => ({ partition: journalPartition(day) })),
    beside: ({ entries }: LogItem) =>
      entries.flatMap(({ type, taskId, incidentId }) =>
        type === 'task.created' && taskId && !incidentId ? partitionOf(Tasks.key(taskId)) : [],
      ),
    lines: bySortKey,
  },
  paging: {
    holds: 'How each post’s paging stands, and pages that wait',
    ranges: only(PAGING),
    lines: bySortKey,
  },
  tickets: { holds: '311 service requests', ranges: only(EVERY_TICKET), lines: as('ticket') },
  figures: {
    holds: 'A row for each live or imported call; of two with one id, the higher revision is right',
    ranges: (ledger) => [
      PENDING,
      ...[...new Set(storedDays(ledger).map((day) => day.slice(0, 7)))].map(shardsOf),
    ],
    lines: (record, { partition }) =>
      each('call', partition === PENDING.partition ? rowsIn([record]) : unpack(record)),
  },
  audit: { holds: 'The audit trail', ranges: only(AUDIT_TRAIL), lines: as('entry') },
};
