import { z } from 'zod';
import type { Ledger } from '../../ledger/ledger.ts';
import { after } from '../../ledger/time.ts';
import { findCallType } from '../../policy/call-types.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { Bolo } from '../bolos/bolo.ts';
import { bolosMatching } from '../bolos/matching.ts';
import { Hazard, Hazards } from '../hazards/hazard.ts';
import { Incident, Incidents, isOnBoard } from './incident.ts';
import { findNear, type Nearby } from './premises.ts';

const MAX_SHOWN = 25;

const distance = { sameAddress: z.boolean(), metres: z.number().optional() };

const Earlier = Incident.pick({
  id: true,
  number: true,
  agency: true,
  type: true,
  typeName: true,
  priority: true,
  status: true,
  disposition: true,
  location: true,
  times: true,
})
  .extend(distance)
  .meta({ id: 'EarlierCall' });

export const Advisories = z
  .object({
    hazards: z.array(Hazard.extend(distance)),
    earlier: z.array(Earlier).describe('The premise history: calls at or near the place, latest first.'),
    duplicates: z.array(Earlier).describe('Open calls that are likely the same event, likeliest first.'),
    boloMatches: z.array(Bolo),
  })
  .meta({ id: 'Advisories' });

type Known = Pick<Incident, 'location'> &
  Partial<Pick<Incident, 'id' | 'type' | 'linked' | 'vehicles' | 'narrative'>>;

/** What anyone taking or answering a call at this place should know without asking. */
export function advisoriesFor(ledger: Ledger, call: Known): z.infer<typeof Advisories> {
  const policy = policyIn(ledger);
  const near = (metres: number, seconds: number) =>
    findNear(ledger, Incidents, call.location, {
      metres,
      from: after(ledger.now, -seconds),
      limit: MAX_SHOWN,
    })
      .filter(({ record }) => record.id !== call.id && !call.linked?.includes(record.id))
      .sort((a, b) => b.record.times.received.localeCompare(a.record.times.received));
  const type = call.type && findCallType(policy, call.type)?.code;
  const sameType = ({ record }: Nearby<Incident>) =>
    Number(record.type === type || record.entered.type === type);
  return {
    hazards: findNear(ledger, Hazards, call.location, { metres: policy.hazards.radiusMeters, limit: 200 })
      .filter(({ record }) => record.status === 'active')
      .map(({ record, ...where }) => ({ ...record, ...where })),
    earlier: near(policy.hazards.radiusMeters, policy.premiseHistory.span)
      .filter(({ sameAddress, metres = Infinity }) => sameAddress || metres <= policy.hazards.radiusMeters)
      .slice(0, MAX_SHOWN)
      .map(brief),
    duplicates: near(policy.duplicates.radiusMeters, policy.duplicates.within)
      .filter(({ record }) => isOnBoard(record))
      .sort((a, b) => sameType(b) - sameType(a))
      .map(brief),
    boloMatches: bolosMatching(ledger, call.vehicles, call.narrative).filter(
      ({ incidentId }) => !call.id || incidentId !== call.id,
    ),
  };
}

const brief = ({ record, ...where }: Nearby<Incident>) => Earlier.parse({ ...record, ...where });
