import type { Ledger } from '../../ledger/ledger.ts';
import type { NewEntry } from '../../ledger/log-entry.ts';
import { type Incident, Incidents } from './incident.ts';

/** Logs an entry on an incident, which sends it down its discipline's queue. */
export function note<Fact extends string>(ledger: Ledger, incident: Incident, entry: NewEntry<Fact>) {
  const { id, agency, discipline } = incident;
  return ledger.log({ incidentId: id, agency, discipline, ...entry }, Incidents.key(id));
}

/** The facts by which a listener can tell where a call stands without reading it. */
export function standingFacts({ number, type, priority, status, tally }: Incident) {
  return { number, type, priority, status, ...(tally.tasks && { hasTasks: true }) };
}

export function count(
  incident: Incident,
  what: Exclude<keyof Incident['tally'], 'acknowledgeSeconds'>,
): void {
  incident.tally[what] = (incident.tally[what] ?? 0) + 1;
}
