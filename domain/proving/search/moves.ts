import { CANCELLED } from '../../dispatch/incidents/finishing.ts';
import type { Incident } from '../../dispatch/incidents/incident.ts';
import { subjectOf } from '../../dispatch/incidents/standing.ts';
import { usualKinds } from '../../dispatch/recommendation/roster.ts';
import { allClearFacts } from '../../dispatch/safety/remembering.ts';
import { openTasksOf, Tasks } from '../../dispatch/tasks/task.ts';
import { factsReadBy } from '../../policy/conditions.ts';
import { dispositionsFor } from '../../policy/dispositions.ts';
import { writeDuration } from '../../policy/duration.ts';
import { namesUnit } from '../../policy/guarantees/applying.ts';
import { agencyOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Facts } from '../../policy/subject.ts';
import { typeAt } from '../../policy/triage/triage.ts';
import { withStandardGuarantees } from '../broken.ts';
import type { Stage } from '../scenarios/stage.ts';
import type { Entry } from './entry.ts';
import type { Inputs } from './inputs.ts';
import { distinctBy } from './inputs.ts';

/** A scenario's step, as it is written. */
export type Written = Record<string, unknown>;

/** One thing that somebody does. A merge takes several steps to write. */
export type Move = Written[];

const A_FEW_MINUTES = '10m';

/** One unit of every kind, and a second of each agency's first so that one can help another. */
export function rosterFor(policy: Policy): Record<string, { agency: string; kind: string }> {
  const units = policy.agencies.flatMap(({ id: agency, unitKinds }) =>
    [...unitKinds, ...unitKinds.slice(0, 1)].map(({ id: kind }) => ({ agency, kind })),
  );
  return Object.fromEntries(units.map((unit, at) => [`U${at + 1}`, unit]));
}

/** Lists what can be done next to an event. Supervisors only dispatch: what else they decide is theirs to decide. */
export class Moves {
  readonly #roster: ReturnType<typeof rosterFor>;
  readonly #questions: string[];
  readonly #yesNo: string[];

