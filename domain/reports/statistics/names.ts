import { findCallType } from '../../policy/call-types.ts';
import type { Policy } from '../../policy/policy.ts';
import { placeOfBeat } from '../../policy/policy-index.ts';
import { NO_PRIORITY } from '../../policy/schema/values.ts';
import { type CallRow, UNKNOWN } from './call-row.ts';

export const OTHERS = '(others)';

const PLAIN = new Map([
  [UNKNOWN, 'Not recorded'],
  [OTHERS, 'All others'],
]);

const SOURCE_NAMES = [
  { id: 'non-emergency', name: 'Non-emergency line' },
  { id: 'field', name: 'Field-initiated' },
  { id: 'agency', name: 'Another agency' },
];

export const plainName = (key: string) => PLAIN.get(key) ?? key;

/** What the policy calls it; imported words stay as they were written. */
export const nameIn = (entries: readonly { id: string; name: string }[]) => (key: string) =>
  entries.find(({ id }) => id === key)?.name ?? plainName(key);

export const sourceName = nameIn(SOURCE_NAMES);

export function typeName(policy: Policy, key: string): string {
  const type = findCallType(policy, key);
  if (type?.code !== key) return plainName(key);
  const saysItself = type.name.toUpperCase().startsWith(key.toUpperCase().replaceAll('-', ' '));
  return saysItself ? type.name : `${key} · ${type.name}`;
}

export function priorityName(priority: string): string {
  if (priority === UNKNOWN || priority === NO_PRIORITY) return 'No priority';
  return PLAIN.get(priority) ?? `Priority ${priority}`;
}

export const agencyPriorityKey = ({ agency, priority }: Pick<CallRow, 'agency' | 'priority'>) =>
  `${agency}/${priority}`;

export function splitAgencyPriority(key: string): [agency: string, priority: string] {
  const slash = key.indexOf('/');
  return [key.slice(0, slash), key.slice(slash + 1)];
}

export function agencyPriorityName(key: string): string {
  if (key === OTHERS) return plainName(key);
  const [agency, priority] = splitAgencyPriority(key);
  return `${agency.toUpperCase()} ${priorityName(priority).replace(/^\w/, (first) => first.toLowerCase())}`;
}

/** A call's area under today's map. A beat that is in no area stands for itself. */
export function areaFinder(policy: Policy): (row: Pick<CallRow, 'beat'>) => string {
  const areas = new Map<string | undefined, string>();
  return ({ beat }) => {
    let area = areas.get(beat);
    if (area === undefined) {
      area = placeOfBeat(policy, beat)?.area.id ?? beat ?? UNKNOWN;
      areas.set(beat, area);
    }
    return area;
  };
}
