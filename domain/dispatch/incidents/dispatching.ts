import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { firstRule, matches } from '../../policy/conditions.ts';
import { isCallForHelp } from '../../policy/guarantees/applying.ts';
import { oneOf } from '../../policy/nearest.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { Policy, SearchStep } from '../../policy/policy.ts';
import { placeOfBeat } from '../../policy/policy-index.ts';
import { code, oneOrMore } from '../../policy/schema/values.ts';
import type { Decision } from '../../policy/subject.ts';
import { command } from '../command.ts';
import { checkDispatch } from '../recommendation/may-dispatch.ts';
import { reserveWarnings } from '../recommendation/reserve.ts';
import { A_CALL } from '../targets.ts';
import { askApproval } from '../tasks/approvals.ts';
import { notify } from '../tasks/notices.ts';
import { CallSign, type Unit, Units } from '../units/unit.ts';
import { requireApproval } from './authority.ts';
import { Incident, Incidents } from './incident.ts';
import { note } from './note.ts';
import { roster } from './recommending.ts';
import { joinCall, leaveCall, MAX_UNITS_ON_CALL, recomputeStatus } from './staffing.ts';
import { headline, openIncident, policyOf, subjectOf } from './standing.ts';

/** Sends all of the units, or none. */
export function dispatch(ledger: Ledger, id: string, callSigns: readonly string[]): Incident {
  ledger.preload([Incidents.key(id), ...callSigns.map(Units.key)]);
  const incident = openIncident(ledger, id);
  const named = [...new Set(callSigns.map((callSign) => signedOn(ledger, callSign, 'units')))];
  const going = named.filter((unit) => unit.incidentId !== id);
  if (going.length === 0) return alreadySent(incident, named);

  const policy = policyOf(ledger, incident);
  const staying = () =>
    roster(ledger).filter(({ callSign }) => !going.some((unit) => unit.callSign === callSign));
  for (const unit of going) {
    if (unit.emergency) {
      const detail = `${unit.callSign} has an emergency standing; a dispatcher must reset it first.`;
      throw new Refusal('conflict', detail, {
        field: 'units',
        rule: 'unit-in-emergency',
        allowedBy: 'dispatcher',
      });
    }
    if (unit.status === 'off-duty' || !isCallForHelp(policy, subjectOf(incident))) requireOnDuty(unit);
    const others = unit.agency === incident.agency ? [] : staying();
    requireApproval(ledger, checkDispatch(policy, subjectOf(incident), unit, others));
  }
  const warnings = warningsFor(ledger, policy, going);
  for (const unit of going) {
    if (unit.incidentId) pull(ledger, unit, ledger.need(Incidents, unit.incidentId), incident);
    joinCall(ledger, incident, unit);
  }
  recomputeStatus(ledger, incident);
  tellOtherAreas(ledger, incident, going);
  for (const { rule, reason } of warnings)
    note(ledger, incident, { event: Events.incidentWarning, text: reason, facts: { rule } });
  const said = [...(incident.cautions ?? []), ...warnings];
  incident.warnings = said.length > 0 ? said : undefined;
  return incident;
}

export function signedOn(ledger: Ledger, callSign: string, field: string): Unit {
  const unit = ledger.get(Units, callSign);
  if (!unit) throw new Refusal('invalid', `No unit ${callSign} has signed on.`, { field });
  return unit;
}

export function requireOnDuty({ callSign, status }: Unit): void {
  if (status !== 'off-duty' && status !== 'out-of-service') return;
  throw new Refusal(
    'conflict',
    `${callSign} is ${status.replaceAll('-', ' ')}; a dispatcher must make it available first.`,
    {
      rule: 'unit-available',
      allowedBy: 'dispatcher',
    },
  );
}

