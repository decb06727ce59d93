import { priorityRank } from '../../domain/policy/organisation.ts';
import { type Centre, type Moment, secondsSince, unlessRefused } from './centre.ts';
import { between, oneOf, randomFor } from './random.ts';
import type { ScriptedCall } from './script.ts';
import { scriptedPlace } from './town.ts';

const FIRST_NAMES = ['Alex', 'Sam', 'Jordan', 'Casey', 'Robin', 'Dana', 'Morgan', 'Jamie', 'Lee', 'Pat'];
const LAST_NAMES = ['Doe', 'Roe', 'Sample', 'Example'];

/** A centre whose queue is this long gets no more calls, so that a demo left running stays readable. */
const LONGEST_QUEUE = 40;
const MAX_AT_ONCE = 12;

/** A call from the script, with a place and a caller. 555-0100 to 555-0199 are kept for fiction. */
export function inventCall(
  { script, town }: Centre,
  seed: string,
  scripted?: ScriptedCall & { at?: string },
) {
  const mix = script.calls.flatMap(({ weight, ...call }) => Array<ScriptedCall>(weight).fill(call));
  const { at, ...call } = { at: undefined, ...(scripted ?? oneOf(mix, `${seed} type`)) };
  return {
    ...call,
    location: at ? scriptedPlace(town, at) : oneOf(town.places, `${seed} place`),
    caller: {
      name: `${oneOf(FIRST_NAMES, `${seed} first`)} ${oneOf(LAST_NAMES, `${seed} last`)}`,
      phone: `${script.areaCode}-555-0${Math.floor(between(100, 200, `${seed} phone`))}`,
    },
  };
}

export async function ringIn(centre: Centre, { now, elapsed, calls }: Moment) {
  if (calls.filter(({ status }) => status === 'pending').length >= LONGEST_QUEUE) return;
  const seed = `${centre.id} ${now}`;
  const due = Math.floor((centre.script.callsPerHour * elapsed) / 3600 + randomFor(seed));
  for (let count = 0; count < Math.min(due, MAX_AT_ONCE); count++) {
    const answeredAt = new Date(now - between(25_000, 100_000, `${seed} ${count} entry`)).toISOString();
    const body = { ...inventCall(centre, `${seed} ${count}`), answeredAt };
    await unlessRefused(centre.phones.POST('/v1/incidents', { body }));
  }
}

export const askToCancel = ({ phones }: Centre, id: string) =>
  unlessRefused(
    phones.POST('/v1/incidents/{id}/cancel', {
      id,
      body: { requestedBy: 'the caller', reason: 'It has sorted itself out.' },
    }),
  );

/** One caller in fifteen rings back to cancel, once, a few minutes on; never about anything urgent. */
export async function ringBack(centre: Centre, moment: Moment) {
  for (const { id, status, times, agency, priority, facts } of moment.calls) {
    if (priorityRank(centre.policy, agency, priority) === 0 || facts.inProgress) continue;
    const past = secondsSince(moment, times.entered) - between(120, 280, `${id} rings back`);
    if (status === 'pending' && randomFor(`${id} cancels`) < 1 / 15 && past >= 0 && past < moment.elapsed)
      await askToCancel(centre, id);
  }
}
