import type { Incident } from '../../dispatch/incidents/incident.ts';
import type { Policy } from '../../policy/policy.ts';

/** APCO's codes for the dispositions that every centre has. */
const STANDARD: Record<string, string> = {
  report: '01',
  'no-report': '02',
  cancelled: '10',
  'gone-on-arrival': '14',
  duplicate: '22',
};
/** "Information/Administrative", which claims the least. */
const OTHER_DISPOSITION = '13';

export const commonDispositionOf = (policy: Policy, id: string) =>
  policy.exchange.dispositions[id] ?? STANDARD[id] ?? OTHER_DISPOSITION;

export function commonStatusOf({ status, disposition, tally }: Incident): string[] {
  if (status === 'closed') return [disposition === 'cancelled' ? 'Cancelled' : 'Closed'];
  const progress: Partial<Record<Incident['status'], string>> = {
    dispatched: 'ResourcesAssigned',
    'en-route': 'ResourcesEnroute',
    'on-scene': 'ResourcesOnscene',
  };
  return ['Active', progress[status], tally.reopenings ? 'ReOpened' : undefined].filter(
    (it) => it !== undefined,
  );
}

/** The centre's name in other centres' systems: its domain, or one that can never be anybody else's. */
export const agencyIdOf = (policy: Policy, tenantId: string) =>
  policy.exchange.agencyId ?? `${tenantId}.tenfour.invalid`;

export const trackingId = (incidentId: string, agencyId: string) =>
  `urn:emergency:uid:incidentid:${incidentId}:${agencyId}`;