  constructor(
    private readonly policy: Policy,
    private readonly inputs: Inputs,
    /** One of each sort, to retype to. */
    private readonly types: string[],
    /** One of each sort, with its agency, to merge with. */
    private readonly duplicates: { agency: string; entry: Entry }[],
  ) {
    this.#roster = rosterFor(policy);
    const { guarantees, routing, links, advised, guards } = withStandardGuarantees(policy);
    const conditions = [
      ...[
        ...guarantees,
        ...routing,
        ...links,
        ...advised,
        ...guards.filter(({ action }) => action === 'cancel'),
      ].map(({ when }) => when),
      ...guarantees.flatMap(({ except, until }) => [except, until]),
    ];
    const read = conditions.map((when) => factsReadBy(policy, when));
    const yesNo = inputs.facts.flatMap(({ id, answers }) => (answers.includes(true) ? id : []));
    const clearing = allClearFacts(policy);
    this.#yesNo = yesNo.filter((id) => !clearing.includes(id));
    this.#questions = distinctBy(
      yesNo.filter((id) => read.some((names) => names.includes(id))),
      (id) => read.map((names) => names.includes(id)),
    );
  }

  from(stage: Stage, turn: number): Move[] {
    const { event } = stage;
    const byAgency = distinctBy(
      event.toReversed().sort((a, b) => Number(a.status === 'closed') - Number(b.status === 'closed')),
      (it) => it.agency,
    );
    const onCalls = byAgency.flatMap((call) =>
      this.#on(stage, call, turn).map(([first, ...rest]): Move => [{ on: call.agency, ...first }, ...rest]),
    );
    const due = event.flatMap(({ watch }) => watch?.due['hold-ends'] ?? watch?.due.unaccepted ?? []);
    const quiet = event.every(
      ({ status, watch }) =>
        status === 'closed' ||
        !(watch?.due['holding-notice'] ?? (status !== 'pending' && status !== 'referred')),
    );
    const wait =
      quiet && due[0] ? writeDuration((Date.parse(due[0]) - stage.store.now) / 1000 + 1) : A_FEW_MINUTES;
    return [...onCalls, [{ wait }]];
  }

  #on(stage: Stage, call: Incident, turn: number): Move[] {
    const answers = this.#answers(call).map((facts): Written => ({ change: { facts }, by: 'call-taker' }));
    if (call.status === 'closed') return [...answers, { reopen: 'Closed in error' }].map((step) => [step]);
    const steps = [
      ...answers,
      ...this.#edits(call),
      ...this.#handovers(call),
      ...this.#staffing(call),
      ...this.#tasks(stage, call),
    ];
    return [...steps.map((step) => [step]), ...this.#merges(call, turn)];
  }

  #answers({ facts }: Incident): Facts[] {
    const no = (names: string[]) => Object.fromEntries(names.map((name) => [name, false]));
    const yes = Object.keys(facts).filter((name) => facts[name] === true);
    return [
      ...this.#questions.filter((name) => !yes.includes(name)).map((name) => ({ [name]: true })),
      ...yes.map((name) => ({ [name]: false })),
      no(this.#yesNo.filter((name) => !(name in facts))),
      no(this.#yesNo),
    ];
  }

  #edits({ agency, type, location }: Incident): Written[] {
    const elsewhere = this.inputs.places.filter(
      (it) => it.beat !== location.beat || it.jurisdiction !== location.jurisdiction,
    );
    return [
      ...this.types.filter((it) => it !== type).map((it) => ({ type: it })),
      { priority: agencyOf(this.policy, agency).priorities.at(-1) },
      ...elsewhere.slice(0, 2).map((it) => ({ location: it })),
    ].map((change) => ({ change, by: 'call-taker' }));
  }

  #handovers(call: Incident): Written[] {
    const { policy } = this;
    const others = policy.agencies.filter(({ id }) => id !== call.agency);
    const channels = distinctBy(policy.channels, ({ id }) =>
      [policy.transfers, policy.referrals]
        .map((rules) => rules.some(({ channel }) => channel === id))
        .concat(policy.guarantees.map((it) => Boolean(it.orTransfer?.includes(id)))),
    );
    return [
      ...others.flatMap(({ id }) => {
        const type = policy.callTypes.find(({ code }) => typeAt(policy, id, code));
        return type ? { assist: { agency: id, type: type.code } } : [];
      }),
      ...(call.offers ?? []).map((refer) => ({ refer, by: 'call-taker' })),
      ...channels.map(({ id }) => ({ transfer: id, by: 'call-taker' })),
      { cancel: 'A neighbour', by: 'call-taker' },
      { close: dispositionsFor(policy, subjectOf(call)).find(({ id }) => id !== CANCELLED)?.id },
      { close: CANCELLED },
    ];
  }

  #staffing(call: Incident): Written[] {
    const disposition = dispositionsFor(this.policy, subjectOf(call))[0]?.id;
    const own = Object.entries(this.#roster).filter(
      ([callSign, { agency }]) => agency === call.agency && !call.units.includes(callSign),
    );
    const judged = withStandardGuarantees(this.policy);
    const kinds = distinctBy(own, ([, unit]) => [
      usualKinds(this.policy, subjectOf(call)).includes(unit.kind),
      judged.guarantees.map(({ keepOut, stage }) =>
        [keepOut, stage].map((units) => namesUnit(judged, units, unit)),
      ),
    ]);
    return [
      ...kinds.map(([dispatch]) => ({ dispatch, by: 'supervisor' })),
      ...call.units.flatMap((unit) => [
        { status: { unit, status: 'on-scene' } },
        { status: { unit, status: 'available' } },
        { status: { unit, status: 'available', disposition } },
        { emergency: unit },
      ]),
    ];
  }

  #tasks(stage: Stage, { id }: Incident): Written[] {
    const open = stage.run((ledger) => ledger.list(Tasks, openTasksOf(id)));
    return distinctBy(
      open.filter(({ kind }) => kind === 'callback' || kind === 'referral'),
      ({ kind }) => kind,
    ).flatMap(({ kind, outcomes }) =>
      outcomes.map((outcome) => ({ complete: { task: kind, outcome }, by: 'call-taker' })),
    );
  }

  #merges({ agency }: Incident, turn: number): Move[] {
    const [ours, theirs] = [`call-${turn}a`, `call-${turn}b`];
    return this.duplicates
      .filter((it) => it.agency === agency)
      .flatMap(({ entry }) => [
        [{ name: ours }, { call: entry }, { merge: ours }],
        [{ name: ours }, { call: entry, name: theirs }, { on: ours, merge: theirs }],
      ]);
  }
}
