import type { Roads } from '../../geography/routing/roads.ts';
import { matches } from '../../policy/conditions.ts';
import { keepsOut } from '../../policy/guarantees/applying.ts';
import { guardOn } from '../../policy/guards.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { Policy, SearchStep } from '../../policy/policy.ts';
import { placeOfBeat } from '../../policy/policy-index.ts';
import type { NoStreets } from '../closures/roads-now.ts';
import { isWithin, nearerFirst, type Proximity, proximityOf } from './proximity.ts';
import { type Drive, quickest } from './quickest.ts';
import { isFree, type OpenCall, type RosterUnit } from './roster.ts';

/** What is known of getting to a call. Without it units are ranked by distance, and nothing is said of that. */
export interface Travel {
  roads?: Roads | NoStreets;
  now?: number;
}

export interface Scene extends Travel {
  policy: Policy;
  call: OpenCall;
  otherCalls: OpenCall[];
}

export interface Found extends Proximity {
  unit: RosterUnit;
  step: SearchStep;
  drive?: Drive;
  /** The call that the unit would leave. */
  pulledFrom?: OpenCall;
}

function mayLeave(
  { policy, call }: Scene,
  { pull, orWhen }: SearchStep,
  other: OpenCall | undefined,
): boolean {
  if (!pull || !other || other.agency !== call.agency) return false;
  if (orWhen && matches(policy, orWhen, other)) return true;
  const lesser =
    priorityRank(policy, other.agency, other.priority) > priorityRank(policy, call.agency, call.priority);
  return lesser && (pull === 'lesser' || pull.includes(other.priority));
}

function neededAtHome({ policy, call, otherCalls }: Scene, found: Found): boolean {
  if (isWithin(found.reach, 'area')) return false;
  const rank = priorityRank(policy, call.agency, call.priority);
  return otherCalls.some(
    (other) =>
      other.status === 'pending' &&
      other.agency === found.unit.agency &&
      priorityRank(policy, other.agency, other.priority) <= rank &&
      placeOfBeat(policy, other.location.beat)?.area.name === found.area,
  );
}

/** The policy is asked about each unit only when its turn comes, and among hundreds few get a turn. */
function* allowed(scene: Scene, candidates: Found[]): Iterable<Found> {
  const { policy, call } = scene;
  for (const found of candidates) {
    const { unit, step } = found;
    if (step.unlessNeeded && neededAtHome(scene, found)) continue;
    if (!guardOn(policy, 'dispatch', call, unit).never && !keepsOut(policy, call, unit)) yield found;
  }
}

const BY_NUMBER = new Intl.Collator('en', { numeric: true });

function look(scene: Scene, step: SearchStep, units: RosterUnit[], kinds: string[]): Found | undefined {
  const { policy, call, otherCalls } = scene;
  const wanted = step.kinds ?? kinds;
  const candidates: Found[] = [];
  for (const unit of units) {
    if (unit.agency !== (step.agency ?? call.agency) || !wanted.includes(unit.kind)) continue;
    const pulledFrom = step.pull && otherCalls.find(({ id }) => id === unit.incidentId);
    if (!(step.pull ? mayLeave(scene, step, pulledFrom) : isFree(unit))) continue;
    const { reach, area, meters } = proximityOf(policy, unit, call.location);
    if (isWithin(reach, step.from)) candidates.push({ reach, area, meters, unit, step, pulledFrom });
  }
  candidates.sort(
    (a, b) =>
      nearerFirst(a, b) ||
      wanted.indexOf(a.unit.kind) - wanted.indexOf(b.unit.kind) ||
      BY_NUMBER.compare(a.unit.callSign, b.unit.callSign),
  );
  return quickest(scene.roads, call.location, allowed(scene, candidates));
}

/** A unit with no known beat passes for one of the call's own area, which must not put it ahead of one that is nearer. */
function nearerThanUnplaced(
  scene: Scene,
  found: Found,
  steps: SearchStep[],
  units: RosterUnit[],
  kinds: string[],
): Found | undefined {
  const { area, meters, step } = found;
  if (area !== undefined || meters === undefined || isWithin(found.reach, 'sector')) return undefined;
  const nearest = look(scene, { ...step, from: 'anywhere' }, units, kinds);
  if (!nearest || nearest.unit === found.unit) return undefined;
  const { approval, tell } = steps.findLast((it) => it.approval ?? it.tell) ?? step;
  return { ...nearest, step: { ...nearest.step, approval, tell } };
}

/** The nearest unit, by road where there are streets, at the first step that finds any. */
export function search(
  scene: Scene,
  steps: SearchStep[],
  units: RosterUnit[],
  kinds: string[],
): Found | undefined {
  for (const step of steps) {
    const nearest = look(scene, step, units, kinds);
    if (nearest) return nearerThanUnplaced(scene, nearest, steps, units, kinds) ?? nearest;
  }
  return undefined;
}
