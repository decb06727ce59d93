import { oneOf } from '../../domain/policy/nearest.ts';
import type { Agency, CallType, Policy } from '../../domain/policy/policy.ts';
import { NO_PRIORITY } from '../../domain/policy/schema/values.ts';
import { nameKey } from '../tables/cell.ts';
import type { Fields } from '../tables/columns.ts';
import { CellError, quoted } from '../tables/file-error.ts';
import { AGENCY_COLUMNS } from '../tables/values/named.ts';
import { parseWholeNumber, plainCode } from '../tables/values/numbers.ts';

type Values = Partial<Record<string, string>>;

const DISCIPLINE_WORDS = {
  police: ['police', 'law', 'lawenforcement', 'pd', 'sheriff'],
  fire: ['fire', 'fd', 'ems', 'medical', 'fireems'],
  community: ['community'],
};

const allPriorities = (policy: Policy) => [
  ...new Set(policy.agencies.flatMap(({ priorities }) => priorities)),
];

/** The columns of a call type list. Those for each priority and each post depend on the policy. */
export function callTypeFields(policy: Policy): Fields<string> {
  const perPriority = allPriorities(policy).map((it) => [
    `units-${it}`,
    { names: [`units p${it}`, `units priority ${it}`, `p${it} units`] },
  ]);
  const perPost = policy.posts.map(({ id, name }) => [
    `tell-${id}`,
    { names: [`${id} at`, `${name} at`, `notify ${id}`] },
  ]);
  return {
    code: {
      names: [
        'code',
        'call type code',
        'type code',
        'nature code',
        'incident code',
        'event code',
        'problem code',
        'ten code',
        'signal',
        'call type',
        'incident type',
        'event type',
        'type',
        'nature',
      ],
      required: "the call type's code",
    },
    name: {
      names: [
        'name',
        'description',
        'call type description',
        'type description',
        'desc',
        'title',
        'meaning',
        'nature',
        'call type',
        'incident type',
        'problem',
      ],
    },
    priority: {
      names: ['priority', 'initial priority', 'default priority', 'pri', 'prio', 'priority level'],
    },
    agency: { names: [...AGENCY_COLUMNS, 'service'] },
    units: { names: ['units', 'units required', 'number of units', 'min units', 'unit count'] },
    aliases: { names: ['aliases', 'alias', 'also known as', 'other names', 'old code'] },
    tags: { names: ['tags', 'tag'] },
    note: { names: ['note', 'notes', 'comments', 'remarks', 'instructions'] },
    active: { names: ['active', 'is active', 'enabled', 'in use'] },
    ...Object.fromEntries([...perPriority, ...perPost]),
  };
}

export function readCode(written: string | undefined): string {
  if (!written) throw new CellError('It has no code.');
  const month = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
  const mangled = new RegExp(
    `^(?:\\d+-${month}|${month}-\\d+|\\d{4}-\\d\\d-\\d\\d.*|\\d+/\\d+/\\d+|[\\d.]+e\\+\\d+)$`,
    'i',
  );
  if (mangled.test(written)) {
    throw new CellError(
      `A spreadsheet has turned this code into ${quoted(written)}. Format the column as text and type it again.`,
    );
  }
  if (written.length > 80) throw new CellError('Its code is longer than 80 characters.');
  return plainCode(written);
}

export function readAgency(policy: Policy, written: string): Agency {
  const key = nameKey(written);
  const named = policy.agencies.find(({ id, name }) => [id, name].map(nameKey).includes(key));
  const [only, another] = policy.agencies.filter(({ discipline }) =>
    DISCIPLINE_WORDS[discipline].includes(key),
  );
  const agency = named ?? (another ? undefined : only);
  if (agency) return agency;
  throw new CellError(
    `${quoted(written)} is not an agency. Use ${oneOf(policy.agencies.map(({ id }) => id))}.`,
  );
}

/** `2`, `02`, `P2`, `Priority 2` and `2 - Urgent` are all priority 2. */
function readPriority({ id, priorities }: Agency, written: string): string {
  const bare =
    plainCode(written)
      .replace(/^(?:priority|pri|p)[ .-]*(?=\w)/i, '')
      .split(/[\s(:–-]/)[0] ?? '';
  const priority = [written, plainCode(written), bare, bare.replace(/^0+(?=\d)/, '')]
    .map((spelling) => [...priorities, NO_PRIORITY].find((it) => it.toLowerCase() === spelling.toLowerCase()))
    .find(Boolean);
  if (priority) return priority;
  throw new CellError(`${quoted(written)} is not a priority of ${id}. Use ${oneOf(priorities)}.`);
}

function readUnits(agency: Agency, values: Values): CallType['units'] {
  const count = (written = '') => {
    const units = parseWholeNumber(written, 'a number of units');
    if (units === undefined || (units >= 1 && units <= 50)) return units;
    throw new CellError(`${units} units cannot be sent. Use 1 to 50, or leave it empty.`);
  };
  const everywhere = count(values.units);
  const each = agency.priorities.map((priority) => [priority, count(values[`units-${priority}`])] as const);
  if (each.every(([, units]) => units === undefined)) return everywhere;
  return Object.fromEntries(
    each.flatMap(([priority, units = everywhere]) => (units ? [[priority, units]] : [])),
  );
}

const split = (written: string | undefined, separator = /[;,|\n]/) =>
  written
    ?.split(separator)
    .map((it) => it.trim())
    .filter(Boolean);

/** What a row says of a type. A cell that is empty says nothing, so it changes nothing. */
export function readCallType(policy: Policy, agency: Agency, values: Values): Partial<CallType> {
  const tell = policy.posts.flatMap(({ id }) => {
    const priorities = split(values[`tell-${id}`], /[\s;,]/)?.map((it) => readPriority(agency, it));
    return priorities ? [[id, priorities] as const] : [];
  });
  return {
    name: values.name,
    agency: agency.id,
    priority: values.priority && readPriority(agency, values.priority),
    units: readUnits(agency, values),
    tags: split(values.tags)?.map((tag) => tag.toLowerCase().replace(/\s+/g, '-')),
    tell: tell.length > 0 ? Object.fromEntries(tell) : undefined,
    aliases: split(values.aliases),
    note: values.note,
  };
}
