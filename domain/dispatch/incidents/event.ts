import type { Ledger } from '../../ledger/ledger.ts';
import type { Subject } from '../../policy/subject.ts';
import { type Incident, Incidents } from './incident.ts';
import { subjectOf } from './standing.ts';

/** A change is written to all of them in one transaction. Help that a rule calls for is opened even so, linked one way. */
export const MAX_LINKED = 20;

const isBeside = (a: Readonly<Incident>, b: Readonly<Incident>) =>
  a.linked.includes(b.id) && a.apartFrom !== b.id && b.apartFrom !== a.id;

/** The other calls about the same event, nearest link first, to look at only. Duplicates have handed theirs over. */
export const othersInEvent = (ledger: Ledger, incident: Incident): Readonly<Incident>[] =>
  walkEvent(incident, (ids) => {
    ledger.preload(ids.map(Incidents.key));
    return ids.flatMap((id) => ledger.peek(Incidents, id) ?? []);
  });

/** The same among any calls, such as those that a console holds. */
export function walkEvent(
  incident: Incident,
  find: (ids: string[]) => Readonly<Incident>[],
): Readonly<Incident>[] {
  const seen = new Set([incident.id]);
  const found: Readonly<Incident>[] = [];
  for (let ring = [incident]; ring.length > 0 && found.length < MAX_LINKED; ) {
    const near = ring;
    const ids = [...new Set(near.flatMap(({ linked }) => linked))].filter((id) => !seen.has(id));
    ring = find(ids).filter((other) => !other.mergedInto && near.some((call) => isBeside(call, other)));
    for (const { id } of ring) seen.add(id);
    found.push(...ring);
  }
  return found.slice(0, MAX_LINKED);
}

/** Those of them that are open, to edit. */
export const openInEvent = (ledger: Ledger, incident: Incident): Incident[] =>
  othersInEvent(ledger, incident).flatMap(({ id, status }) =>
    status === 'closed' ? [] : ledger.need(Incidents, id),
  );

/** The call as guarantees see it: with the rest of its event. */
export const subjectInEvent = (ledger: Ledger, incident: Incident): Subject => ({
  ...subjectOf(incident),
  beside: othersInEvent(ledger, incident).map(subjectOf),
});

/** The call that now stands for this one: itself, or the one that it was merged into. */
export function survivorOf(ledger: Ledger, incident: Incident): Incident {
  const original = incident.mergedInto && ledger.get(Incidents, incident.mergedInto);
  return original ? survivorOf(ledger, original) : incident;
}
