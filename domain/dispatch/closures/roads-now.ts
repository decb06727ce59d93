import type { RoadGraph } from '../../geography/routing/road-graph.ts';
import { Roads } from '../../geography/routing/roads.ts';
import type { Attachment, Ledger } from '../../ledger/ledger.ts';
import { Closures, EVERY_CLOSURE } from './closure.ts';

/** `not-asked` is for a command that was given no streets, whether or not the tenant has any. */
export type NoStreets = 'no-streets' | 'streets-unread' | 'not-asked';

export const STREETS: Attachment<RoadGraph | NoStreets> = { otherwise: 'not-asked' };

/** The streets with the closures in force, or why there are none to drive on. */
export function roadsNow(ledger: Ledger): Roads | NoStreets {
  const graph = ledger.attached(STREETS);
  return typeof graph === 'string' ? graph : new Roads(graph, ledger.list(Closures, EVERY_CLOSURE));
}
