import type { Bolo } from '../../domain/dispatch/bolos/bolo.ts';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { warnsOfDanger } from '../../domain/dispatch/tasks/gravity.ts';
import type { NoticeItem } from '../../domain/dispatch/tasks/notice-items.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { placeName } from '../../domain/geography/location.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { inQueueOrder } from '../incident/standing.ts';
import { inWords, isUrgent, shortNumber } from '../incident/wording.ts';
import type { Sound } from './sound.ts';

export interface Alert {
  /** Changes when the same thing should be announced again. */
  key: string;
  sound: Sound;
  label: string;
  text: string;
  /** It stays after it has been seen, for as long as its cause does. */
  stays: boolean;
  /** Somebody may be walking into danger, so only an emergency goes before it, seen or not. */
  leads?: boolean;
  /** A notice of danger. It goes before urgent calls, which the queue shows anyway. */
  warns?: boolean;
  screen: 'dispatch' | 'bolos';
  incidentId?: string;
  callSign?: string;
}

interface Sources {
  policy: Policy;
  calls: Incident[];
  units: Unit[];
  bolos: Bolo[];
  notices: NoticeItem[];
  /** Whether this desk works that agency and beat. Emergencies and pursuits reach every desk regardless. */
  works(agency: string | undefined, beat: string | undefined): boolean;
}

const rankOf = ({ sound, leads, warns }: Alert) =>
  leads ? 1 : warns ? 2 : { emergency: 0, urgent: 3, notice: 4 }[sound];

/** Loudest first. Alerts follow from how things stand, not from events, so that none is missed while disconnected. */
export function alertsFor({ policy, calls, units, bolos, notices, works }: Sources): Alert[] {
  const ofUnit = ({ callSign, incidentId }: Unit) =>
    ({ screen: 'dispatch', stays: true, callSign, incidentId }) as const;
  const ofCall = (call: Incident) =>
    ({
      screen: 'dispatch',
      sound: 'urgent',
      stays: true,
      incidentId: call.id,
      text: `${shortNumber(policy, call.number)} ${call.typeName}, ${placeName(call.location)}`,
    }) as const;
  return [
    ...units.flatMap((unit): Alert[] =>
      unit.emergency
        ? [
            {
              ...ofUnit(unit),
              incidentId: unit.emergency.incidentId ?? unit.incidentId,
              key: `emergency ${unit.callSign} ${unit.emergency.since} ${unit.emergency.alarms}`,
              sound: 'emergency',
              label: 'Emergency',
              text: `${unit.callSign} needs help${(unit.emergency.alarms ?? 1) > 1 ? `, alarm ${unit.emergency.alarms}` : ''}`,
            },
          ]
        : [],
    ),
    ...calls
      .filter(({ pursuit }) => pursuit && pursuit.status !== 'ended')
      .map((call): Alert => ({ ...ofCall(call), key: `pursuit ${call.id}`, label: 'Pursuit' })),
    ...calls
      .filter((it) => it.status === 'pending' && isUrgent(policy, it) && works(it.agency, it.location.beat))
      .sort(inQueueOrder)
      .map(
        (call): Alert => ({
          ...ofCall(call),
          key: `urgent ${call.id} ${call.priority} ${call.assignments.length}`,
          label: `Priority ${call.priority}`,
        }),
      ),
    ...units
      .filter((unit) => unit.check && works(unit.agency, unit.beat))
      .map(
        (unit): Alert => ({
          ...ofUnit(unit),
          key: `check ${unit.check}`,
          sound: 'notice',
          label: 'Raise',
          text: unit.callSign,
        }),
      ),
    ...notices.flatMap(({ id, post, tasks }): Alert[] => {
      const own = post === 'dispatcher' ? tasks.filter(({ agency }) => works(agency, undefined)) : [];
      const first = own.find(({ reason }) => reason === 'hold-back') ?? own[0];
      if (!first) return [];
      const said = [first, ...own.filter((task) => task !== first)];
      return [
        {
          key: `notice ${id} ${own.length}`,
          sound: own.some(warnsOfDanger) ? 'urgent' : 'notice',
          warns: own.some(warnsOfDanger),
          leads: first.reason === 'hold-back',
          label: [...new Set(said.map(({ reason }) => inWords(reason)))].join(', '),
          text: said.map(({ text }) => text).join(' '),
          stays: true,
          screen: 'dispatch',
          incidentId: first.incidentId,
        },
      ];
    }),
    ...bolos.map(
      (bolo): Alert => ({
        key: `bolo ${bolo.id} ${bolo.broadcasts}`,
        sound: 'notice',
        label: 'BOLO',
        text: bolo.summary,
        stays: false,
        screen: 'bolos',
      }),
    ),
  ].sort((a, b) => rankOf(a) - rankOf(b));
}
