import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { priorityRank } from '../../domain/policy/organisation.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import type { Tone } from '../controls/notes.tsx';

/** `gone-on-arrival` as `Gone on arrival`. */
export const inWords = (id: string) => id.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());

export const nameIn = (entries: { id: string; name: string }[], id: string) =>
  entries.find((it) => it.id === id)?.name ?? inWords(id);

const digitsInSequence = (policy: Policy) => Number(/\{seq:(\d)\}/.exec(policy.numbering.format)?.[1] ?? 4);

/** How long the date and other text before the sequence is. */
const prefixLength = (policy: Policy) =>
  policy.numbering.format.replace(/\{seq:\d\}/, '').replace(/[{}]/g, '').length;

/** The part of a number that is said on the radio and typed in a command. */
export function shortNumber(policy: Policy, number: string): string {
  const sequence = number.slice(prefixLength(policy));
  return /^\d+$/.test(sequence) ? sequence : number.slice(-digitsInSequence(policy));
}

type Ranked = Pick<Incident, 'agency' | 'priority' | 'tone'>;

/** The calls that sound and flash: the top of an agency's scale, priority 1 on any, and whatever gets a tone. */
export const isUrgent = (policy: Policy, { agency, priority, tone }: Ranked) =>
  tone !== undefined || priority === '1' || priorityRank(policy, agency, priority) === 0;

/** Scales differ in length, so priorities are drawn in four grades by their place on their own. */
export function gradeOf(policy: Policy, call: Ranked): 1 | 2 | 3 | 4 {
  if (isUrgent(policy, call)) return 1;
  const { length } = policy.agencies.find(({ id }) => id === call.agency)?.priorities ?? [];
  const place = priorityRank(policy, call.agency, call.priority) / length;
  if (place < 0.35) return 2;
  return place < 0.6 ? 3 : 4;
}

export const STATUSES: Record<
  Incident['status'] | Unit['status'],
  { name: string; code: string; tone: Tone }
> = {
  pending: { name: 'Pending', code: 'PND', tone: 'warning' },
  available: { name: 'Available', code: 'AV', tone: 'good' },
  dispatched: { name: 'Dispatched', code: 'DP', tone: 'warning' },
  'en-route': { name: 'En route', code: 'ER', tone: 'accent' },
  'on-scene': { name: 'On scene', code: 'OS', tone: 'violet' },
  'out-of-service': { name: 'Out of service', code: 'OUT', tone: 'plain' },
  'off-duty': { name: 'Off duty', code: 'OFF', tone: 'plain' },
  referred: { name: 'Referred', code: 'REF', tone: 'accent' },
  closed: { name: 'Closed', code: 'CL', tone: 'plain' },
};

export const DEADLINES: Record<string, string> = {
  unseen: 'Ring through',
  'holding-notice': 'Notify',
  callback: 'Call back',
  'fallback-unit': 'Any unit',
  'hold-ends': 'Hold ends',
  opens: 'Opens',
  unaccepted: 'Returns',
  short: 'Chase units',
  'long-wait': 'Chase',
  'no-turnout': 'Chase turnout',
  'no-arrival': 'Chase arrival',
  'long-on-scene': 'Chase outcome',
  unacknowledged: 'Radio check',
  'welfare-check': 'Welfare check',
  'check-unanswered': 'Supervisor told',
  climb: 'Climbs',
  overdue: 'Overdue',
  retry: 'Try again',
  late: 'Next company',
  repeat: 'Repeats',
  expire: 'Expires',
};

export const SOURCE_NAMES: Record<Incident['source'], string> = {
  '911': '911',
  'non-emergency': 'Non-emergency',
  '311': '311',
  field: 'Field',
  agency: 'Another agency',
};

/** A policy may call its tone "alert" or "alert tone". */
export const toneInWords = (tone: string) => `${inWords(tone).replace(/ ?tone$/i, '')} tone`.trim();

export const answerInWords = (value: boolean | number | string) =>
  typeof value === 'boolean' ? (value ? 'Yes' : 'No') : String(value);

/** `suspectKnown` as `suspect known`. */
export const factInWords = (id: string) => id.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const inCallSignOrder = new Intl.Collator('en', { numeric: true }).compare;
