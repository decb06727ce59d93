import type { Location } from '../../geography/location.ts';
import { isSameAddress } from '../../geography/same-address.ts';
import { instantOf } from '../../ledger/calendar/local-time.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { mergedPage, type Page } from '../../ledger/range.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { incidentNumber } from '../../policy/incident-number.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { dayPartition, type Incident, Incidents } from './incident.ts';
import { Mentions, mentionsOf, nameTerms, numberTerm, phoneTerm, plateTerm, termsOf } from './mentions.ts';
import { atAddress } from './premises.ts';

export interface Search {
  number?: string;
  address?: string;
  phone?: string;
  plate?: string;
  name?: string;
  date?: string;
  cursor?: string;
  limit: number;
}

/** Incidents that fit everything given, latest first. `located` is what the map made of the address. */
export function search(
  ledger: Ledger,
  { cursor, limit, ...sought }: Search,
  located?: Location,
): Page<Incident> {
  const { number, address, phone, plate, name, date } = sought;
  const place = located ?? { address };
  const terms = [
    ...numberTerm(number ? inFull(ledger, number, date) : ''),
    ...plateTerm(plate ?? ''),
    ...phoneTerm(phone ?? ''),
    ...nameTerms(name ?? ''),
  ];
  const paging = { cursor, limit, descending: true };
  let found: Page<Incident>;
  if (terms[0]) {
    const page = ledger.page(Mentions, { ...mentionsOf(terms[0]), ...paging });
    found = {
      ...page,
      items: ledger.getAll(
        Incidents,
        page.items.map(({ incidentId }) => incidentId),
      ),
    };
  } else if (address) {
    const pages = atAddress(Incidents, place).map((range) => ledger.page(Incidents, { ...range, ...paging }));
    found = mergedPage(pages, ({ times, id }) => `${times.received}#${id}`, limit);
  } else if (date) found = ledger.page(Incidents, { index: 'day', partition: dayPartition(date), ...paging });
  else
    throw new Refusal('invalid', 'Search by number, address, phone, plate, name or date.', {
      field: 'query',
    });

  const fits = (incident: Incident) =>
    terms.every((term) => termsOf(incident).has(term)) &&
    (!address || isSameAddress(incident.location, place)) &&
    (!date || incident.day === date);
  return { ...found, items: found.items.filter(fits) };
}

/** Dispatchers say only the sequence: "0042" is that day's, or today's. */
function inFull(ledger: Ledger, number: string, date: string | undefined): string {
  if (!/^\d{1,5}$/.test(number)) return number;
  const policy = policyIn(ledger);
  return incidentNumber(policy, date ? instantOf(policy.timeZone, date) : ledger.now, Number(number));
}