/** Two dispatchers who race to send one unit should hear of it; once it has answered, a repeat is harmless. */
function alreadySent(incident: Incident, units: Unit[]): Incident {
  if (units.some(({ status }) => status !== 'dispatched')) return incident;
  const names = oneOf(
    units.map(({ callSign }) => callSign),
    'and',
  );
  throw new Refusal('conflict', `Somebody has just sent ${names} to this call.`, { rule: 'one-call-a-unit' });
}

function searchSteps(policy: Policy, incident: Incident): { rule: string; steps: SearchStep[] } {
  const order = firstRule(policy, policy.unitOrder, subjectOf(incident));
  return { rule: order?.id ?? '', steps: [...(order?.primary ?? []), ...(order?.cover ?? [])] };
}

function pull(ledger: Ledger, unit: Unit, from: Incident, to: Incident): void {
  const policy = policyOf(ledger, to);
  const lesser =
    priorityRank(policy, from.agency, from.priority) > priorityRank(policy, to.agency, to.priority);
  const { steps } = searchSteps(policy, to);
  const forHelp = isCallForHelp(policy, subjectOf(to));
  const released = steps.some(({ orWhen }) => orWhen && matches(policy, orWhen, subjectOf(from)));
  if (
    !forHelp &&
    !released &&
    !(lesser && steps.some(({ pull }) => pull === 'lesser' || pull?.includes(from.priority)))
  ) {
    const detail = `${unit.callSign} is on ${from.number}, priority ${from.priority}, and may not be pulled for this call; a dispatcher must clear it first.`;
    throw new Refusal('conflict', detail, { rule: 'one-call-a-unit', allowedBy: 'dispatcher' });
  }
  leaveCall(ledger, from, unit, 'available', `pulled for ${to.number}`);
  recomputeStatus(ledger, from);
}

function warningsFor(ledger: Ledger, policy: Policy, going: Unit[]): Decision[] {
  const counts = (unit: Unit) =>
    policy.reserves.some(({ agency, kinds }) => agency === unit.agency && kinds.includes(unit.kind)) &&
    (policy.areas.length === 0 || placeOfBeat(policy, unit.beat));
  const callSigns = going.filter(counts).map(({ callSign }) => callSign);
  return callSigns.length > 0 ? reserveWarnings(policy, roster(ledger), callSigns) : [];
}

/** The units go at once; the post whose area they leave is asked or told while they roll. */
function tellOtherAreas(ledger: Ledger, incident: Incident, units: Unit[]): void {
  const policy = policyOf(ledger, incident);
  const areaOf = (beat: string | undefined) => placeOfBeat(policy, beat)?.area;
  const here = areaOf(incident.location.beat);
  const strangers = units.filter(({ beat }) => here && (areaOf(beat) ?? here) !== here);
  if (strangers.length === 0) return;
  const { rule, steps } = searchSteps(policy, incident);
  const names = oneOf(
    strangers.map(({ callSign, beat }) => `${callSign} (${areaOf(beat)?.name})`),
    'and',
  );
  const text = `${names} sent out of area to ${headline(incident)}.`;
  const [approver, told] = [
    steps.find((step) => step.approval)?.approval,
    steps.find((step) => step.tell)?.tell,
  ];
  if (approver) askApproval(ledger, { reason: 'out-of-area', of: { post: approver, rule }, text, incident });
  if (told) notify(ledger, { post: told, reason: 'out-of-area', rule, text, incident });
}

export const dispatchCommand = command({
  name: 'dispatch',
  route: 'POST /v1/incidents/{id}/dispatch',
  summary: 'Send units: all of them, or none',
  roles: ['dispatcher'],
  on: A_CALL,
  input: z.strictObject({ units: z.array(CallSign).min(1, 'Name at least one unit').max(MAX_UNITS_ON_CALL) }),
  shorthand: oneOrMore(code).transform((units) => ({ units })),
  answer: Incident,
  events: [Events.unitStatus, Events.incidentDispatched, Events.incidentWarning],
  run: (ledger, id, { units }) => dispatch(ledger, id, units),
});
