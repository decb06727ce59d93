import type { Assignment, Incident } from './incident.ts';

/** The units on a call that may go to it. */
export const serving = ({ assignments }: Readonly<Incident>) =>
  assignments.filter(({ cleared, cannotAnswer }) => !cleared && !cannotAnswer);

/** What a call would still lack with only these units, in words; nothing if they are enough. */
export function shortfall({ unitsRequired }: Readonly<Incident>, units: Assignment[]): string | undefined {
  const lacking = unitsRequired - units.length;
  return lacking > 0 ? `${lacking} of its ${unitsRequired} units` : undefined;
}
