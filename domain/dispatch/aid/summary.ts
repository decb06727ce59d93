import { z } from 'zod';
import { Instant } from '../../ledger/time.ts';

export const MAX_AID_ON_CALL = 20;

/** A request for mutual aid, as the call at either end shows it. */
export const AidSummary = z
  .object({
    id: z.string(),
    direction: z.enum(['asked', 'given']).describe('`asked` on the call that needs the help.'),
    tenant: z.string().describe('The other centre.'),
    name: z.string(),
    agency: z.string().describe('The agency that was asked.'),
    type: z.string().describe('What it was asked for.'),
    requestedAt: Instant,
    status: z
      .enum(['requested', 'accepted', 'refused', 'withdrawn', 'finished', 'ended'])
      .describe('`refused` is also a call that was closed with nobody sent. `ended`: the agreement has.'),
    reason: z.string().optional().describe('Why it was refused, or how it finished.'),
    unanswered: z.boolean().optional().describe('The time for an answer passed without one.'),
    number: z.string().optional().describe('The other centre’s call.'),
    units: z
      .array(
        z.object({
          callSign: z.string(),
          kind: z.string(),
          status: z.enum(['dispatched', 'en-route', 'on-scene']),
        }),
      )
      .optional()
      .describe('The other centre’s units that are on it.'),
    cautions: z.array(z.string()).optional().describe('What the other centre warns of.'),
  })
  .meta({ id: 'MutualAid' });
export type AidSummary = z.infer<typeof AidSummary>;

export const AID_RULE = 'mutual-aid';

interface WithAid {
  aid?: AidSummary[] | undefined;
}

/** Such a call was asked of its agency, so no answer routes it to another. */
export const isAidGiven = ({ aid }: WithAid) => aid?.some(({ direction }) => direction === 'given') ?? false;

export const cautionsFromPartners = (event: readonly WithAid[]) =>
  [...new Set(event.flatMap(({ aid = [] }) => aid.flatMap(({ cautions = [] }) => cautions)))].map(
    (reason) => ({ rule: AID_RULE, reason }),
  );

export const isUnderWay = ({ status }: AidSummary) => status === 'requested' || status === 'accepted';

/** Nobody is coming, so there is nobody to keep informed. */
export const wasDropped = ({ status }: Pick<AidSummary, 'status'>) =>
  status === 'refused' || status === 'withdrawn';
