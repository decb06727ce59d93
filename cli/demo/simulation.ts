import { policyOf } from '../client/tenant.ts';
import { ringBack, ringIn } from './callers.ts';
import { type Centre, momentOf, secondsSince } from './centre.ts';
import { coverTheDesk } from './colleagues.ts';
import { workTheField } from './field.ts';
import { loadTown } from './load-town.ts';
import { endShift, openShift } from './opening.ts';
import { type TownStreets, townOf } from './town.ts';

/** Simulated seconds between looks at a centre. */
const LEAST_STEP = 3;
/** A centre that has heard nothing for this long starts a new shift. */
const LONG_GAP = 3 * 3600;
/** How long a unit is left to the person who took its part. */
const PLAYED_FOR = 1800;

export interface Simulation {
  centre: Centre;
  /** Does whatever would have happened by now. */
  step(now: number): Promise<void>;
}

/** Sets a centre up if it is new, and otherwise carries on from however it stands. */
export async function simulate(
  seat: Pick<Centre, 'id' | 'api' | 'phones' | 'script'>,
  start: number,
  streets?: TownStreets,
): Promise<Simulation> {
  const { id, api, script } = seat;
  const policy = await policyOf(api);
  const centre: Centre = { ...seat, policy, town: townOf(script, policy, streets) };
  await loadTown(centre);
  const found = await momentOf(centre, start);
  if (found.calls.every(({ times }) => secondsSince(found, times.entered) > LONG_GAP)) {
    await endShift(centre, found);
    await openShift(centre, start);
  }

  let last = start;
  async function step(now: number) {
    const elapsed = (now - last) / 1000;
    if (elapsed < LEAST_STEP) return;
    last = now;
    const moment = await momentOf(centre, now, elapsed);
    if (elapsed > LONG_GAP) {
      await endShift(centre, moment);
      return openShift(centre, now);
    }
    const keys = await api.list('/v1/tenants/{tenant}/keys', { tenant: id });
    const played = keys.flatMap(({ unit, createdAt }) =>
      unit && secondsSince(moment, createdAt) < PLAYED_FOR ? [unit] : [],
    );
    await workTheField(centre, moment, new Set(played));
    await coverTheDesk(centre, moment);
    await ringBack(centre, moment);
    await ringIn(centre, moment);
  }
  return { centre, step };
}
