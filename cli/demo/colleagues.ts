import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { allClearFacts } from '../../domain/dispatch/safety/remembering.ts';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import { priorityRank } from '../../domain/policy/organisation.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { type Centre, type Moment, secondsSince, unlessRefused } from './centre.ts';
import { between, randomFor } from './random.ts';

const MINUTE = 60;

/** The least and the most seconds that a task is left for the person at the console. */
const TASK_PATIENCE: Record<Task['kind'], [number, number]> = {
  'unit-check': [25, 70],
  notify: [3 * MINUTE, 6 * MINUTE],
  callback: [8 * MINUTE, 14 * MINUTE],
  approval: [8 * MINUTE, 14 * MINUTE],
  referral: [25 * MINUTE, 50 * MINUTE],
};

/** Fire and medical calls do not wait in a real centre, so they hardly do here. */
export const isForFire = ({ agencies }: Policy, agency: string | undefined) =>
  agencies.some(({ id, discipline }) => id === agency && discipline === 'fire');

/** How long a call is left for the person at the console. One in six is left until it is overdue. */
function patienceWith({ policy }: Centre, call: Incident): number {
  if (isForFire(policy, call.agency)) return between(MINUTE, 1.8 * MINUTE, call.id);
  // The shift opened with it overdue, for the person to find.
  if (Date.parse(call.times.entered) - Date.parse(call.times.received) > 30 * MINUTE * 1000)
    return 30 * MINUTE;
  if (priorityRank(policy, call.agency, call.priority) === 0) return between(3 * MINUTE, 4 * MINUTE, call.id);
  return randomFor(`${call.id} neglect`) < 1 / 6 ? 65 * MINUTE : between(5 * MINUTE, 15 * MINUTE, call.id);
}

export async function sendFreeUnits({ api }: Centre, call: Incident): Promise<void> {
  const recommended = await unlessRefused(api.GET('/v1/incidents/{id}/recommendation', { id: call.id }));
  const units = recommended?.items.filter(({ pullFrom }) => !pullFrom).map(({ callSign }) => callSign) ?? [];
  if (units.length > 0)
    await unlessRefused(api.POST('/v1/incidents/{id}/dispatch', { id: call.id, body: { units } }));
}

/** Units wait for word that a scene is secure. It comes once the police have been there a while, or in the end anyway. */
async function secureScenes({ api, policy }: Centre, moment: Moment) {
  for (const call of moment.calls) {
    const waitedOn = policy.guarantees.filter(({ id }) => call.cautions?.some(({ rule }) => rule === id));
    const answers = allClearFacts(policy, waitedOn).map((fact) => [fact, true]);
    if (answers.length === 0) continue;
    const policeHaveIt = moment.calls.some(
      ({ id, discipline, times }) =>
        (id === call.id || call.linked.includes(id)) &&
        discipline === 'police' &&
        times.onScene &&
        secondsSince(moment, times.onScene) > 2 * MINUTE,
    );
    if (!policeHaveIt && secondsSince(moment, call.times.entered) < 20 * MINUTE) continue;
    const body = { facts: Object.fromEntries(answers) };
    await unlessRefused(api.PATCH('/v1/incidents/{id}', { id: call.id, body }));
  }
}

/** The rest of the room. They step in only for what the person has left long enough, so there is always work. */
export async function coverTheDesk(centre: Centre, moment: Moment) {
  const { api } = centre;
  const left = (since: string, seconds: number) => secondsSince(moment, since) > seconds;
  const hasUnitFree = ({ agency }: Incident) =>
    moment.units.some((it) => it.agency === agency && it.status === 'available');
  for (const call of moment.calls) {
    if (
      call.status !== 'pending' ||
      !left(call.times.entered, patienceWith(centre, call)) ||
      !hasUnitFree(call)
    )
      continue;
    await sendFreeUnits(centre, call);
  }
  await secureScenes(centre, moment);
  for (const { id, kind, createdAt } of moment.tasks) {
    if (left(createdAt, between(...TASK_PATIENCE[kind], id)))
      await unlessRefused(api.POST('/v1/tasks/{id}/complete', { id, body: {} }));
  }
  for (const { callSign, emergency } of moment.units) {
    if (!emergency || !left(emergency.since, 8 * MINUTE)) continue;
    const body = { reason: 'All safe' };
    await unlessRefused(api.POST('/v1/units/{callSign}/emergency/reset', { callSign, body }));
  }
}
