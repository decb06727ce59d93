import { type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { type CallRow, groupBy } from './call-row.ts';
import { digest } from './digest.ts';
import { isDiverted, liveRow } from './live-row.ts';
import { pack } from './packing.ts';
import { PendingBatches } from './stored-rows.ts';

/** About one row in this many sets off the compaction of every pending batch, so that nothing has to count them. */
const ROWS_PER_COMPACTION = 128;

export function rowsOfIncidents(ledger: Ledger, incidents: readonly Incident[]): CallRow[] {
  const linksThatCount = (incident: Incident) =>
    isDiverted(policyIn(ledger, incident.policyVersion), incident) ? incident.linked : [];
  ledger.preload(incidents.flatMap(linksThatCount).map(Incidents.key));
  return incidents.map((incident) => {
    const linked = linksThatCount(incident).flatMap((id) => ledger.peek(Incidents, id) ?? []);
    return liveRow(policyIn(ledger, incident.policyVersion), incident, linked);
  });
}

/** Notes the figures of these incidents as they stand now, and says whether it is time to compact. */
export function writePendingBatch(
  ledger: Ledger,
  incidentIds: readonly string[],
): { compactionDue: boolean } {
  ledger.preload(incidentIds.map(Incidents.key));
  const rows = rowsOfIncidents(
    ledger,
    incidentIds.flatMap((id) => ledger.peek(Incidents, id) ?? []),
  );
  if (rows.length === 0) return { compactionDue: false };
  const packs = [...groupBy(rows, ({ day }) => day)].map(([day, own]) => pack(day, own));
  ledger.overwrite(PendingBatches, { id: ledger.newId(), packs });
  return {
    compactionDue: rows.some(({ id, revision }) => digest(`${revision}${id}`) % ROWS_PER_COMPACTION === 0),
  };
}
