import type { Ledger } from '../../ledger/ledger.ts';
import { automaticCover } from '../recommendation/recommend.ts';
import { Units } from '../units/unit.ts';
import type { Incident } from './incident.ts';
import { recommendationFor } from './recommending.ts';
import { joinCall } from './staffing.ts';
import { addDecisions, policyOf, subjectOf } from './standing.ts';

/** Sends the free units that are recommended, where the policy sends cover to a unit without being asked. */
export function sendAutomaticCover(ledger: Ledger, incident: Incident): void {
  const cover = incident.units.length > 0 && automaticCover(policyOf(ledger, incident), subjectOf(incident));
  if (!cover) return;
  addDecisions(incident, [cover]);
  const free = recommendationFor(ledger, incident).items.filter(
    ({ pullFrom, approval }) => !pullFrom && !approval,
  );
  for (const unit of ledger.getAll(
    Units,
    free.map(({ callSign }) => callSign),
  ))
    if (unit.status === 'available') joinCall(ledger, incident, unit);
}
