import { whole } from '../../ledger/counts.ts';
import type { IntervalName } from '../statistics/report.ts';

export const NOTHING = '–';

export const INTERVAL_NAMES: Record<IntervalName, string> = {
  processing: 'Call processing',
  toDispatch: 'Time to dispatch',
  travel: 'Travel',
  response: 'Response',
  onScene: 'Time on scene',
};

/** "48s", "6m 48s", "2h 05m", "3d 4h". */
export function duration(seconds: number | null): string {
  if (seconds === null) return NOTHING;
  const two = (part: number) => String(part).padStart(2, '0');
  const exact = Math.round(seconds);
  if (exact < 60) return `${exact}s`;
  if (exact < 3600) return `${Math.floor(exact / 60)}m ${two(exact % 60)}s`;
  const minutes = Math.round(exact / 60);
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)}h ${two(minutes % 60)}m`;
  const hours = Math.round(minutes / 60);
  return `${Math.floor(hours / 24)}d ${hours % 24}h`;
}

export const percent = (share: number | null) =>
  share === null ? NOTHING : `${share >= 10 ? whole(share * 100) : (share * 100).toFixed(1)}%`;

/** So that a target that was just missed never reads as met. */
export const percentDown = (share: number | null) => percent(share && Math.floor(share * 1000 + 1e-9) / 1000);

export function signed(change: number | null, spell: (size: number) => string): string {
  if (change === null) return NOTHING;
  const size = spell(Math.abs(change));
  return size === spell(0) ? 'same' : `${change > 0 ? '+' : '−'}${size}`;
}
