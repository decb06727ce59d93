import { z } from 'zod';
import { spoken } from '../../ledger/time.ts';
import { channelOf, postOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Decision } from '../../policy/subject.ts';
import { beatSchema, type Call, decisionFields, jurisdictionSchema } from '../../policy/triage/call.ts';
import { holdingPlan } from '../../policy/triage/holding.ts';
import { noticesFor } from '../../policy/triage/notices.ts';
import { type Triage, triage } from '../../policy/triage/triage.ts';

export const TrialCall = z.strictObject({
  ...decisionFields,
  location: z
    .strictObject({
      address: z.string().max(200).optional(),
      beat: beatSchema.optional(),
      jurisdiction: jurisdictionSchema.optional(),
    })
    .optional(),
});

const Reasons = z.array(z.object({ rule: z.string(), reason: z.string() }));

export const Trial = z
  .object({
    type: z.string(),
    typeName: z.string(),
    agency: z.string(),
    priority: z.string(),
    unitsRequired: z.int(),
    decisions: Reasons,
    follows: Reasons.describe('What would happen next: who is told, and when.'),
  })
  .meta({ id: 'Trial' });
export type Trial = z.infer<typeof Trial>;

function whatFollows(policy: Policy, call: Triage): Decision[] {
  const says = (by: { rule: string } | undefined, reason: string) => (by ? [{ rule: by.rule, reason }] : []);
  const post = (id: string) => postOf(policy, id).name;
  if (call.advised) return says(call.advised, `Closed at entry as ${call.advised.disposition}.`);
  const atOnce = [
    ...call.links.flatMap((link) => says(link, `A linked ${link.type} call opens for ${link.agency}.`)),
    ...noticesFor(policy, call).flatMap((notice) =>
      says(
        notice,
        `${post(notice.post)} is told ${notice.reason === 'no-units' ? 'if no unit is free' : 'at once'}.`,
      ),
    ),
  ];
  if (call.referral)
    return [...atOnce, ...says(call.referral, `Handed to ${channelOf(policy, call.referral.channel).name}.`)];
  const { notify, callback } = holdingPlan(policy, call);
  const again = notify?.every ? `, and every ${spoken(notify.every)} after that` : '';
  return [
    ...atOnce,
    ...(notify
      ? says(notify, `${post(notify.post)} is told when it has held ${spoken(notify.after)}${again}.`)
      : []),
    ...(callback ? says(callback, `The caller is owed a callback after ${spoken(callback.after)}.`) : []),
  ];
}

/** What a policy, which need not be saved or in force, would do with a call. */
export function tryCall(policy: Policy, call: Call, now: number): Trial {
  const decided = triage(policy, call, now);
  const { type, typeName, agency, priority, unitsRequired, decisions } = decided;
  return {
    type,
    typeName,
    agency,
    priority,
    unitsRequired,
    decisions,
    follows: whatFollows(policy, decided),
  };
}
