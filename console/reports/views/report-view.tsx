import { weekdayOf } from '../../../domain/ledger/calendar/local-time.ts';
import { counted } from '../../../domain/ledger/counts.ts';
import { cautions, headlines, inBrief } from '../../../domain/reports/presentation/headlines.ts';
import { reportTables } from '../../../domain/reports/presentation/report-tables.ts';
import { UNKNOWN } from '../../../domain/reports/statistics/call-row.ts';
import { monthName } from '../../../domain/reports/statistics/month.ts';
import type { Report } from '../../../domain/reports/statistics/report.ts';
import { Card, Cautions, TableCard } from './cards.tsx';
import { Columns, Week } from './charts.tsx';

function Headlines({ report }: { report: Report }) {
  return (
    <dl className="fig-headlines fig-wide">
      {headlines(report).map(({ name, value, changes }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd className="fig-value">{value}</dd>
          {changes.map(({ text, against, tone }) => (
            <dd key={against}>
              <b data-fig-tone={tone}>{text}</b> vs {against}
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}

function When({ report: { byDay, byHour, byWeekday, week } }: { report: Report }) {
  const untimed = byHour.find(({ key }) => key === UNKNOWN)?.calls;
  const days = byDay.map((it, at) => ({
    ...it,
    label: at % 3 === 0 ? String(at + 1) : '',
    pale: weekdayOf(it.key) > 5,
  }));
  const hours = byHour
    .slice(0, 24)
    .map((it, at) => ({ ...it, label: at % 3 === 0 ? it.name.slice(0, 2) : '' }));
  const note = untimed ? `Without ${counted(untimed, 'call')} of which only the day is known.` : undefined;
  return (
    <>
      <Card title="Calls each day" note="Weekends are paler.">
        <Columns title="Calls each day" columns={days} />
      </Card>
      <Card title="The week, hour by hour" note={note ?? 'The stronger the colour, the more calls.'}>
        <Week week={week} />
      </Card>
      <Card title="By weekday">
        <Columns
          title="Calls by weekday"
          columns={byWeekday.map((it) => ({ ...it, label: it.name.slice(0, 3) }))}
        />
      </Card>
      <Card title="By hour" note={note}>
        <Columns title="Calls by hour" columns={hours} />
      </Card>
    </>
  );
}

const WIDE = ['agencies', 'priorities', 'areas', 'types', 'leftOut'] as const;
const NARROW = [
  'sources',
  'dispositions',
  'holding',
  'notices',
  'diversion',
  'units',
  'referrals',
  'jobs311',
] as const;

/** The report as the console shows it and as it is printed. */
export function ReportView({ report }: { report: Report }) {
  const tables = reportTables(report);
  if (report.calls === 0) {
    return (
      <div className="fig">
        <Card title="No calls" wide>
          <p>
            No call is on record for{' '}
            {[monthName(report.month), report.filter.name].filter(Boolean).join(' in ')}.
          </p>
        </Card>
      </div>
    );
  }
  return (
    <div className="fig">
      <Cautions texts={cautions(report)} />
      <Headlines report={report} />
      <p className="fig-brief fig-wide">{inBrief(report)}</p>
      <TableCard table={tables.times} wide />
      <TableCard table={tables.targets} wide />
      <When report={report} />
      {WIDE.map((name) => (
        <TableCard key={name} table={tables[name]} wide />
      ))}
      {NARROW.map((name) => (
        <TableCard key={name} table={tables[name]} />
      ))}
    </div>
  );
}
