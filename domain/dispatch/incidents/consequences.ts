import type { Ledger } from '../../ledger/ledger.ts';
import type { Triage } from '../../policy/triage/triage.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { warnUnitsAtPlace } from '../safety/same-place.ts';
import { issueAutomaticBolo } from './bolo-matches.ts';
import { tellPosts } from './entry-notices.ts';
import { finish } from './finishing.ts';
import type { Incident } from './incident.ts';
import { openLinkedCalls } from './linking.ts';

/** Does whatever the policy asks for a call as it now stands and has not been done: at entry, and after each change. */
export function followPolicy(ledger: Ledger, incident: Incident): void {
  tellPosts(ledger, incident);
  openLinkedCalls(ledger, incident);
  warnUnitsAtPlace(ledger, incident);
  if (!incident.origin) issueAutomaticBolo(ledger, incident);
  followLifecycle(ledger, incident);
}

/** Nobody is sent to an advised call, but a weapon on it is still told and an injury still gets an ambulance. */
export function closeAsAdvised(
  ledger: Ledger,
  incident: Incident,
  advised: NonNullable<Triage['advised']>,
): void {
  issueAutomaticBolo(ledger, incident);
  finish(ledger, incident, advised.disposition, advised.reason);
  tellPosts(ledger, incident);
  openLinkedCalls(ledger, incident);
}
