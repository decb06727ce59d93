import type { Partner } from '../../domain/dispatch/aid/partner.ts';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import type { RouteName } from '../session/permissions.ts';

/** What the words of a command can refer to. */
export interface Scene {
  policy: Policy;
  /** Open calls, and those that closed lately. */
  calls: Incident[];
  units: Unit[];
  tasks: Task[];
  /** The centres that may be asked for mutual aid. */
  partners?: Partner[];
  selected?: Incident;
}

export type SlotKind =
  | 'call'
  | 'unit'
  | 'units'
  | 'disposition'
  | 'type'
  | 'priority'
  | 'agency'
  | 'partner'
  | 'partner-agency'
  | 'kind'
  | 'area'
  | 'channel'
  | 'destination'
  | 'question'
  | 'answer'
  | 'out-code'
  | 'bolo-kind'
  | 'number'
  | 'word'
  /** The rest of the line, as typed. */
  | 'text';

export interface Slot {
  name: string;
  kind: SlotKind;
  optional?: boolean;
}

/** Each slot's value by its name: a call's id, call signs joined by commas, or an empty string if left out. */
export type Values = Record<string, string>;

/** One thing a dispatcher can do. The command line, its help and the detail pane's forms are all made from these. */
export interface Verb {
  name: string;
  does: string;
  /** Whoever may use this route has the verb. */
  route: RouteName;
  slots: Slot[];
  /** Answers what happened, in a few words. */
  run(values: Values, scene: Scene): Promise<string> | string;
}

type Named<S extends string> = S extends `${infer Name}?` ? Name : S;

/** Slots are given in order, as `{ name: kind }`; a name that ends in `?` may be left out. */
export function verb<S extends string>(
  name: string,
  does: string,
  route: RouteName,
  slots: Record<S, SlotKind>,
  run: (values: Record<Named<S>, string>, scene: Scene) => Promise<string> | string,
): Verb {
  return {
    name,
    does,
    route,
    run: run as Verb['run'],
    slots: Object.entries<SlotKind>(slots).map(([slot, kind]) => ({
      name: slot.replace('?', ''),
      kind,
      optional: slot.endsWith('?'),
    })),
  };
}

export const usageOf = ({ name, slots }: Verb) =>
  [name, ...slots.map((slot) => (slot.optional ? `[${slot.name}]` : slot.name))].join(' ');
