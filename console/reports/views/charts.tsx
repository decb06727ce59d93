import { counted, whole } from '../../../domain/ledger/counts.ts';
import type { Row } from '../../../domain/reports/presentation/table.ts';
import { WEEKDAYS } from '../../../domain/reports/statistics/volume.ts';

// Widths are percentages and heights pixels, with no viewBox, so a chart fits any page and its text keeps its size.
const across = (share: number) => `${(share * 100).toFixed(2)}%`;

export function Bar({ length, mark, tone }: NonNullable<Row['bar']>) {
  return (
    <svg className="fig-bar" height="12" aria-hidden="true" data-fig-tone={tone}>
      {mark != null && <rect className="fig-track" y="2" width="100%" height="8" rx="2" />}
      <rect className="fig-fill" y="2" width={across(length)} height="8" rx="2" />
      {mark != null && <line className="fig-mark" x1={across(mark)} x2={across(mark)} y1="0" y2="12" />}
    </svg>
  );
}

export interface Column {
  key: string;
  name: string;
  calls: number;
  label?: string;
  pale?: boolean;
}

/** A round step that cuts the tallest column into at most four. */
function stepFor(tallest: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, tallest / 4)));
  return power * ([1, 2, 5].find((times) => times * power * 4 >= tallest) ?? 10);
}

const TOP = 16;
const PLOT = 104;

export function Columns({ title, columns }: { title: string; columns: Column[] }) {
  const peak = columns.reduce((most, it) => (it.calls > most.calls ? it : most), { name: '', calls: 0 });
  const step = stepFor(peak.calls);
  const lines = Math.max(1, Math.ceil(peak.calls / step));
  const y = (calls: number) => TOP + PLOT - Math.round((calls / (lines * step)) * PLOT);
  const slot = 1 / columns.length;
  return (
    <svg
      className="fig-chart"
      height={TOP + PLOT + 18}
      role="img"
      aria-label={`${title}. The most, ${whole(peak.calls)}, at ${peak.name}.`}
    >
      {Array.from({ length: lines + 1 }, (_, line) => line * step).map((calls) => (
        <g key={calls}>
          <line className="fig-rule" x2="100%" y1={y(calls) + 0.5} y2={y(calls) + 0.5} />
          <text x="-6" y={y(calls) + 4} textAnchor="end">
            {whole(calls)}
          </text>
        </g>
      ))}
      {columns.map(({ key, name, calls, label, pale }, at) => (
        <g key={key}>
          <rect
            className="fig-fill"
            opacity={pale ? 0.55 : 1}
            x={across((at + 0.14) * slot)}
            width={across(0.72 * slot)}
            y={y(calls)}
            height={y(0) - y(calls)}
            rx="1.5"
          >
            <title>{`${name}: ${counted(calls, 'call')}`}</title>
          </rect>
          <text x={across((at + 0.5) * slot)} y={y(0) + 14} textAnchor="middle">
            {label}
          </text>
        </g>
      ))}
    </svg>
  );
}

const CELL = 17;

export function Week({ week }: { week: number[][] }) {
  const cells = week.flatMap((hours, day) =>
    hours.map((calls, hour) => ({
      calls,
      day,
      hour,
      name: `${WEEKDAYS[day]} ${String(hour).padStart(2, '0')}:00`,
    })),
  );
  const peak = cells.reduce((most, it) => (it.calls > most.calls ? it : most), { name: '', calls: 0 });
  return (
    <svg
      className="fig-chart"
      height={7 * CELL + 19}
      role="img"
      aria-label={`Calls by weekday and hour. The most, ${whole(peak.calls)}, on ${peak.name}.`}
    >
      {WEEKDAYS.map((name, day) => (
        <text key={name} x="-6" y={day * CELL + 13} textAnchor="end">
          {name.slice(0, 3)}
        </text>
      ))}
      {cells.map(({ calls, day, hour, name }) => (
        <rect
          key={name}
          className="fig-fill"
          opacity={(0.05 + (0.95 * calls) / (peak.calls || 1)).toFixed(2)}
          x={across((hour + 0.04) / 24)}
          width={across(0.92 / 24)}
          y={day * CELL + 1}
          height={CELL - 1.5}
          rx="2"
        >
          <title>{`${name}: ${counted(calls, 'call')}`}</title>
        </rect>
      ))}
      {[0, 3, 6, 9, 12, 15, 18, 21].map((hour) => (
        <text key={hour} x={across((hour + 0.5) / 24)} y={7 * CELL + 15} textAnchor="middle">
          {String(hour).padStart(2, '0')}
        </text>
      ))}
    </svg>
  );
}
