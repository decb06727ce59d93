import { daysBetween, localDay } from '../ledger/calendar/local-time.ts';
import type { Policy } from './policy.ts';

const SEQUENCE = /\{seq:(\d)\}$/;

/** The part of an incident number before its sequence. Each series counts from 1, so this keys the counter. */
export function numberSeries(policy: Policy, at: number): string {
  const day = localDay(policy.timeZone, at);
  const year = day.slice(0, 4);
  return policy.numbering.format
    .replace(SEQUENCE, '')
    .replaceAll('{yyyy}', year)
    .replaceAll('{yy}', year.slice(2))
    .replaceAll('{mm}', day.slice(5, 7))
    .replaceAll('{dd}', day.slice(8))
    .replaceAll('{ddd}', String(daysBetween(`${year}-01-01`, day) + 1).padStart(3, '0'));
}

/** The sequence is padded to the policy's width, and widens when it outgrows it. */
export function incidentNumber(policy: Policy, at: number, sequence: number): string {
  const width = Number(SEQUENCE.exec(policy.numbering.format)?.[1]);
  return numberSeries(policy, at) + String(sequence).padStart(width, '0');
}
