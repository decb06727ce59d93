import { counted, whole } from '../../ledger/counts.ts';
import { duration, percent, signed } from '../presentation/spelling.ts';
import type { Table } from '../presentation/table.ts';
import { monthName } from '../statistics/month.ts';
import { USUAL_BUSY_SECONDS } from './demand.ts';
import type { Answer, Outcome, Routing } from './question.ts';
import { SAME_SHIFT_HOURS } from './staffing.ts';

export const ASSUMPTIONS = [
  'The same calls arrive at the same moments, with the answers on record. Nobody calls more, or less, because help is quicker.',
  'Both policies decide each call from the same entry. A call that they decide alike keeps the agency and priority it really had, and linked calls stay as they were.',
  `The roster is read from who took calls: a unit was on duty between calls up to ${SAME_SHIFT_HOURS} hours apart, and no hour has fewer units than is usual at that time of day.`,
  'A free unit of a kind that the policy allows takes the waiting call of highest rank, oldest first. Beats, distance, skills, borrowing and pulling a unit off a call are ignored, so travel does not improve.',
  `A unit’s time on a call is drawn from the month’s calls of that agency and type (${USUAL_BUSY_SECONDS / 60} minutes where history does not say). After it the unit is unavailable for a turnaround, fitted so that the unchanged run’s mean wait is near the real one.`,
  'The time a dispatcher takes is drawn from calls that came while more than half of the units were free. More units do not shorten it.',
  'A breach is a wait past the policy’s first holding notice. Authorised holds are not known, and calls that ended with no unit sent are left out, so it can differ from the monthly report’s count.',
  'An added unit is on duty every day in the hours given. Around the clock, that takes four to five crews.',
];

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

function sentence(
  { name, unchanged, changed, breachChange: { least, most } }: Outcome,
  verdict: string | undefined,
): string {
  const move = (what: string, from: string, to: string) =>
    from === to ? `${what} stays at ${to}` : `${what} goes from ${from} to ${to}`;
  const spread =
    least === most
      ? ''
      : ` (by ${signed(least, whole).replace('same', '0')} to ${signed(most, whole).replace('same', '0')} across the runs)`;
  return [
    `${name}: ${move('the median wait for a unit', duration(unchanged.p50), duration(changed.p50))},`,
    `${move('the 90th percentile', duration(unchanged.p90), duration(changed.p90))},`,
    `and ${move('the count of holding breaches', whole(unchanged.breaches), whole(changed.breaches))}${spread}.`,
    changed.unserved > 0 &&
      `${counted(changed.unserved, 'call')} would get no unit at all; add units of a kind that can take them.`,
    verdict === 'poor' && 'The unchanged run is far from what happened, so do not rely on this.',
    verdict === 'rough' &&
      'The unchanged run only roughly matches what happened: trust the direction more than the size.',
    verdict === undefined && 'There is no record to check this against.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function summaryOf(
  { month, calls, synthetic, triage, outcomes, calibration }: Omit<Answer, 'summary'>,
  policyChanged: boolean,
): string[] {
  if (calls === 0) return [`No call is on record for ${monthName(month)}.`];
  const moved = outcomes.filter((it) => it.priority === undefined && !same(it.unchanged, it.changed));
  return [
    synthetic > 0 &&
      `Synthetic data: ${whole(synthetic)} of the ${counted(calls, 'call')} are made up for demonstration.`,
    policyChanged &&
      `${whole(triage.changed)} of ${counted(calls, 'call')} would change agency, priority or referral.`,
    policyChanged &&
      triage.undecidable > 0 &&
      `${counted(triage.undecidable, 'call')} could not be decided by both policies, and stay as they were.`,
    outcomes.length === 0 &&
      'No call of this month has a time of dispatch, so there is no queue to simulate.',
    outcomes.length > 0 &&
      moved.length === 0 &&
      'No agency’s holding times would move. More units help only where calls wait for want of one.',
    ...moved.map((it) => sentence(it, calibration.find(({ agency }) => agency === it.agency)?.verdict)),
  ].filter((line) => line !== false);
}

const routing = ({ agency, priority, sentTo }: Routing) =>
  sentTo ? `to ${sentTo}` : `${agency.toUpperCase()} ${priority}`;

const PAIRED = ['Calls', 'Median', '90th', 'Breaches'];

function paired(from: Outcome['actual'], to: Outcome['actual'], sign: string): string[] {
  const pair = (a: string, b: string) => (a === b ? a : `${a} ${sign} ${b}`);
  return [
    pair(whole(from.calls), whole(to.calls)),
    pair(duration(from.p50), duration(to.p50)),
    pair(duration(from.p90), duration(to.p90)),
    pair(whole(from.breaches), whole(to.breaches)),
  ];
}

export function whatIfTables({ outcomes, triage, roster, calibration, runs, seed }: Answer) {
  const affected = new Set(
    outcomes.filter((it) => !same(it.unchanged, it.changed)).map(({ agency }) => agency),
  );
  const shown = outcomes.filter(({ agency }) => affected.has(agency));
  const most = Math.max(1, ...shown.flatMap((it) => [it.unchanged.breaches, it.changed.breaches]));
  return {
    holding: {
      title: 'Waiting for a unit',
      note: `Unchanged → changed; the mean of ${counted(runs, 'run')} from seed ${seed}. `,
      legend: 'A bar shows the breaches with the change, and its mark those without.',
      empty: 'Nothing moves.',
      headings: ['Calls of', ...PAIRED.toReversed()],
      rows: shown.map(({ name, unchanged, changed }) => ({
        cells: [name, ...paired(unchanged, changed, '→').reverse()],
        bar: {
          length: changed.breaches / most,
          mark: unchanged.breaches / most,
          tone: changed.breaches > unchanged.breaches ? 'bad' : 'good',
        },
      })),
    },
    changes: {
      title: 'Calls decided differently',
      empty: 'No call changes agency, priority or referral.',
      most: 15,
      words: 4,
      headings: ['Entered as', 'From', 'To', 'Rule', 'Calls'],
      rows: triage.changes.map((it) => ({
        cells: [it.name, routing(it.from), routing(it.to), it.rule ?? '', whole(it.calls)],
      })),
    },
    calibration: {
      title: 'How close the unchanged run comes',
      note: 'What happened / simulated. Only the turnaround was fitted, and only to the mean wait.',
      empty: 'There is no dispatch on record to compare with.',
      headings: ['Agency', ...PAIRED, 'Turnaround', 'Largest error', 'Verdict'],
      rows: calibration.flatMap(({ agency, name, turnaroundSeconds, error, verdict }) =>
        outcomes
          .filter((it) => it.agency === agency && it.priority === undefined)
          .map((it) => ({
            cells: [
              name,
              ...paired(it.actual, it.unchanged, '/'),
              duration(turnaroundSeconds),
              percent(error),
              verdict,
            ],
          })),
      ),
    },
    roster: {
      title: 'Units on duty',
      note: 'The mean over all hours of the month.',
      empty: 'No unit is on record.',
      headings: ['Kind', 'Unchanged', 'Changed'],
      rows: roster.map((it) => ({ cells: [it.name, it.unchanged.toFixed(1), it.changed.toFixed(1)] })),
    },
  } satisfies Record<string, Table>;
}
