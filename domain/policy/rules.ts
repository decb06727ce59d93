import type { Policy } from './policy.ts';
import type { Condition, Rule } from './schema/condition.ts';

export interface RuleList {
  path: string[];
  rules: Rule[];
  /** Only the first rule that applies counts, so an earlier rule can hide a later one. */
  firstWins?: boolean;
}

/** Every list of conditional rules in a policy. */
export function ruleLists(policy: Policy): RuleList[] {
  const all = (path: string, rules: Rule[]) => ({ path: path.split('.'), rules });
  const first = (path: string, rules: Rule[]) => ({ ...all(path, rules), firstWins: true });
  return [
    all('guarantees', policy.guarantees),
    all('inferences', policy.inferences),
    all('checklists', policy.checklists),
    all('priorities', policy.priorities),
    first('routing', policy.routing),
    all('links', policy.links),
    first('advised', policy.advised),
    first('callBackFirst', policy.callBackFirst),
    first('transfers', policy.transfers),
    first('urgentTransfers', policy.urgentTransfers),
    all('referrals', policy.referrals),
    all('notices', policy.notices),
    all('signals', policy.signals),
    first('holding', policy.holding),
    first('lifecycles', policy.lifecycles),
    first('queue.last', policy.queue.last),
    all('queue.byKind', policy.queue.byKind),
    all('response', policy.response),
    first('unitOrder', policy.unitOrder),
    first('radio.scripts', policy.radio.scripts),
    first('unitWatch.checks', policy.unitWatch.checks),
    all('guards', policy.guards),
    first('closing', policy.closing),
    first('bolos.automatic', policy.bolos.automatic),
    first('bolos.needsCall', policy.bolos.needsCall),
    all('targets', policy.targets),
  ];
}

export interface PlacedRule {
  path: (string | number)[];
  rule: Rule;
}

/** Every rule and setting that a decision can name. */
export function allRules(policy: Policy): PlacedRule[] {
  const { unitWatch, chain, numbering, callbacks, bolos, tows, hazards, premiseHistory } = policy;
  const { duplicates, retention, shiftLog, tickets } = policy;
  const settings = {
    chain,
    numbering,
    callbacks,
    bolos,
    tows,
    hazards,
    premiseHistory,
    duplicates,
    retention,
    shiftLog,
    tickets,
  };
  const watches = (['acknowledge', 'unanswered', 'emergency'] as const).map(
    (key) => [['unitWatch', key], unitWatch[key]] as const,
  );
  return [
    ...[...ruleLists(policy), { path: ['reserves'], rules: policy.reserves }].flatMap(({ path, rules }) =>
      rules.map((rule, at) => ({ path: [...path, at], rule })),
    ),
    ...watches.flatMap(([path, rule]) => (rule ? [{ path: [...path], rule }] : [])),
    ...Object.entries(settings).flatMap(([key, rule]) => (rule ? [{ path: [key], rule }] : [])),
  ];
}

/** The conditions that are not a rule's `when`, each with its place in the policy. */
export function otherConditions(policy: Policy): [PlacedRule['path'], Condition | undefined][] {
  type Placed = [PlacedRule['path'], Condition | undefined];
  return [
    ...policy.guarantees.flatMap((it, at) =>
      (['except', 'until', 'needs'] as const).map((key): Placed => [['guarantees', at, key], it[key]]),
    ),
    ...policy.unitOrder.flatMap((order, at) =>
      (['primary', 'cover'] as const).flatMap((role) =>
        (order[role] ?? []).map(
          ({ orWhen }, step): Placed => [['unitOrder', at, role, step, 'orWhen'], orWhen],
        ),
      ),
    ),
    ...policy.links.map((it, at): Placed => [['links', at, 'coveredBy'], it.coveredBy]),
    ...policy.channels.flatMap(({ hours = [] }, channel) =>
      hours.map(({ when }, at): Placed => [['channels', channel, 'hours', at, 'when'], when]),
    ),
    [['shiftLog', 'major'], policy.shiftLog?.major],
  ];
}
