import { placeName } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import type { Policy } from '../../policy/policy.ts';
import { policyIn } from '../../policy/policy-version.ts';
import type { Decision, Subject } from '../../policy/subject.ts';
import { standingOf } from '../../policy/triage/standing.ts';
import { type Incident, Incidents } from './incident.ts';

const MAX_DECISIONS = 100;

/** An open call keeps the policy that it began with. */
export const policyOf = (ledger: Ledger, incident: Incident) => policyIn(ledger, incident.policyVersion);

/** The incident as the policy's rules see it. */
export function subjectOf(incident: Incident): Subject {
  const { agency, type, priority, source, facts, location, entered, transferredTo } = incident;
  return {
    agency,
    type,
    priority,
    source,
    facts,
    location,
    enteredPriority: entered.priority,
    transferred: Boolean(transferredTo),
    inPursuit: incident.pursuit && incident.pursuit.status !== 'ended',
    former: incident.former,
    waived: incident.waived,
    attendedBy:
      incident.attendedBy ?? incident.assignments.flatMap(({ kind, onScene }) => (onScene ? kind : [])),
  };
}

export function openIncident(ledger: Ledger, id: string): Incident {
  const incident = ledger.need(Incidents, id);
  if (incident.status !== 'closed') return incident;
  throw new Refusal('conflict', `Incident ${incident.number} is closed; a dispatcher can reopen it.`, {
    rule: 'closed',
    allowedBy: 'dispatcher',
  });
}

/** Keeps the first reasons, which decided the call, and the latest. */
export function addDecisions(incident: Incident, decisions: readonly Decision[]): void {
  for (const { rule, reason } of decisions) {
    if (incident.decisions.some((made) => made.rule === rule && made.reason === reason)) continue;
    if (incident.decisions.push({ rule, reason }) > MAX_DECISIONS)
      incident.decisions.splice(MAX_DECISIONS / 2, 1);
  }
}

export const hasActedOn = (incident: Incident, key: string) => incident.actedOn?.includes(key) ?? false;

export function markActedOn(incident: Incident, ...keys: string[]): void {
  incident.actedOn = [...new Set([...(incident.actedOn ?? []), ...keys])];
}

export const headline = (incident: Incident) =>
  `${incident.number}, ${incident.type} ${incident.typeName}, priority ${incident.priority}, at ${placeName(incident.location)}`;

/** Such as the warning of danger words, which no later answer takes away. */
export const marksNotFromRules = ({ signals }: Policy, { marks = [] }: Incident) =>
  marks.filter((mark) => !signals.some((signal) => signal.mark === mark));

/** Works out again what follows from a call's type, priority and answers. */
export function restate(policy: Policy, incident: Incident): void {
  const { unitsRequired, rank, tone, marks } = standingOf(policy, subjectOf(incident));
  marks.push(...marksNotFromRules(policy, incident));
  Object.assign(incident, { unitsRequired, rank, tone, marks: marks.length > 0 ? marks : undefined });
}
