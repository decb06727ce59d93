import { type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { type Ticket, Tickets, ticketsOn } from './ticket.ts';

const MAX_HOPS = 10;
const MAX_TICKETS_NAMED = 500;

/** Where the work on a job now stands: there, or on the incident that it was merged into. */
export function currentJob(ledger: Ledger, incidentId: string): Readonly<Incident> | undefined {
  let job = ledger.peek(Incidents, incidentId);
  for (let hop = 0; job?.mergedInto && job.status === 'closed' && hop < MAX_HOPS; hop++)
    job = ledger.peek(Incidents, job.mergedInto);
  return job;
}

/** The tickets on an incident and on the jobs merged into it. A job that was merged away has none left. */
export function ticketsFollowing(ledger: Ledger, incidentId: string): Ticket[] {
  const gathered = (id: string, hops: number): Ticket[] => {
    const absorbed = hops < MAX_HOPS ? (ledger.peek(Incidents, id)?.absorbed ?? []) : [];
    ledger.preload(absorbed.map((other) => Incidents.key(other)));
    return [
      ...ledger.list(Tickets, { ...ticketsOn(id), limit: MAX_TICKETS_NAMED }),
      ...absorbed
        .filter((other) => ledger.peek(Incidents, other)?.mergedInto === id)
        .flatMap((other) => gathered(other, hops + 1)),
    ];
  };
  return ledger.peek(Incidents, incidentId)?.mergedInto ? [] : gathered(incidentId, 0);
}
