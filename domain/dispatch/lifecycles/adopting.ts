import type { Ledger } from '../../ledger/ledger.ts';
import { BOARD, type Incident, Incidents, isOnBoard } from '../incidents/incident.ts';
import { followLifecycle } from './following.ts';

/** Release 0.1.0 stopped following a call at dispatch, or at its last holding deadline. */
const isUnfollowed = (incident: Incident) =>
  isOnBoard(incident) && !incident.lifecycle && incident.watch?.state !== 'waiting';

export const unfollowedCalls = (ledger: Ledger): string[] =>
  ledger
    .list(Incidents, { partition: BOARD })
    .filter(isUnfollowed)
    .map(({ id }) => id);

export function adopt(ledger: Ledger, id: string): void {
  const incident = ledger.get(Incidents, id);
  if (incident && isUnfollowed(incident)) followLifecycle(ledger, incident);
}
