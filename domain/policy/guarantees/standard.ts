import { matches } from '../conditions.ts';
import { disciplineOf } from '../organisation.ts';
import type { Discipline, Guarantee, Policy } from '../policy.ts';
import type { Facts, Subject } from '../subject.ts';
import { causeOf, namesUnit } from './applying.ts';

interface Standard {
  guarantee: Guarantee;
  /** Whether a guarantee of the centre's own is one of this kind. */
  isLike(own: Guarantee): boolean;
}

/** The least that every centre should guarantee, in terms of the facts that every template asks. */
function standardsFor(policy: Policy): Standard[] {
  const agenciesOf = (discipline: Discipline) => policy.agencies.filter((it) => it.discipline === discipline);
  const calls = (facts: Facts) =>
    policy.callTypes.map(
      ({ agency, code, priority }): Subject => ({
        agency,
        type: code,
        priority,
        source: '911',
        facts,
        location: {},
      }),
    );
  const broughtOnBy = (own: Guarantee, fact: string) =>
    !policy.facts.some(({ id }) => id === fact) ||
    calls({ [fact]: true }).some((call) => causeOf(policy, own, call));
  const needsA = (own: Guarantee, discipline: Discipline) =>
    Boolean(own.needs) &&
    calls({}).some(
      (call) => disciplineOf(policy, call.agency) === discipline && matches(policy, own.needs, call),
    );
  const needing = (id: string, says: string, fact: string, discipline: Discipline, more = {}): Standard[] =>
    agenciesOf(discipline).length === 0
      ? []
      : [
          {
            guarantee: { id, says, when: { anyFact: [fact] }, needs: { discipline: [discipline] }, ...more },
            isLike: (own) => needsA(own, discipline) && broughtOnBy(own, fact),
          },
        ];
  const orTransfer = policy.transfers.map(({ channel }) => channel);
  const civilians = agenciesOf('community').flatMap(({ id, unitKinds }) =>
    unitKinds.map((it) => ({ agency: id, kind: it.id })),
  );

  return [
    {
      guarantee: {
        id: 'unarmed-wait-for-police',
        says: 'No unarmed unit goes to a weapon or violence before the scene is secure.',
        when: { anyFact: ['weapon', 'violent'] },
        keepOut: [{ discipline: ['community'] }],
        stage: [{ discipline: ['fire'] }],
        until: { facts: { sceneSecure: true } },
      },
      isLike: (own) =>
        Boolean(own.until) &&
        broughtOnBy(own, 'weapon') &&
        civilians.every((unit) => namesUnit(policy, own.keepOut, unit)),
    },
    {
      guarantee: {
        id: 'threat-to-life-first',
        says: 'A threat to life has the top priority.',
        when: { anyFact: ['weapon', 'violent', 'injuries'], not: { facts: { inProgress: false } } },
        priority: Object.fromEntries(
          agenciesOf('police').map(({ id, priorities }) => [id, priorities[0] ?? '']),
        ),
      },
      isLike: (own) => Boolean(own.priority),
    },
    ...needing('medical-for-the-injured', 'An injured person has a medical call.', 'injuries', 'fire', {
      orTransfer,
    }),
    ...needing(
      'police-for-a-weapon',
      'A weapon has a police call, whichever agency took it.',
      'weapon',
      'police',
    ),
    ...needing(
      'officer-when-needed',
      'A call that needs an officer is not referred, cancelled or closed without one.',
      'callerWantsOfficer',
      'police',
      { orTransfer, when: { discipline: ['police'], anyFact: ['callerWantsOfficer'] } },
    ),
    {
      guarantee: {
        id: 'help-is-never-refused',
        says: 'Help for a unit in trouble is never refused.',
        when: { type: [policy.unitWatch.emergency?.type ?? ''] },
        neverRefused: true,
      },
      isLike: (own) => Boolean(own.neverRefused),
    },
  ];
}

/** The standard guarantees that a policy has nothing like. They are not enforced, but the search tries them. */
export function missingGuarantees(policy: Policy): Guarantee[] {
  const taken = new Set(policy.guarantees.map(({ id }) => id));
  return standardsFor(policy)
    .filter(({ isLike }) => !policy.guarantees.some(isLike))
    .map(({ guarantee }) =>
      taken.has(guarantee.id) ? { ...guarantee, id: `standard-${guarantee.id}` } : guarantee,
    );
}
