import { entryOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { fold } from '../../policy/policy-index.ts';
import type { RowSummary } from './call-row.ts';
import { areaFinder, plainName } from './names.ts';
import type { Report, ReportFilter } from './report.ts';

/** Whether a call is of the agency and area that `resolveFilter` found. */
export function rowFilter(policy: Policy, { agency, area }: ReportFilter): (row: RowSummary) => boolean {
  const areaOf = areaFinder(policy);
  return (row) => (!agency || row.agency === agency) && (!area || areaOf(row) === area);
}

/** Finds the agency and area asked for, in the policy or else among the calls, since history outlives policies. */
export function resolveFilter(
  policy: Policy,
  asked: ReportFilter,
  months: readonly Iterable<RowSummary>[],
): Report['filter'] {
  const areaOf = areaFinder(policy);
  const find = (
    field: 'agency' | 'area',
    listed: { id: string; name: string }[],
    keyOf: (row: RowSummary) => string,
  ) => {
    const typed = asked[field];
    if (!typed) return undefined;
    const own = listed.find(({ id, name }) => fold(id) === fold(typed) || fold(name) === fold(typed));
    if (own) return own;
    const seen = new Set<string>();
    for (const calls of months) for (const call of calls) seen.add(keyOf(call));
    for (const { id } of listed) seen.delete(id);
    const others = [...seen].map((id) => ({ id, name: plainName(id) }));
    const found = others.find(({ id }) => id === typed);
    return (
      found ?? entryOf([...listed, ...others.slice(0, 50)], typed, `an ${field} of ${policy.name}`, field)
    );
  };
  const agency = find('agency', policy.agencies, (row) => row.agency);
  const area = find('area', policy.areas, areaOf);
  const name = [agency?.name, area?.name].filter(Boolean).join(', ') || undefined;
  return { agency: agency?.id, area: area?.id, name };
}
