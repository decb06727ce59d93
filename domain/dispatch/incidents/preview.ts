import { z } from 'zod';
import type { Ledger } from '../../ledger/ledger.ts';
import { Instant, iso } from '../../ledger/time.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { noticesFor } from '../../policy/triage/notices.ts';
import { decidedFields } from './filing.ts';
import { Incident } from './incident.ts';
import { type TriageInput, triageCall } from './intake.ts';

export const Preview = Incident.pick({
  agency: true,
  discipline: true,
  type: true,
  typeName: true,
  priority: true,
  initialPriority: true,
  status: true,
  source: true,
  unitsRequired: true,
  offers: true,
  disposition: true,
  location: true,
  facts: true,
  tone: true,
  marks: true,
  decisions: true,
})
  .extend({
    referral: z.object({ channel: z.string(), opensAt: Instant.optional() }).optional(),
    links: z
      .array(z.object({ agency: z.string(), type: z.string() }))
      .describe('The calls that would be opened beside it.'),
    notices: z
      .array(z.object({ post: z.string(), reason: z.string() }))
      .describe('Who would be told at entry.'),
  })
  .meta({ id: 'Triage' });

export function previewCall(ledger: Ledger, call: TriageInput): z.infer<typeof Preview> {
  const policy = policyIn(ledger);
  const triaged = triageCall(ledger, call);
  const { advised, referral } = triaged;
  return Preview.parse({
    ...decidedFields(policy, triaged),
    location: triaged.location,
    status: advised ? 'closed' : referral ? 'referred' : 'pending',
    disposition: advised?.disposition,
    referral: referral && { channel: referral.channel, opensAt: referral.opensAt && iso(referral.opensAt) },
    links: triaged.links,
    notices: noticesFor(policy, triaged).filter(({ reason }) => reason !== 'no-units'),
  });
}
