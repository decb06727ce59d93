import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { words } from '../../ledger/text.ts';
import { findCode } from '../../policy/call-types.ts';
import { nearest, oneOf } from '../../policy/nearest.ts';
import type { Policy } from '../../policy/policy.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { UNIT_STATUSES } from '../../policy/schema/organisation.ts';
import { command } from '../command.ts';
import { allowedDisposition, GivenDisposition, wouldEndUnanswered } from '../incidents/closing.ts';
import { CANCELLED, DUPLICATE, finish } from '../incidents/finishing.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import {
  kindsAnswering,
  leaveCall,
  reachStage,
  recomputeStatus,
  recordAttendance,
} from '../incidents/staffing.ts';
import { subjectOf } from '../incidents/standing.ts';
import { A_UNIT } from '../targets.ts';
import { Unit, Units } from './unit.ts';
import { setStatus } from './unit-status.ts';

export const StatusReport = z
  .strictObject({
    status: words(40).describe(
      '`en-route`, `on-scene`, `available`, `out-of-service`, `off-duty`, or one of the policy’s status codes or out-codes.',
    ),
    disposition: GivenDisposition.optional().describe(
      'On leaving a call; it closes with this once its last unit has left.',
    ),
    outCode: words(40).optional().describe('Why it is out of service.'),
  })
  .meta({ id: 'StatusReport' });
type StatusReport = z.infer<typeof StatusReport>;

function understand(policy: Policy, report: StatusReport) {
  const status =
    UNIT_STATUSES.find((it) => it === report.status) ??
    findCode(policy, policy.statusCodes, report.status)?.status;
  const codeGiven = status ? report.outCode : report.status;
  const out = codeGiven === undefined ? undefined : findCode(policy, policy.outCodes, codeGiven);
  if (codeGiven !== undefined && !out) {
    const codes = policy.outCodes.map(({ code }) => code);
    throw status
      ? new Refusal('invalid', `"${codeGiven}" is not an out-code of ${policy.name}.`, {
          field: 'outCode',
          suggestions: nearest(codeGiven, codes),
        })
      : new Refusal(
          'invalid',
          `"${codeGiven}" is not a status. Use ${oneOf([...UNIT_STATUSES])}, or an out-code.`,
          {
            field: 'status',
            suggestions: nearest(codeGiven, [...UNIT_STATUSES, ...codes]),
          },
        );
  }
  if (out && status && status !== 'out-of-service')
    throw new Refusal('invalid', 'An out-code goes with the status out-of-service.', { field: 'outCode' });
  return { status: status ?? 'out-of-service', out };
}

export function reportStatus(ledger: Ledger, callSign: string, report: StatusReport): Unit {
  const unit = ledger.need(Units, callSign);
  const { status, out } = understand(policyIn(ledger), report);
  const incident = unit.incidentId ? ledger.need(Incidents, unit.incidentId) : undefined;
  if (status === 'en-route' || status === 'on-scene') {
    if (!incident)
      throw new Refusal(
        'conflict',
        `${unit.callSign} is on no call; a dispatcher must send it to one first.`,
        { rule: 'unit-on-a-call', allowedBy: 'dispatcher' },
      );
    if (report.disposition)
      throw new Refusal('invalid', 'A disposition is given on leaving the call.', { field: 'disposition' });
    // Its call may have moved since it arrived.
    const isNews = status === 'on-scene' && !subjectOf(incident).attendedBy?.includes(unit.kind);
    if (unit.status === status && !isNews) return unit;
    reachStage(ledger, incident, unit, status);
    recomputeStatus(ledger, incident);
    return unit;
  }
  if (!incident && unit.status === status && unit.outCode === out?.code) return unit;
  unit.outCode = out?.code;
  if (incident) clear(ledger, incident, unit, status, report.disposition, out?.name);
  else setStatus(ledger, unit, status, undefined, out?.name);
  return unit;
}

function clear(
  ledger: Ledger,
  incident: Incident,
  unit: Unit,
  status: Unit['status'],
  given?: string,
  why?: string,
): void {
  const disposition = given && allowedDisposition(ledger, incident, given);
  if (disposition) incident.dispositionGiven = disposition;
  if (disposition && disposition !== CANCELLED && disposition !== DUPLICATE)
    recordAttendance(incident, kindsAnswering(incident, unit.callSign));
  leaveCall(ledger, incident, unit, status, [why, disposition].filter(Boolean).join(', '));
  const { units, dispositionGiven } = incident;
  // A service aide's word does not end a call that needs an officer. Cancelling it has been allowed already.
  const ends = () => disposition === CANCELLED || !wouldEndUnanswered(ledger, incident);
  if (units.length === 0 && dispositionGiven && ends()) finish(ledger, incident, dispositionGiven);
  else recomputeStatus(ledger, incident);
}

export const statusCommand = command({
  name: 'status',
  route: 'POST /v1/units/{callSign}/status',
  summary: 'Change a unit’s status',
  roles: ['dispatcher', 'responder'],
  on: A_UNIT,
  input: StatusReport,
  answer: Unit,
  events: [Events.unitStatus],
  informs: ({ disposition }) => !disposition,
  run: reportStatus,
});
