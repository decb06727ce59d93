import type { Closure } from '../../domain/dispatch/closures/closure.ts';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { Roads } from '../../domain/geography/routing/roads.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import type { Api } from '../client/connect.ts';
import { ServerRefusal } from '../client/problem.ts';
import type { Script } from './script.ts';
import type { Town } from './town.ts';

/** One simulated centre, as a client of the API. */
export interface Centre {
  id: string;
  api: Api;
  /** As a call taker, whose requests need a supervisor's approval. */
  phones: Api;
  policy: Policy;
  script: Script;
  town: Town;
}

/** How a centre stands at one moment. */
export interface Moment {
  now: number;
  /** Simulated seconds since the last moment. */
  elapsed: number;
  calls: Incident[];
  units: Unit[];
  tasks: Task[];
  /** The town's streets, with the closures in force. */
  roads?: Roads;
}

export async function momentOf({ api, town }: Centre, now: number, elapsed = 0): Promise<Moment> {
  const [calls, units, tasks, closures] = await Promise.all([
    api.list('/v1/board'),
    api.list('/v1/units'),
    api.list('/v1/tasks'),
    api.list('/v1/closures'),
  ]);
  // The OpenAPI document gives a record's workflow as any text, where the domain knows its name.
  return { now, elapsed, calls, units, tasks, roads: new Roads(town.graph, closures as Closure[]) } as Moment;
}

export const secondsSince = ({ now }: Pick<Moment, 'now'>, at: string) => (now - Date.parse(at)) / 1000;

/** A 403 that names a rule is the policy's. One that names none is a fault in the demo's own keys. */
const isByPolicy = ({ status, document }: ServerRefusal) =>
  status === 403 && Boolean((document as { rule?: string } | undefined)?.rule);

/** The person at the console may have got there first, or the policy may forbid it. The simulation gives way. */
export async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ServerRefusal && ([404, 409, 422].includes(error.status) || isByPolicy(error)))
      return undefined;
    throw error;
  }
}
