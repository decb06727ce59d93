import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';

/** What one tenant may ask, apart from intake and dispatch, which are never limited. */
export const LANES = {
  reports: { what: 'report requests', burst: 120, perSecond: 10 },
  tickets: { what: '311 and integration requests', burst: 240, perSecond: 25 },
  public: { what: 'anonymous 311 requests', burst: 240, perSecond: 25 },
  bulk: { what: 'import and export requests', burst: 600, perSecond: 100 },
  map: { what: 'requests for map tiles', burst: 600, perSecond: 50 },
};
export type Lane = keyof typeof LANES;

/** A token bucket, shared by every instance of a function. */
interface Allowance {
  lane: Lane;
  left: number;
  at: number;
  wallAt: number;
}

const Allowances: RecordKind<Allowance> = {
  name: 'allowance',
  key: (lane) => ({ partition: `allowance#${lane}`, sort: 'allowance' }),
  id: (allowance) => allowance.lane,
};

/**
 * Takes `wanted` requests from the lane, or none, in which case nothing is written. Load is a matter
 * of real seconds, so the bucket fills by `wallAt` even where the centre's clock stands still.
 */
export function drawAllowance(ledger: Ledger, lane: Lane, wanted: number, wallAt: number): boolean {
  const { burst, perSecond } = LANES[lane];
  // Reading the tenant refuses one that does not exist, before anything is stored under its name.
  const opened = Date.parse(ledger.tenant.createdAt);
  const before = ledger.get(Allowances, lane) ?? { left: burst, at: opened, wallAt };
  const seconds = Math.max(0, ledger.now - before.at, wallAt - before.wallAt) / 1000;
  const left = Math.min(burst, before.left + seconds * perSecond) - wanted;
  if (left >= 0) ledger.add(Allowances, { lane, left, at: ledger.now, wallAt });
  return left >= 0;
}
