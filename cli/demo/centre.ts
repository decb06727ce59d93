import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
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
}

export async function everyItem<T>(api: Api, path: string): Promise<T[]> {
  const items: T[] = [];
  let cursor: string | undefined;
  do {
    const query = cursor ? `?cursor=${encodeURIComponent(cursor)}` : '';
    const page = await api.call<{ items: T[]; cursor?: string }>('GET', path + query);
    items.push(...page.items);
    cursor = page.cursor;
  } while (cursor);
  return items;
}

export async function momentOf({ api }: Centre, now: number, elapsed = 0): Promise<Moment> {
  const [calls, units, tasks] = await Promise.all([
    everyItem<Incident>(api, '/v1/board'),
    everyItem<Unit>(api, '/v1/units'),
    everyItem<Task>(api, '/v1/tasks'),
  ]);
  return { now, elapsed, calls, units, tasks };
}

export const secondsSince = ({ now }: Pick<Moment, 'now'>, at: string) => (now - Date.parse(at)) / 1000;

export const unitPath = (callSign: string) => `/v1/units/${encodeURIComponent(callSign)}`;

/** The person at the console may have got there first, or changed the policy. The simulation gives way. */
export async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ServerRefusal && [404, 409, 422].includes(error.status)) return undefined;
    throw error;
  }
}
