import { z } from 'zod';
import { words } from '../../ledger/text.ts';
import { Month } from '../statistics/month.ts';

export const RosterChange = z
  .strictObject({
    agency: words(60),
    kind: words(60).optional().describe('The agency’s usual responders, if absent.'),
    add: z.int().min(-500).max(500).optional().describe('So many more units on duty, or fewer.'),
    units: z.int().min(0).max(2000).optional().describe('Exactly so many on duty.'),
    hours: z
      .strictObject({ from: z.int().min(0).max(23), to: z.int().min(0).max(24) })
      .refine(({ from, to }) => from !== to, 'These hours hold no time; leave them out to mean all day')
      .optional()
      .describe('Local hours, which may run past midnight; around the clock if absent.'),
  })
  .refine(({ add, units }) => (add === undefined) !== (units === undefined), 'Give one of add and units')
  .meta({ id: 'RosterChange' });
export type RosterChange = z.infer<typeof RosterChange>;

export const Question = z
  .strictObject({
    month: Month,
    policy: z.string().min(1).optional().describe('A whole policy in YAML. It is checked, and not stored.'),
    policyVersion: z.int().min(1).max(1e9).optional().describe('Or a version that is stored already.'),
    roster: z.array(RosterChange).max(50).default([]),
    seed: z
      .int()
      .min(0)
      .max(2 ** 31)
      .default(1),
  })
  .refine(({ policy, policyVersion }) => !policy || !policyVersion, 'Give policy or policyVersion, not both')
  .meta({ id: 'WhatIfQuestion' });
export type Question = z.infer<typeof Question>;

const Seconds = z.number().nullable();

const Holding = z
  .object({
    calls: z.number(),
    p50: Seconds,
    p90: Seconds,
    mean: Seconds,
    breaches: z.number(),
    unserved: z.number().describe('Calls that no unit had reached two days after the month’s last call.'),
  })
  .describe('Seconds from receipt to the first dispatch. A simulated figure is the mean of the runs.')
  .meta({ id: 'Holding' });
export type Holding = z.infer<typeof Holding>;

const Outcome = z.object({
  agency: z.string(),
  priority: z.string().optional().describe('Absent for the agency as a whole.'),
  name: z.string(),
  actual: Holding,
  unchanged: Holding,
  changed: Holding,
  breachChange: z
    .object({ least: z.int(), most: z.int() })
    .describe('Changed less unchanged, over the runs.'),
});
export type Outcome = z.infer<typeof Outcome>;

const Routing = z.object({
  agency: z.string(),
  priority: z.string(),
  sentTo: z.string().optional().describe('A referral channel, or `advised`, in place of the queue.'),
});
export type Routing = z.infer<typeof Routing>;

export const Answer = z
  .object({
    month: Month,
    seed: z.int(),
    runs: z.int(),
    calls: z.int(),
    synthetic: z.int(),
    summary: z.array(z.string()),
    triage: z.object({
      decided: z.int(),
      undecidable: z
        .int()
        .describe('Calls whose type, priority or facts one of the two policies does not know.'),
      changed: z.int(),
      changes: z.array(
        z.object({
          type: z.string(),
          name: z.string(),
          from: Routing,
          to: Routing,
          rule: z.string().optional(),
          calls: z.int(),
          numbers: z.array(z.string()).describe('Their incident numbers; 5,000 at most in one answer.'),
        }),
      ),
    }),
    roster: z.array(
      z.object({
        agency: z.string(),
        kind: z.string(),
        name: z.string(),
        unchanged: z.number().describe('The mean number on duty.'),
        changed: z.number(),
      }),
    ),
    outcomes: z.array(Outcome),
    calibration: z.array(
      z.object({
        agency: z.string(),
        name: z.string(),
        turnaroundSeconds: z.number().describe('Fitted: how long a unit stays unavailable after a call.'),
        error: z
          .number()
          .describe('The largest relative error in the median, the 90th percentile and breaches.'),
        verdict: z.enum(['close', 'rough', 'poor']),
      }),
    ),
    assumptions: z.array(z.string()),
  })
  .meta({ id: 'WhatIfAnswer' });
export type Answer = z.infer<typeof Answer>;
