import type { Policy } from '../../policy/policy.ts';
import { isWithin } from './proximity.ts';
import type { Found } from './search.ts';

export interface Recommended {
  callSign: string;
  role: 'primary' | 'cover' | 'supervisor';
  reason: string;
  rule: string;
  meters?: number;
  /** The incident that the unit would leave. */
  pullFrom?: string;
  /** The post that must agree first. */
  approval?: string;
  /** The post to tell. */
  tell?: string;
}

function where({ reach, area, unit, meters, pulledFrom }: Found): string {
  if (reach === 'beat') return `on its own beat, ${unit.beat}`;
  if (reach === 'sector') return 'in the same sector';
  if (reach !== 'area') return `from ${area}`;
  if (meters !== undefined) return pulledFrom ? 'the nearest on a lesser call' : 'the nearest available';
  return area ? `in ${area}` : pulledFrom ? 'on a lesser call' : 'available';
}

/** Puts a unit that the search found into the words a dispatcher reads. */
export function explain(
  policy: Policy,
  found: Found,
  choice: { role: Recommended['role']; rule: string; because?: string },
): Recommended {
  const { unit, step, meters, pulledFrom } = found;
  const kind = policy.agencies
    .find(({ id }) => id === unit.agency)
    ?.unitKinds.find(({ id }) => id === unit.kind);
  const { approval, tell } = isWithin(found.reach, 'area') ? ({} as Partial<typeof step>) : step;
  const away = meters === undefined ? '' : `, ${(meters / 1_000).toFixed(1)} km away`;
  const sentences = [
    `${kind?.name ?? unit.kind}, ${where(found)}${away}.`,
    choice.because,
    pulledFrom && `Pull it from ${pulledFrom.number ?? pulledFrom.type}, a priority ${pulledFrom.priority}.`,
    approval && `Needs the approval of that area's ${approval}.`,
    tell && `Tell that area's ${tell}.`,
  ];
  return {
    callSign: unit.callSign,
    role: choice.role,
    reason: sentences.filter(Boolean).join(' '),
    rule: choice.rule,
    ...(meters !== undefined && { meters: Math.round(meters) }),
    ...(pulledFrom && { pullFrom: pulledFrom.id }),
    ...(approval && { approval }),
    ...(tell && { tell }),
  };
}
