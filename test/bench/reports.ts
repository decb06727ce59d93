import { addMonths, monthSpan } from '../../domain/ledger/calendar/local-time.ts';
import { pack, packText } from '../../domain/policy/packs.fixture.ts';
import { randomAt } from '../../domain/reports/what-if/random.ts';
import { Server } from '../support/server.ts';

const MONTH = '2026-01';
const CALLS_PER_BATCH = 400;

/** Synthetic calls with everything that makes a row heavy: an address, answers, and one or two units. */
function* batchesFor(month, calls) {
  const policy = pack('albuquerque');
  const types = policy.callTypes.filter(({ agency, priority }) => agency === 'apd' && priority !== 'none');
  const beats = policy.areas.flatMap(({ sectors }) => sectors.flatMap((sector) => sector.beats));
  const { from, to } = monthSpan(policy.timeZone, month);
  const callAt = (n) => {
    const draw = (which, range) => Math.floor(randomAt(which, n) * range);
    const at = (seconds) =>
      new Date(from + (Math.floor(((to - from) / 1000 / calls) * n) + seconds) * 1000).toISOString();
    const { code, priority } = types[draw(1, types.length)];
    const wait = 60 + draw(2, 30) * draw(3, 30);
    const unit = (nth) => ({
      callSign: `P${(2 * n + nth) % 140}`,
      kind: 'patrol',
      dispatched: at(wait + nth * 20),
      onScene: at(wait + 120 + draw(4 + nth, 600)),
      cleared: at(wait + 900 + draw(6 + nth, 2400)),
    });
    return {
      id: `${month}-${String(n).padStart(7, '0')}`,
      source: '911',
      received: at(0),
      entered: at(20 + draw(8, 40)),
      type: code,
      priority,
      facts: { weapon: draw(9, 20) === 0, violent: false, injuries: false, inProgress: draw(10, 3) === 0 },
      disposition: draw(11, 3) ? 'no-report' : 'report',
      address: `${draw(12, 9000)} Example ${draw(13, 90) + 4}th St NE`,
      beat: beats[draw(14, beats.length)],
      units: draw(15, 2) ? [unit(0)] : [unit(0), unit(1)],
    };
  };
  for (let start = 0; start < calls; start += CALLS_PER_BATCH) {
    yield Array.from({ length: Math.min(CALLS_PER_BATCH, calls - start) }, (_, offset) =>
      callAt(start + offset),
    );
  }
}

async function timed(work) {
  const started = performance.now();
  const answer = await work();
  return { answer, seconds: (performance.now() - started) / 1000 };
}

function check(what, found, expected) {
  if (found !== expected) throw new Error(`${what} has ${found} calls, and should have ${expected}.`);
}

/**
 * Reports a month of so many calls, with as many again in each of the two months it is compared with. Nothing
 * is cached between reports; the first is only slower for running code that is not yet compiled.
 */
export async function measureReports(calls = 50_000, time = timed) {
  const server = await new Server().start();
  try {
    const { admin } = await server.centre('albuquerque');
    const loading = await time(async () => {
      for (const month of [addMonths(MONTH, -12), addMonths(MONTH, -1), MONTH]) {
        for (const batch of batchesFor(month, calls)) await admin.post('/v1/imports', { calls: batch });
      }
    }, server);
    const reports = [];
    for (let round = 0; round < 6; round++) {
      const { answer, seconds } = await time(() => admin.get(`/v1/reports/monthly/${MONTH}`), server);
      check('The report', answer.calls + answer.previousMonth.calls + answer.previousYear.calls, 3 * calls);
      reports.push(seconds);
    }
    const exported = await time(() => admin.all(`/v1/exports/calls?from=${MONTH}`), server);
    check('The export', exported.answer.length, calls);
    const policy = packText('albuquerque').replace(/^ +10-40: CSBH\n/m, '');
    const whatIf = await time(
      () => admin.post('/v1/what-if', { month: MONTH, policy, roster: [{ agency: 'apd', add: 2 }] }),
      server,
    );
    check('The what-if', whatIf.answer.calls, calls);
    const [firstReportSeconds, ...later] = reports;
    return {
      calls,
      importedCallsPerSecond: (3 * calls) / loading.seconds,
      firstReportSeconds,
      reportSeconds: later.sort((a, b) => a - b)[later.length >> 1],
      exportSeconds: exported.seconds,
      whatIfSeconds: whatIf.seconds,
    };
  } finally {
    await server.remove();
  }
}
