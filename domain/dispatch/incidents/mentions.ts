import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { squashed } from '../../ledger/text.ts';
import { plateOf } from './descriptions.ts';
import type { Incident } from './incident.ts';

/** Points from something that can be searched for to an incident that has it. */
interface Mention {
  term: string;
  received: string;
  incidentId: string;
}

const NAME_WORDS = 3;

/** They are written and purged in one transaction. Only merging gives a call more, and those still find the duplicate. */
const MAX_TERMS = 45;

export const mentionsOf = (term: string) => ({ partition: `mention#${term}` });

export const Mentions: RecordKind<Mention> = {
  name: 'mention',
  key(id) {
    const [term = '', sort = ''] = id.split('\n');
    return { ...mentionsOf(term), sort };
  },
  id: ({ term, received, incidentId }) => `${term}\n${received}#${incidentId}`,
};

const term = (what: string, value: string) => (value ? [`${what}:${value}`] : []);

export const numberTerm = (number: string) => term('number', squashed(number));
export const plateTerm = (plate: string) => term('plate', squashed(plate));
/** The last ten digits, so that a country code makes no difference. */
export const phoneTerm = (phone: string) => term('phone', phone.replace(/\D/g, '').slice(-10));
export const nameTerms = (name: string) =>
  name
    .split(/[\s,]+/)
    .map(squashed)
    .filter((word) => word.length > 1)
    .sort((a, b) => b.length - a.length)
    .slice(0, NAME_WORDS)
    .flatMap((word) => term('name', word));

/** Victims must not be found by name, and a caller or a witness may be one, so only others are. */
export function termsOf({ number, caller, people = [], vehicles = [] }: Incident): Set<string> {
  const sought = people.filter(({ involvement }) => involvement === 'suspect' || involvement === 'missing');
  const terms = new Set([
    ...numberTerm(number),
    ...phoneTerm(caller?.phone ?? ''),
    ...sought.flatMap(({ name }) => nameTerms(name ?? '')),
    ...vehicles.flatMap((vehicle) => plateTerm(plateOf(vehicle))),
  ]);
  return new Set([...terms].slice(0, MAX_TERMS));
}

export function fileMentions(
  ledger: Ledger,
  incident: Incident,
  before: Set<string>,
  now = termsOf(incident),
): void {
  const mention = (term: string) => ({ term, received: incident.times.received, incidentId: incident.id });
  for (const term of now) if (!before.has(term)) ledger.overwrite(Mentions, mention(term));
  for (const term of before) if (!now.has(term)) ledger.remove(Mentions, Mentions.id(mention(term)));
}
