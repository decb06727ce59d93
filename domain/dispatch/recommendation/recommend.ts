import { decisionOf, everyRule, firstRule } from '../../policy/conditions.ts';
import { isCallForHelp, keepsOut } from '../../policy/guarantees/applying.ts';
import { oneOf } from '../../policy/nearest.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Decision, Subject } from '../../policy/subject.ts';
import { queueRank, unitsRequired } from '../../policy/triage/standing.ts';
import { type Claim, claimsOn } from './claims.ts';
import { type Chosen, explain, type Recommended } from './explain.ts';
import { findHelp, findLastResort } from './help.ts';
import { reserveWarnings } from './reserve.ts';
import { isFree, kindsFor, type OpenCall, type RosterUnit } from './roster.ts';
import { type Found, type Scene, search, type Travel } from './search.ts';

export interface Recommendation {
  /** The units still to send, primary first. */
  items: Recommended[];
  /** What the dispatcher should know: a shortfall, or a reserve that this would break. */
  warnings: Decision[];
}

type UnitOrder = Policy['unitOrder'][number];

const BEAT_THEN_NEAREST: UnitOrder = {
  id: 'beat-then-nearest',
  primary: [
    { from: 'beat', unlessNeeded: false },
    { from: 'anywhere', unlessNeeded: false },
  ],
  keepForCallsAhead: false,
};

/** The units to send to a call, given everyone signed on and the other calls that are open. */
export function recommend(
  policy: Policy,
  call: OpenCall,
  units: RosterUnit[],
  otherCalls: OpenCall[],
  travel: Travel = {},
): Recommendation {
  const scene = { ...travel, policy, call, otherCalls: otherCalls.filter(({ id }) => id !== call.id) };
  const order = firstRule(policy, policy.unitOrder, call) ?? BEAT_THEN_NEAREST;
  const response = everyRule(policy, policy.response, call);
  const limits = kindsFor(policy, call);
  const kept = order.keepForCallsAhead ? claimsOn(scene, order.primary, units) : new Map<RosterUnit, Claim>();
  const forHelp = isCallForHelp(policy, call);
  // One that must hold back is no part of the response.
  const going = units.filter((unit) => unit.incidentId === call.id && !keepsOut(policy, call, unit));
  const items: Recommended[] = [];
  const warnings: Decision[] = [];

  const pool = () =>
    units.filter((unit) => unit.incidentId !== call.id && !going.includes(unit) && !kept.get(unit)?.binding);
  const unclaimed = () => pool().filter((unit) => !kept.has(unit));
  const kinds = () =>
    [...limits].flatMap(([kind, most]) => (going.filter((it) => it.kind === kind).length < most ? kind : []));
  const choose = (find: (scene: Scene) => Found | undefined): Chosen | undefined => {
    const found = find(scene);
    const byDistance = typeof scene.roads === 'object' ? find({ ...scene, roads: undefined }) : found;
    return found && { ...found, insteadOf: byDistance?.unit === found.unit ? undefined : byDistance?.unit };
  };
  const send = (found: Chosen, choice: Parameters<typeof explain>[2]) => {
    going.push(found.unit);
    items.push(explain(scene, found, choice));
  };

  const supervised = response.find(({ supervisor }) => supervisor);
  const isSupervisor = (unit: RosterUnit) =>
    supervised?.supervisor?.some((step) => step.kinds?.includes(unit.kind));
  const skill = response.find(({ capability }) => capability);
  const isSkilled = (unit: RosterUnit) => unit.capabilities?.includes(skill?.capability ?? '');
  const required = unitsRequired(policy, call);

  for (let place = going.filter((unit) => !isSupervisor(unit)).length; place < required; place += 1) {
    const role = place === 0 ? 'primary' : 'cover';
    const steps = role === 'primary' ? order.primary : (order.cover ?? order.primary);
    // The skill decides only the last place, so the beat's own unit still goes; nobody is pulled for it.
    const skillDue = skill && place === required - 1 && !going.some(isSkilled);
    const skilled =
      skillDue && choose((it) => search(it, steps, pool().filter(isSkilled).filter(isFree), kinds()));
    const found = forHelp
      ? choose((it) => findHelp(it, pool()))
      : skilled ||
        choose((it) => search(it, steps, unclaimed(), kinds()) ?? search(it, steps, pool(), kinds()));
    // The caution says why nobody may go.
    if (
      !found &&
      kinds().every((kind) => keepsOut(policy, call, { agency: call.agency, kind })) &&
      kinds().length > 0
    )
      break;
    if (!found) {
      const short = `${required - place} of ${required} still to find: no ${oneOf(kinds())} unit is free within reach`;
      const why = [...kept.keys()].some(({ kind }) => limits.has(kind))
        ? ' that a call ahead of this one does not need'
        : '';
      warnings.push({ rule: order.id, reason: `${short}${why}.` });
      break;
    }
    const ahead = kept.get(found.unit)?.call;
    if (ahead) {
      const reason = `${ahead.number ?? ahead.type} is ahead of this call, and needs ${found.unit.callSign} too.`;
      warnings.push({ rule: order.id, reason });
    }
    const because = skill && isSkilled(found.unit) ? decisionOf(skill).reason : undefined;
    send(found, { role, rule: skilled ? skill.id : order.id, because });
  }
  if (skill && going.length > 0 && !going.some(isSkilled)) {
    warnings.push({
      rule: skill.id,
      reason: `No unit with ${skill.capability} is available. ${decisionOf(skill).reason}`,
    });
  }

  if (supervised?.supervisor && !going.some(isSupervisor)) {
    const steps = supervised.supervisor;
    const found = choose((it) => search(it, steps, pool(), []));
    const { rule, reason } = decisionOf(supervised);
    if (found) send(found, { role: 'supervisor', rule, because: reason });
    else
      warnings.push({
        rule,
        reason: `No supervisor is available; do not hold the other units for one. ${reason}`,
      });
  }

  const lastResort = going.length === 0 && findLastResort(scene, pool());
  if (lastResort)
    send(lastResort, {
      role: 'primary',
      rule: 'any-free-officer',
      because: 'Nobody else is free for this emergency.',
    });

  const sent = items.map(({ callSign }) => callSign);
  return { items, warnings: [...warnings, ...reserveWarnings(policy, units, sent)] };
}

/** The rule by which cover goes to this call without being asked for. */
export function automaticCover(policy: Policy, subject: Subject): Decision | undefined {
  const rule = everyRule(policy, policy.response, subject).find((it) => it.automaticCover);
  return rule && decisionOf(rule);
}

/** The waiting calls that a unit could take, in the order its own kind ranks them. */
export function workFor<Call extends OpenCall>(
  policy: Policy,
  unit: Pick<RosterUnit, 'agency' | 'kind'>,
  calls: Call[],
): Call[] {
  return calls
    .filter(
      (call) =>
        call.status === 'pending' && call.agency === unit.agency && kindsFor(policy, call).has(unit.kind),
    )
    .map((call) => ({ call, rank: queueRank(policy, call, unit.kind) }))
    .sort((a, b) => a.rank - b.rank || (b.call.heldFor ?? 0) - (a.call.heldFor ?? 0))
    .map(({ call }) => call);
}
