import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { subjectOf } from '../../domain/dispatch/incidents/standing.ts';
import { STALE_POSITION_SECONDS } from '../../domain/dispatch/recommendation/explain.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import type { Corner } from '../../domain/geography/area.ts';
import { metresBetween, type Position } from '../../domain/geography/distance.ts';
import { positionOf } from '../../domain/geography/location.ts';
import { positionAlong } from '../../domain/geography/routing/lines.ts';
import { lengthOf } from '../../domain/geography/streets/line.ts';
import { dispositionsFor } from '../../domain/policy/dispositions.ts';
import { type Centre, type Moment, secondsSince, unlessRefused } from './centre.ts';
import { between, oneOf, randomFor } from './random.ts';
import { postOf } from './town.ts';

const METRES_A_SECOND = 16;
const THERE_METRES = 40;
const USUAL_DISPOSITIONS = ['report', 'no-report', 'gone-on-arrival'];
/** A breather every eight hours or so. */
const BREAKS_A_SECOND = 1 / (8 * 3600);

/** So many metres further along the streets, or straight there if they give no way. Undefined once it has arrived. */
function towards({ roads }: Moment, from: Position, to: Position, metres: number): Position | undefined {
  if (metresBetween(from, to) <= THERE_METRES) return undefined;
  const line = roads?.line(from, to) ?? [from, to].map(({ lat, lon }): Corner => [lon, lat]);
  const length = lengthOf(line);
  return length > THERE_METRES ? positionAlong(line, Math.min(1, metres / length)) : undefined;
}

/** A unit that stands still says where it is before its position goes stale, as a terminal would. */
function positionDue(moment: Moment, { callSign, position, positionAt, status }: Unit): Move {
  const due = STALE_POSITION_SECONDS * between(0.6, 0.95, callSign);
  return status !== 'off-duty' && positionAt && secondsSince(moment, positionAt) > due ? position : undefined;
}

function dispositionFor({ policy }: Centre, call: Incident): string {
  const allowed = dispositionsFor(policy, subjectOf(call)).map(({ id }) => id);
  const usual = allowed.filter((id) => USUAL_DISPOSITIONS.includes(id));
  return oneOf(usual.length > 0 ? usual : allowed, call.id);
}

type Move =
  | { status: Exclude<Unit['status'], 'dispatched'>; disposition?: string; outCode?: string }
  | Position
  | undefined;

function nextMove(centre: Centre, moment: Moment, unit: Unit): Move {
  const call = moment.calls.find(({ id }) => id === unit.incidentId);
  const seed = `${unit.callSign} ${unit.statusSince}`;
  const waited = secondsSince(moment, unit.statusSince);
  const drive = (to: Position | undefined) =>
    to && unit.position
      ? towards(moment, unit.position, to, METRES_A_SECOND * Math.min(moment.elapsed, waited + 1))
      : undefined;
  switch (unit.status) {
    case 'dispatched':
      // Now and then one is slow enough to be raised by radio.
      return waited > (randomFor(seed) < 0.04 ? 150 : between(6, 25, seed))
        ? { status: 'en-route' }
        : undefined;
    case 'en-route': {
      if (call?.assignments.some((it) => it.callSign === unit.callSign && it.heldBack && !it.cleared))
        return undefined;
      const scene = call && positionOf(call.location);
      if (scene && unit.position) return drive(scene) ?? { status: 'on-scene' };
      return waited > between(90, 300, seed) ? { status: 'on-scene' } : undefined;
    }
    case 'on-scene': {
      const spent = call && secondsSince(moment, call.times.onScene ?? unit.statusSince);
      const done =
        call && spent && waited > 20 && spent > between(420, 1560, call.id) + between(0, 120, seed);
      return done ? { status: 'available', disposition: dispositionFor(centre, call) } : undefined;
    }
    case 'out-of-service':
      return waited > between(600, 1500, seed) ? { status: 'available' } : undefined;
    case 'available': {
      const { outCodes } = centre.policy;
      if (outCodes.length > 0 && randomFor(`${seed} ${moment.now}`) < moment.elapsed * BREAKS_A_SECOND) {
        return { status: 'out-of-service', outCode: oneOf(outCodes, seed).code };
      }
      return drive(postOf(centre.town, unit.callSign, unit.beat));
    }
    default:
      return undefined;
  }
}

/** Each unit does the next thing it would, except those that a person is playing. */
export async function workTheField(centre: Centre, moment: Moment, played: ReadonlySet<string>) {
  for (const unit of moment.units) {
    if (played.has(unit.callSign) || unit.emergency) continue;
    const move = nextMove(centre, moment, unit) ?? positionDue(moment, unit);
    if (!move) continue;
    if ('status' in move)
      await unlessRefused(
        centre.api.POST('/v1/units/{callSign}/status', { callSign: unit.callSign, body: move }),
      );
    else
      await unlessRefused(
        centre.api.POST('/v1/units/{callSign}/position', { callSign: unit.callSign, body: move }),
      );
  }
}
