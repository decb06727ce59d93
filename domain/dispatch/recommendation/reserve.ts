import { decisionOf } from '../../policy/conditions.ts';
import { oneOf } from '../../policy/nearest.ts';
import type { Policy } from '../../policy/policy.ts';
import { placeOfBeat } from '../../policy/policy-index.ts';
import type { Decision } from '../../policy/subject.ts';
import { isFree, type RosterUnit } from './roster.ts';

/** A warning for each area that sending these units leaves under its reserve. `units` is the roster before they go. */
export function reserveWarnings(policy: Policy, units: RosterUnit[], callSigns: string[]): Decision[] {
  const areaOf = (unit: RosterUnit) => placeOfBeat(policy, unit.beat)?.area.name ?? 'The area';
  return policy.reserves.flatMap((reserve) => {
    const free = units.filter(
      (unit) => unit.agency === reserve.agency && reserve.kinds.includes(unit.kind) && isFree(unit),
    );
    const drawnOn = new Set(free.filter(({ callSign }) => callSigns.includes(callSign)).map(areaOf));
    return [...drawnOn].flatMap((area) => {
      const left = free.filter((unit) => areaOf(unit) === area && !callSigns.includes(unit.callSign)).length;
      if (left >= reserve.atLeast) return [];
      const leaves = `${area} is left with ${left} ${oneOf(reserve.kinds)} ${left === 1 ? 'unit' : 'units'} available.`;
      return { rule: reserve.id, reason: `${leaves} ${decisionOf(reserve).reason}` };
    });
  });
}
