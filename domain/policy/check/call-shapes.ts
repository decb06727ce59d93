import { findCallType } from '../call-types.ts';
import { coversCode } from '../conditions.ts';
import type { CallType, Policy } from '../policy.ts';
import { NO_PRIORITY, SOURCES } from '../schema/values.ts';
import { everyCondition, seriesCode } from './condition-references.ts';
import { type CallShape, NEVER, possibility } from './possibility.ts';

/** One type from each group that no rule can tell apart, so that a list of thousands checks as fast as one of ten. */
export function distinctTypes(policy: Policy, alsoBy: (type: CallType) => unknown = () => null): CallType[] {
  const patterns = [
    ...new Set([
      ...everyCondition(policy).flatMap(({ type = [] }) => type),
      ...policy.routing.flatMap(({ becomes }) => Object.keys(becomes ?? {})),
    ]),
  ];
  const inSeries = [
    ...policy.codeSeries.flatMap(({ protocols, letters }) =>
      Object.keys(letters).map((it) => `${protocols.from}${it}99`),
    ),
    ...patterns.flatMap((pattern) => seriesCode(policy, pattern) ?? []),
  ].flatMap((code) => findCallType(policy, code) ?? []);
  const traits = ({ code, agency, tags, priority, onlyFrom }: CallType) => [
    agency,
    tags,
    priority === NO_PRIORITY,
    onlyFrom,
    patterns.filter((it) => coversCode(it, code)),
  ];
  const signature = (type: CallType) => JSON.stringify([traits(type), alsoBy(type)]);
  return [...new Map([...policy.callTypes, ...inSeries].map((type) => [signature(type), type])).values()];
}

/** Every combination of agency, type, priority and source that a call can have. */
export function callShapes(policy: Policy): CallShape[] {
  const entered = distinctTypes(policy).flatMap(({ code, agency, priority: own }) => {
    const scale = policy.agencies.find(({ id }) => id === agency)?.priorities ?? [];
    return [...scale, ...(own === NO_PRIORITY ? [own] : [])].flatMap((priority) =>
      SOURCES.map((source) => ({ agency, type: code, priority, source })),
    );
  });
  const moved = policy.routing.flatMap(({ agency, becomes, when }) =>
    agency === undefined
      ? []
      : entered
          .filter((call) =>
            becomes
              ? Object.values(becomes).includes(call.type)
              : possibility(policy, when, call, new Map()) !== NEVER,
          )
          .map((call) => ({ ...call, agency })),
  );
  return [...entered, ...moved];
}
