import type { Target } from './command.ts';
import { ownCall, requireOwnUnit } from './incidents/authority.ts';
import { Incidents } from './incidents/incident.ts';
import { Tasks } from './tasks/task.ts';
import { Tows } from './tows/tow.ts';
import { Units } from './units/unit.ts';

export const A_CALL: Target = {
  kind: Incidents,
  requireOwn: (ledger, id) => id && ownCall(ledger, ledger.need(Incidents, id)),
};

export const A_UNIT: Target = { kind: Units, requireOwn: requireOwnUnit };

export const A_TOW: Target = {
  kind: Tows,
  requireOwn: (ledger, id) => A_CALL.requireOwn?.(ledger, ledger.need(Tows, id).incidentId),
};

/** The only task that a unit answers is a check on itself. */
export const A_TASK: Target = {
  kind: Tasks,
  requireOwn(ledger, id) {
    const { kind, unit } = ledger.need(Tasks, id);
    requireOwnUnit(ledger, kind === 'unit-check' ? unit : undefined);
  },
};
