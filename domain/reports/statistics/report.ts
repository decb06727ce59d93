import { z } from 'zod';
import { Instant } from '../../ledger/time.ts';
import { Month } from './month.ts';

const Seconds = z.number().nullable();
const Share = z.number().nullable().describe('From 0 to 1; null where there is nothing to divide by.');

const Interval = z
  .object({ count: z.int(), p50: Seconds, p90: Seconds, mean: Seconds, excluded: z.int() })
  .describe('In seconds, with nearest-rank percentiles; null where no call counts.')
  .meta({ id: 'Interval' });
export type Interval = z.infer<typeof Interval>;

const eachInterval = <Value extends z.ZodType>(value: Value) =>
  z.object({ processing: value, toDispatch: value, travel: value, response: value, onScene: value });

const Intervals = eachInterval(Interval).meta({ id: 'Intervals' });
export type Intervals = z.infer<typeof Intervals>;
export type IntervalName = keyof Intervals;

const Count = z.object({ key: z.string(), name: z.string(), calls: z.int() });
export type Count = z.infer<typeof Count>;

const Group = Count.extend({ intervals: Intervals }).meta({ id: 'ReportGroup' });
export type Group = z.infer<typeof Group>;

const Comparison = z
  .object({
    month: Month,
    calls: z.int().describe('That month’s, up to the same point if the month reported is not over.'),
    intervals: Intervals,
    holdingBreaches: z.int().nullable().describe('Null for imported history that records none.'),
    change: z
      .object({
        calls: z.int(),
        callsShare: z.number().nullable(),
        intervals: eachInterval(z.object({ p50: Seconds, p90: Seconds, mean: Seconds })),
      })
      .describe('The month reported, less that one.'),
  })
  .meta({ id: 'ReportComparison' });
export type Comparison = z.infer<typeof Comparison>;

export const ReportFilter = z.object({
  agency: z.string().trim().max(60).optional(),
  area: z.string().trim().max(100).optional().describe('An area of the policy, or a beat that is in none.'),
});
export type ReportFilter = z.infer<typeof ReportFilter>;

export const Report = z
  .object({
    month: Month,
    timeZone: z.string(),
    centre: z.string(),
    asOf: Instant,
    complete: z.boolean().describe('The month is over. Late changes can still correct it.'),
    filter: ReportFilter.extend({ name: z.string().optional() }),
    calls: z.int(),
    origins: z.object({ live: z.int(), imported: z.int(), synthetic: z.int() }),
    intervals: Intervals,
    leftOut: z
      .array(Count.extend({ intervals: eachInterval(z.int()) }))
      .describe('For each reason, its calls and what it adds to each interval’s `excluded`.'),
    byAgency: z.array(Group),
    byPriority: z.array(Group),
    byAgencyPriority: z
      .array(Group)
      .describe('Agencies have scales of their own; the key is `agency/priority`.'),
    byType: z.array(Group),
    bySource: z.array(Group),
    byArea: z.array(Group),
    byHour: z.array(Group),
    byWeekday: z.array(Group),
    byDay: z.array(Group),
    byDisposition: z.array(Group),
    week: z.array(z.array(z.int())).describe('Calls for each weekday from Monday, and each hour.'),
    targets: z.array(
      z.object({
        key: z.string(),
        name: z.string(),
        interval: z.string(),
        within: z.number(),
        goal: Share,
        count: z.int(),
        met: z.int(),
        share: Share,
      }),
    ),
    holding: z.object({
      breaches: z.int(),
      share: Share,
      notices: z.int(),
      byAgencyPriority: z.array(Count.extend({ breaches: z.int() })),
    }),
    acknowledgement: Interval,
    callbacks: z.object({ owed: z.int(), made: z.int() }),
    referrals: z.array(Count.extend({ returned: z.int() })),
    diversion: z.object({
      diverted: z.int(),
      share: Share,
      cameBack: z.int(),
      byType: z.array(Count.extend({ cameBack: z.int() })),
    }),
    jobs311: z.object({ received: z.int(), open: z.int(), timeToClose: Interval, openByAge: z.array(Count) }),
    reopened: z.int(),
    units: z.array(Count.extend({ agency: z.string(), busySeconds: z.number() })),
    previousMonth: Comparison,
    previousYear: Comparison,
  })
  .meta({ id: 'Report' });
export type Report = z.infer<typeof Report>;
