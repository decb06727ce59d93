import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import type { Watched } from '../../ledger/watches/watch.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import type { Progress, Request } from './message.ts';
import type { Endings } from './partner.ts';
import type { AidSummary } from './summary.ts';

/** One tenant's end of a request: what it has said and heard. What people see of it is on the call. */
export interface Aid extends Watched {
  id: string;
  tenant: string;
  request: string;
  direction: AidSummary['direction'];
  endings: Endings;
  /** Absent where the request was refused without a call. */
  incidentId?: string | undefined;
  /** It has been merged into a call that has other reasons to be open. */
  merged?: true;
  /** The notice that asks for an answer, or says that there is none. */
  taskId?: string | undefined;
  /** The latest notice of whether the other centre is still in it, which the next change lapses. */
  statusTaskId?: string | undefined;
  inProgress: boolean;
  /** The call's revision up to which its log has been read for comments. */
  readThrough: number;
  sent: { version: number; state?: Request | Progress };
  /** `missing` are the earlier versions that have yet to come. */
  heard: { version: number; missing: number[]; state?: Request | Progress };
  expiresAt?: number;
}

export const aidId = (tenant: string, request: string) => `${tenant}_${request}`;

export const inProgressWith = (tenant: string) => ({ partition: `aid-with#${tenant}` });

/** Its messages are filed in its partition, so that retention erases their words with the call. */
export const Aids: RecordKind<Aid> = {
  name: 'request for aid',
  key: (id) => ({ partition: `aid#${id}`, sort: 'aid' }),
  id: (aid) => aid.id,
  copies: (aid) => (aid.inProgress ? [{ ...inProgressWith(aid.tenant), sort: aid.id }] : []),
  expiresAt: (aid) => aid.expiresAt,
};

export function fileAid(
  ledger: Ledger,
  about: Pick<Aid, 'tenant' | 'request' | 'direction' | 'endings'>,
): Aid {
  return ledger.add(Aids, {
    id: aidId(about.tenant, about.request),
    ...about,
    inProgress: true,
    readThrough: 0,
    sent: { version: 0 },
    heard: { version: 0, missing: [] },
  });
}

export const summaryOn = (incident: Readonly<Incident> | undefined, aid: Aid) =>
  incident?.aid?.find(({ id }) => id === aid.id);

/** The call and its line about this aid, to edit. */
export function callOf(ledger: Ledger, aid: Aid): { incident: Incident; summary: AidSummary } | undefined {
  const incident = aid.incidentId ? ledger.get(Incidents, aid.incidentId) : undefined;
  const summary = summaryOn(incident, aid);
  return incident && summary && { incident, summary };
}

/** The other centre goes on hearing from the call that a duplicate is merged into, though not of its past. */
export function moveAid(ledger: Ledger, duplicate: Incident, original: Incident): void {
  if (!duplicate.aid) return;
  for (const aid of ledger.getAll(
    Aids,
    duplicate.aid.map(({ id }) => id),
  ))
    Object.assign(aid, { incidentId: original.id, merged: true, readThrough: original.revision });
  original.aid = [...(original.aid ?? []), ...duplicate.aid];
  duplicate.aid = undefined;
}
