import { guaranteesOn, isCallForHelp, keepsOut } from '../../policy/guarantees/applying.ts';
import { agencyOf, isTopPriority, priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { nearerFirst, proximityOf } from './proximity.ts';
import { quickest } from './quickest.ts';
import type { RosterUnit } from './roster.ts';
import { isFree } from './roster.ts';
import type { Found, Scene } from './search.ts';
import { search } from './search.ts';

export const policeAgencies = (policy: Policy) =>
  policy.agencies.flatMap(({ id, discipline }) => (discipline === 'police' ? id : []));

/** The kinds that an agency sends to ordinary calls, as cover or as a supervisor. Aides and specialists are left to the dispatcher. */
export function officerKinds(policy: Policy, agency: string): string[] {
  const { responders, unitKinds } = agencyOf(policy, agency);
  const steps = [
    ...policy.unitOrder.flatMap(({ primary, cover = [] }) => [...primary, ...cover]),
    ...policy.response.flatMap(({ supervisor = [] }) => supervisor),
  ];
  const named = [
    ...(responders ?? unitKinds.slice(0, 1).map(({ id }) => id)),
    ...steps.flatMap(({ kinds = [] }) => kinds),
  ];
  return unitKinds.flatMap(({ id, officer }) => ((officer ?? named.includes(id)) ? id : []));
}

/** For a unit in trouble: the nearest free officer of any agency, and failing that the nearest on any other call. */
export function findHelp({ policy, call, otherCalls, roads }: Scene, units: RosterUnit[]): Found | undefined {
  const officers = units
    .filter(
      ({ agency, kind }) =>
        policeAgencies(policy).includes(agency) && officerKinds(policy, agency).includes(kind),
    )
    .filter((unit) => !keepsOut(policy, call, unit))
    .map((unit) => ({
      ...proximityOf(policy, unit, call.location),
      unit,
      step: { from: 'anywhere', unlessNeeded: false } as const,
      pulledFrom: otherCalls.find(({ id }) => id === unit.incidentId),
    }))
    .sort(nearerFirst);
  const rankOf = ({ pulledFrom: from }: Found) =>
    Math.min(1, priorityRank(policy, from?.agency ?? '', from?.priority ?? ''));
  const free = officers.filter(({ unit }) => isFree(unit));
  const busy = officers.filter(({ pulledFrom }) => pulledFrom && !isCallForHelp(policy, pulledFrom));
  const least = Math.max(...busy.map(rankOf));
  return quickest(roads, call.location, free.length > 0 ? free : busy.filter((it) => rankOf(it) === least));
}

/** For an emergency to which the policy's order sends nobody: the nearest free officer who may go, of any kind. */
export function findLastResort(scene: Scene, units: RosterUnit[]): Found | undefined {
  const { policy, call } = scene;
  const isEmergency =
    isTopPriority(policy, call) || guaranteesOn(policy, call).some(({ priority }) => priority);
  if (!isEmergency || !policeAgencies(policy).includes(call.agency)) return undefined;
  const steps = [call.agency, ...agencyOf(policy, call.agency).borrowsFrom].map(
    (agency) =>
      ({ from: 'anywhere', agency, kinds: officerKinds(policy, agency), unlessNeeded: false }) as const,
  );
  return search(scene, steps, units, []);
}
