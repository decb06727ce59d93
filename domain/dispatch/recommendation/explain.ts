import { isWithin } from './proximity.ts';
import type { Drive } from './quickest.ts';
import type { RosterUnit } from './roster.ts';
import type { Found, Scene } from './search.ts';

export interface Recommended {
  callSign: string;
  kind: string;
  role: 'primary' | 'cover' | 'supervisor';
  reason: string;
  rule: string;
  meters?: number;
  driveSeconds?: number;
  /** The incident that the unit would leave. */
  pullFrom?: string;
  /** The post that must agree first. */
  approval?: string;
  /** The post to tell. */
  tell?: string;
}

export interface Chosen extends Found {
  /** The unit that distance alone would have sent. */
  insteadOf?: RosterUnit;
}

/** In this time a unit on patrol can be on another beat. */
export const STALE_POSITION_SECONDS = 5 * 60;

const STRAIGHT_LINE: Record<Exclude<Drive, number>, string> = {
  'not-asked': 'Straight line used.',
  'no-streets': 'Straight line used: no streets are loaded.',
  'streets-unread': 'Straight line used: the streets could not be read in time.',
  'call-off-network': 'Straight line used: the call is off the street network.',
  'unit-off-network': 'Straight line used: it is off the street network.',
  unreachable: 'Straight line used: no open street leads from it to the call.',
};

function staleness({ unit, meters }: Found, now: number | undefined): string | undefined {
  if (meters === undefined || !unit.positionAt || now === undefined) return undefined;
  const seconds = (now - Date.parse(unit.positionAt)) / 1000;
  if (seconds <= STALE_POSITION_SECONDS) return undefined;
  const age = seconds < 7200 ? `${Math.floor(seconds / 60)} min` : `${Math.floor(seconds / 3600)} h`;
  return `Its position is stale: ${age} old.`;
}

function where({ reach, area, unit, meters, drive, pulledFrom }: Found): string {
  if (reach === 'beat') return `on its own beat, ${unit.beat}`;
  if (reach === 'sector') return 'in the same sector';
  if (reach !== 'area') return `from ${area}`;
  if (typeof drive === 'number') return `the quickest by road${pulledFrom ? ' on a lesser call' : ''}`;
  if (meters !== undefined) return pulledFrom ? 'the nearest on a lesser call' : 'the nearest available';
  return area ? `in ${area}` : pulledFrom ? 'on a lesser call' : 'available';
}

/** Puts a unit that the search found into the words a dispatcher reads. */
export function explain(
  { policy, now }: Scene,
  found: Chosen,
  choice: { role: Recommended['role']; rule: string; because?: string },
): Recommended {
  const { unit, step, meters, drive, insteadOf, pulledFrom } = found;
  const kind = policy.agencies
    .find(({ id }) => id === unit.agency)
    ?.unitKinds.find(({ id }) => id === unit.kind);
  const { approval, tell } = isWithin(found.reach, 'area') ? ({} as Partial<typeof step>) : step;
  const away = meters === undefined ? '' : `, ${(meters / 1_000).toFixed(1)} km away`;
  const sentences = [
    `${kind?.name ?? unit.kind}, ${where(found)}${away}.`,
    insteadOf && `Road time changed the choice: by distance it would be ${insteadOf.callSign}.`,
    typeof drive === 'string' && STRAIGHT_LINE[drive],
    staleness(found, now),
    choice.because,
    pulledFrom && `Pull it from ${pulledFrom.number ?? pulledFrom.type}, a priority ${pulledFrom.priority}.`,
    approval && `Needs the approval of that area's ${approval}.`,
    tell && `Tell that area's ${tell}.`,
  ];
  return {
    callSign: unit.callSign,
    kind: unit.kind,
    role: choice.role,
    reason: sentences.filter(Boolean).join(' '),
    rule: choice.rule,
    ...(meters !== undefined && { meters: Math.round(meters) }),
    ...(typeof drive === 'number' && { driveSeconds: Math.round(drive) }),
    ...(pulledFrom && { pullFrom: pulledFrom.id }),
    ...(approval && { approval }),
    ...(tell && { tell }),
  };
}
