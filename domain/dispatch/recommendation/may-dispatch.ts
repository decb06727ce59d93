import { Refusal } from '../../ledger/refusal.ts';
import { isCallForHelp } from '../../policy/guarantees/applying.ts';
import { type Guard, passGuard } from '../../policy/guards.ts';
import { agencyOf, disciplineOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Subject } from '../../policy/subject.ts';
import { anyUnitFree, type RosterUnit } from './roster.ts';

/**
 * Refuses a unit that may not go to this call, and answers any approval it needs.
 * `staying` is the units that are not being sent; it matters only when `unit` is another agency's.
 */
export function checkDispatch(
  policy: Policy,
  subject: Subject,
  unit: Pick<RosterUnit, 'callSign' | 'agency' | 'kind'>,
  staying: RosterUnit[] = [],
): Guard['approval'] {
  if (isCallForHelp(policy, subject) && disciplineOf(policy, unit.agency) === 'police') return undefined;
  const ownUnitFree = anyUnitFree(policy, subject, staying);
  const { approval } = passGuard(policy, 'dispatch', subject, {
    agency: unit.agency,
    kind: unit.kind,
    ownUnitFree,
  });
  if (unit.agency === subject.agency || agencyOf(policy, subject.agency).borrowsFrom.includes(unit.agency)) {
    return approval;
  }
  const detail = `${unit.callSign} belongs to ${unit.agency} and this call to ${subject.agency}. Ask ${unit.agency} to assist, and dispatch it to the linked call.`;
  throw new Refusal('conflict', detail, { field: 'units', rule: 'own-agency', allowedBy: 'dispatcher' });
}
