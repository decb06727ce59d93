import { subjectOf } from '../../domain/dispatch/incidents/standing.ts';
import { recommend } from '../../domain/dispatch/recommendation/recommend.ts';
import type { RosterUnit } from '../../domain/dispatch/recommendation/roster.ts';
import { positionOf } from '../../domain/geography/location.ts';
import { findCallType } from '../../domain/policy/call-types.ts';
import { dispositionsFor } from '../../domain/policy/dispositions.ts';
import type { paths } from '../../generated/api.d.ts';
import { askToCancel, inventCall } from './callers.ts';
import { type Centre, type Moment, unlessRefused } from './centre.ts';
import { isForFire, sendFreeUnits } from './colleagues.ts';
import { between } from './random.ts';
import { postOf, scriptedPlace } from './town.ts';

type Card = NonNullable<
  paths['/v1/incidents/catch-up']['post']['requestBody']
>['content']['application/json'];

const ago = (now: number, minutes: number) => new Date(now - minutes * 60_000).toISOString();

async function signOn({ api, script, town }: Centre): Promise<RosterUnit[]> {
  const signed = script.roster.flatMap(({ units, ...alike }) =>
    Object.entries(units).map(([callSign, beat]) =>
      unlessRefused(
        api.PUT('/v1/units/{callSign}', {
          callSign,
          body: { ...alike, beat, position: postOf(town, callSign, beat) },
        }),
      ),
    ),
  );
  return (await Promise.all(signed)).filter((unit) => unit !== undefined);
}

/** A call that units are already on, entered as a card so that its times lie in the past. */
async function underWay(centre: Centre, now: number, seed: string, free: Set<RosterUnit>) {
  const { api, policy } = centre;
  const call = inventCall(centre, seed);
  const triaged = await unlessRefused(api.POST('/v1/triage', { body: call }));
  if (!triaged || triaged.referral) return;
  const { items } = recommend(policy, { ...triaged, id: seed, status: 'pending' }, [...free], []);
  const units = items.map(({ callSign }) => callSign);
  if (units.length === 0) return;
  for (const unit of free) if (units.includes(unit.callSign)) free.delete(unit);
  const sent = between(0.5, 13, `${seed} sent`);
  const onScene = sent > 4.5 ? ago(now, sent - 4) : undefined;
  const times = {
    received: ago(now, sent + between(1, 9, seed)),
    dispatched: ago(now, sent),
    enRoute: ago(now, sent - 0.3),
    onScene,
  };
  await unlessRefused(api.POST('/v1/incidents/catch-up', { body: { ...call, times, units } }));
  const scene = onScene && positionOf(triaged.location);
  if (!scene) return;
  for (const callSign of units) await api.POST('/v1/units/{callSign}/position', { callSign, body: scene });
}

/** A centre in the middle of a shift: units on calls, a queue, something overdue. */
export async function openShift(centre: Centre, now: number) {
  const { api, script, id, policy, town } = centre;
  const { working, waiting, calls, bolos, closures } = script.opening;
  const free = new Set(await signOn(centre));
  if ((await api.list('/v1/bolos')).length === 0) {
    for (const bolo of bolos) await unlessRefused(api.POST('/v1/bolos', { body: bolo }));
  }
  if ((await api.list('/v1/closures')).length === 0) {
    for (const { at, reason } of closures)
      await unlessRefused(api.POST('/v1/closures', { body: { location: scriptedPlace(town, at), reason } }));
  }
  for (let at = 0; at < working; at++) await underWay(centre, now, `${id} working ${at}`, free);
  const card = (call: Omit<Card, 'times'>, times: Card['times']) =>
    unlessRefused(api.POST('/v1/incidents/catch-up', { body: { ...call, times } }));
  const canWait = (seed: string) =>
    !isForFire(policy, findCallType(policy, inventCall(centre, seed).type)?.agency);
  const seeds = Array.from({ length: 3 * waiting }, (_, at) => `${id} waiting ${at}`).filter(canWait);
  for (const [at, seed] of seeds.slice(0, waiting).entries()) {
    await card(inventCall(centre, seed), { received: ago(now, between(0.5, 4.5, seed) * (at + 1) ** 0.7) });
  }
  for (const [at, { minutesAgo, closedAs, askedToCancel, ...scripted }] of calls.entries()) {
    const call = inventCall(centre, `${id} scripted ${at}`, scripted);
    const received = ago(now, minutesAgo);
    if (closedAs)
      await card({ ...call, disposition: closedAs }, { received, closed: ago(now, minutesAgo * 0.8) });
    else if (minutesAgo > 30) await card(call, { received });
    else {
      const entered = await unlessRefused(
        centre.phones.POST('/v1/incidents', { body: { ...call, answeredAt: received } }),
      );
      if (entered && askedToCancel) await askToCancel(centre, entered.id);
    }
  }
}

/** After a long gap, what the last shift left open is closed, or the new one would begin buried in it. */
export async function endShift(centre: Centre, { calls }: Moment) {
  const { api, policy } = centre;
  const close = (call: Moment['calls'][number], usual: string) => {
    const allowed = dispositionsFor(policy, subjectOf(call)).map(({ id }) => id);
    const disposition = allowed.find((it) => it === usual) ?? allowed[0] ?? usual;
    return unlessRefused(api.POST('/v1/incidents/{id}/close', { id: call.id, body: { disposition } }));
  };
  const refused = [];
  for (const call of calls) if (!(await close(call, 'no-report'))) refused.push(call);
  // Nobody may close a dangerous call unanswered, so it gets units, which the closing above has freed.
  for (const call of refused) {
    await sendFreeUnits(centre, call);
    await close(call, 'report');
  }
  for (const { id } of await api.list('/v1/tasks')) {
    await unlessRefused(api.POST('/v1/tasks/{id}/complete', { id, body: {} }));
  }
}
