import type { Policy } from '../../policy/policy.ts';
import { groupBy } from '../statistics/call-row.ts';
import { agencyPriorityKey, agencyPriorityName, nameIn, splitAgencyPriority } from '../statistics/names.ts';
import { inScaleOrder } from '../statistics/volume.ts';
import type { Holding, Outcome } from './question.ts';
import { holdingOf, type Wait } from './simulation.ts';

/** Imported priorities can all differ; an agency's own line still counts every call. */
const MAX_PRIORITIES = 20;

export type Figures = Map<string, Holding>;

/** One run's figures for each agency, and for each of its priorities. */
export function figuresOf(waits: readonly Wait[]): Figures {
  const figures: Figures = new Map();
  for (const [agency, own] of groupBy(waits, ({ call }) => call.agency)) {
    figures.set(agency, holdingOf(own));
    const priorities = [...groupBy(own, ({ call }) => call.priority)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    for (const [priority, some] of priorities.slice(0, MAX_PRIORITIES)) {
      figures.set(agencyPriorityKey({ agency, priority }), holdingOf(some));
    }
  }
  return figures;
}

function averaged(runs: readonly Holding[]): Holding {
  const of = (figure: keyof Holding) =>
    Math.round(runs.reduce((sum, run) => sum + (run[figure] ?? 0), 0) / runs.length);
  const time = (figure: keyof Holding) => (of('calls') === 0 ? null : of(figure));
  return {
    calls: of('calls'),
    p50: time('p50'),
    p90: time('p90'),
    mean: time('mean'),
    breaches: of('breaches'),
    unserved: of('unserved'),
  };
}

export function outcomesOf(
  policy: Policy,
  actual: Figures,
  unchanged: Figures[],
  changed: Figures[],
): Outcome[] {
  const keys = [...new Set([actual, ...unchanged, ...changed].flatMap((figures) => [...figures.keys()]))];
  const outcome = (key: string) => {
    const each = (runs: Figures[]) => runs.map((figures) => figures.get(key) ?? holdingOf());
    const changes = each(changed).map(
      ({ breaches }, run) => breaches - (each(unchanged)[run]?.breaches ?? 0),
    );
    return {
      actual: actual.get(key) ?? holdingOf(),
      unchanged: averaged(each(unchanged)),
      changed: averaged(each(changed)),
      breachChange: { least: Math.min(...changes), most: Math.max(...changes) },
    };
  };
  const ordered = keys
    .filter((key) => key.includes('/'))
    .map((key) => ({ key }))
    .sort(inScaleOrder(policy));
  return [...groupBy(ordered, ({ key }) => splitAgencyPriority(key)[0])].flatMap(([agency, priorities]) => [
    { agency, name: nameIn(policy.agencies)(agency), ...outcome(agency) },
    ...priorities.map(({ key }) => ({
      agency,
      priority: splitAgencyPriority(key)[1],
      name: agencyPriorityName(key),
      ...outcome(key),
    })),
  ]);
}
