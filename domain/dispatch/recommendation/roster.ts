import { findCallType } from '../../policy/call-types.ts';
import { everyRule } from '../../policy/conditions.ts';
import { agencyOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Subject } from '../../policy/subject.ts';

/** What a recommendation needs to know of a unit. */
export interface RosterUnit {
  callSign: string;
  agency: string;
  kind: string;
  status: string;
  beat?: string;
  capabilities?: string[];
  position?: { lat: number; lon: number };
  positionAt?: string;
  incidentId?: string;
}

/** What it needs to know of a call that is not closed. */
export interface OpenCall extends Subject {
  id: string;
  status: string;
  number?: string;
  /** Seconds since it was received. */
  heldFor?: number;
}

export function isFree(unit: RosterUnit): boolean {
  return unit.status === 'available' && unit.incidentId === undefined;
}

/** The kinds of unit that usually take this call, best first. */
export function usualKinds(policy: Policy, subject: Subject): string[] {
  const { responders, unitKinds } = agencyOf(policy, subject.agency);
  return (
    findCallType(policy, subject.type)?.responders ?? responders ?? unitKinds.slice(0, 1).map(({ id }) => id)
  );
}

/** Every kind that may take this call now, with how many of that kind may go. */
export function kindsFor(policy: Policy, call: Subject & { heldFor?: number }): Map<string, number> {
  const kinds = new Map(usualKinds(policy, call).map((kind) => [kind, Infinity]));
  for (const { also } of everyRule(policy, policy.response, call)) {
    if (!also || (also.after ?? 0) > (call.heldFor ?? 0)) continue;
    for (const kind of also.kinds) if (!kinds.has(kind)) kinds.set(kind, also.atMost ?? Infinity);
  }
  return kinds;
}

/** Whether the call's own agency has a unit free that could take it; if not, its no-units notices are due. */
export function anyUnitFree(policy: Policy, subject: Subject, units: RosterUnit[]): boolean {
  const kinds = kindsFor(policy, subject);
  return units.some((unit) => unit.agency === subject.agency && kinds.has(unit.kind) && isFree(unit));
}
