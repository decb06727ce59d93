import type { Incident } from '../../dispatch/incidents/incident.ts';
import { findCallType } from '../../policy/call-types.ts';
import { agencyOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { fold } from '../../policy/policy-index.ts';

/** APCO's "None - No Code Found". */
const NO_COMMON_TYPE = 'NCRNONE';

export function commonTypeOf(policy: Policy, type: string): string {
  const isThis = (code: string) => findCallType(policy, code)?.code === type;
  return (
    Object.entries(policy.exchange.incidentTypes).find(([, own]) => own.some(isThis))?.[0] ?? NO_COMMON_TYPE
  );
}

export const ownTypeOf = (policy: Policy, common: string) =>
  Object.entries(policy.exchange.incidentTypes).find(([code]) => fold(code) === fold(common))?.[1][0];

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

/** The common scale runs from 0 to 10 with 10 highest: the other way up from most centres' own. */
const HIGHEST = 10;

export function commonPriorityOf(
  policy: Policy,
  { agency, priority }: Pick<Incident, 'agency' | 'priority'>,
) {
  const { priorities } = agencyOf(policy, agency);
  const rank = priorities.indexOf(priority);
  return rank < 0 ? undefined : Math.round(HIGHEST * (1 - rank / Math.max(1, priorities.length - 1)));
}

export function ownPriorityOf(policy: Policy, agency: string, common: number): string | undefined {
  const { priorities } = agencyOf(policy, agency);
  // Halfway between two, the more urgent.
  return priorities[Math.max(0, Math.ceil((1 - common / HIGHEST) * (priorities.length - 1) - 0.5))];
}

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
