import { hasServed, sameUnit } from '../../dispatch/incidents/authority.ts';
import type { EventDetail } from '../../ledger/log-entry.ts';
import type { LiveRecord } from './message.ts';
import type { Subscriber } from './subscriber.ts';

/** An event, and the records that it names as they now stand. */
export interface Change {
  event: EventDetail;
  records: LiveRecord[];
}

/** What of it one socket may hear: the floor its agencies' work, a responder their own, and both all that is for everyone. */
export function changeFor({ actor, agencies }: Subscriber, { event, records }: Change): Change | undefined {
  const forEveryone = event.discipline === 'all';
  if (actor.role !== 'responder') {
    return forEveryone || !agencies || agencies.includes(event.agency ?? '') ? { event, records } : undefined;
  }
  const own = records.filter((live) => isResponders(live, actor.unit));
  return own.length > 0 || event.type === 'unit.emergency' || event.type === 'incident.pursuit-started'
    ? { event, records: own }
    : undefined;
}

function isResponders({ kind, record }: LiveRecord, callSign: string | undefined): boolean {
  switch (kind) {
    case 'bolo':
      return true;
    case 'unit':
      return sameUnit(record.callSign, callSign);
    case 'incident':
      return hasServed(record, callSign);
    case 'task':
      return record.kind === 'unit-check' && sameUnit(record.unit ?? '', callSign);
    case 'tow':
      return false;
  }
}
