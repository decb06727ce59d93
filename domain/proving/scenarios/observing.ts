import { activeBolos } from '../../dispatch/bolos/matching.ts';
import { advisoriesFor } from '../../dispatch/incidents/advisories.ts';
import { subjectInEvent } from '../../dispatch/incidents/event.ts';
import { Incidents, queueOf } from '../../dispatch/incidents/incident.ts';
import { recommendationFor } from '../../dispatch/incidents/recommending.ts';
import { search } from '../../dispatch/incidents/search.ts';
import { shiftLog } from '../../dispatch/incidents/shift-log.ts';
import { subjectOf } from '../../dispatch/incidents/standing.ts';
import { lifecycleView } from '../../dispatch/lifecycles/stages.ts';
import { workFor } from '../../dispatch/recommendation/recommend.ts';
import { judged } from '../../dispatch/safety/judging.ts';
import { Tows, towsOf } from '../../dispatch/tows/tow.ts';
import { Units } from '../../dispatch/units/unit.ts';
import { placeName } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { LogItems, logOf } from '../../ledger/log-entry.ts';
import { targetsFor } from '../../policy/field-rules.ts';
import { guaranteesOn } from '../../policy/guarantees/applying.ts';
import { agencyOf } from '../../policy/organisation.ts';
import { checklist } from '../../policy/triage/checklist.ts';
import { brokenOn } from '../broken.ts';
import type { Expectations } from './scenario.ts';
import { ScriptError, type Stage } from './stage.ts';

const NONE = 'none';
const SEARCHES = ['number', 'address', 'phone', 'plate', 'name', 'date'];

/** Gives what is so, in the shape of what was expected. */
type Observer<Value> = (stage: Stage, expected: Value) => Value;

const forEachKey =
  <Value>(observe: (stage: Stage, key: string) => Value): Observer<Record<string, Value>> =>
  (stage, expected) =>
    Object.fromEntries(Object.keys(expected).map((key) => [key, observe(stage, key)]));

/** For lists in which order means nothing. */
const inAnyOrder =
  (observe: (stage: Stage) => string[]): Observer<string[]> =>
  (stage, expected) => {
    const found = observe(stage);
    return found.toSorted().join('\n') === expected.toSorted().join('\n') ? expected : found;
  };

/** For long lists, in which each expected text need only be part of an entry, and in order. */
const including =
  (observe: (stage: Stage) => string[]): Observer<string[]> =>
  (stage, expected) => {
    const found = observe(stage);
    let from = 0;
    const present = expected.every((text) => {
      from = found.findIndex((entry, at) => at >= from && entry.includes(text)) + 1;
      return from > 0;
    });
    return present ? expected : found;
  };

function aboutCall<T>(stage: Stage, read: (ledger: Ledger, call: Stage['call']) => T): T {
  const { call } = stage;
  return stage.run((ledger) => read(ledger, call));
}

const waiting = (stage: Stage, agency: string) =>
  stage.run((ledger) => ledger.list(Incidents, queueOf(agencyOf(stage.policy, agency).id)));

const OBSERVERS: { [Name in keyof Expectations]: Observer<Expectations[Name]> } = {
  number: ({ call }) => call.number,
  agency: ({ call }) => call.agency,
  type: ({ call }) => call.type,
  priority: ({ call }) => call.priority,
  initialPriority: ({ call }) => call.initialPriority,
  status: ({ call }) => call.status,
  lifecycle: ({ policy, call }) => lifecycleView(policy, call).name,
  stage: ({ policy, call }) => lifecycleView(policy, call).stage,
  next: ({ policy, call }) => lifecycleView(policy, call).next?.deadline ?? NONE,
  unitsRequired: ({ call }) => call.unitsRequired,
  units: inAnyOrder(({ call }) => call.units),
  disposition: ({ call }) => call.disposition ?? NONE,
  referral: ({ call }) => call.referral?.channel ?? NONE,
  referralStatus: ({ call }) => call.referral?.status ?? NONE,
  offers: ({ call }) => call.offers ?? [],
  tone: ({ call }) => call.tone ?? NONE,
  marks: inAnyOrder(({ call }) => call.marks ?? []),
  linked: inAnyOrder((stage) =>
    aboutCall(stage, (ledger, { linked }) =>
      ledger
        .getAll(Incidents, linked)
        .filter(({ mergedInto }) => !mergedInto)
        .map((it) => `${it.agency} ${it.type} ${it.priority}`),
    ),
  ),
  guarantees: inAnyOrder((stage) =>
    aboutCall(stage, (ledger, call) => guaranteesOn(stage.policy, subjectInEvent(ledger, call))).map(
      ({ id }) => id,
    ),
  ),
  broken: inAnyOrder((stage) => brokenOn(stage).map(({ id }) => id)),
  cautions: inAnyOrder(({ call }) => call.cautions?.map(({ rule }) => rule) ?? []),
  heldBack: inAnyOrder(({ call }) =>
    judged(call).going.flatMap((unit) => (unit.heldBack ? unit.callSign : [])),
  ),
  facts: forEachKey(({ call }, name) => call.facts[name] ?? 'unanswered'),
  people: ({ call }) => call.people?.length ?? 0,
  pursuit: ({ call }) => call.pursuit?.status ?? NONE,
  location: ({ call }) => placeName(call.location),
  told: inAnyOrder((stage) => stage.tasks('notify entry').map(({ role }) => role)),
  tasks: forEachKey((stage, words) => stage.tasks(words).length),
  rules({ call }, expected) {
    const decided = call.decisions.map(({ rule }) => rule);
    return expected.every((rule) => decided.includes(rule)) ? expected : decided;
  },
  log: including((stage) =>
    stage
      .run((ledger) => ledger.list(LogItems, logOf(Incidents.key(stage.callId))))
      .flatMap(({ entries }) => entries.map(({ text }) => text)),
  ),
  recommend: (stage) => aboutCall(stage, recommendationFor).items.map(({ callSign }) => callSign),
  warnings: inAnyOrder((stage) => aboutCall(stage, recommendationFor).warnings.map(({ rule }) => rule)),
  script: (stage) => aboutCall(stage, recommendationFor).script,
  voiced: (stage) => aboutCall(stage, recommendationFor).voiced,
  asks: including(({ policy, call }) =>
    checklist(policy, subjectOf(call)).map(({ fact, ask }) => fact ?? ask),
  ),
  targets: inAnyOrder(({ policy, call }) => targetsFor(policy, subjectOf(call)).map(({ id }) => id)),
  major: (stage) => stage.run((ledger) => shiftLog(ledger, {})).items.some(({ id }) => id === stage.callId),
  kept: (stage) => stage.run((ledger) => ledger.peek(Incidents, stage.callId) !== undefined),
  hazards: inAnyOrder((stage) => aboutCall(stage, advisoriesFor).hazards.map(({ kind }) => kind)),
  earlier: inAnyOrder((stage) => aboutCall(stage, advisoriesFor).earlier.map((it) => stage.nameOf(it))),
  duplicates: (stage) => aboutCall(stage, advisoriesFor).duplicates.map((it) => stage.nameOf(it)),
  tows: (stage) =>
    stage
      .run((ledger) =>
        [stage.callId, ...(stage.call.absorbed ?? [])].flatMap((id) => ledger.list(Tows, towsOf(id))),
      )
      .flatMap(({ calls }) => calls.map(({ company }) => company)),
  bolos: inAnyOrder((stage) =>
    stage
      .run(activeBolos)
      .map(({ kind, description, broadcasts }) => `${description || kind} x${broadcasts}`),
  ),
  queue: forEachKey((stage, agency) => waiting(stage, agency).map((it) => stage.nameOf(it))),
  work: forEachKey((stage, callSign) => {
    const unit = stage.run((ledger) => ledger.need(Units, callSign));
    const calls = waiting(stage, unit.agency).map((it) => ({
      ...it,
      heldFor: (stage.store.now - Date.parse(it.times.received)) / 1_000,
    }));
    return workFor(stage.policy, unit, calls).map((it) => stage.nameOf(it));
  }),
  unitStatus: forEachKey<string>(
    (stage, callSign) => stage.run((ledger) => ledger.need(Units, callSign)).status,
  ),
  search: forEachKey((stage, query) => {
    const [by = '', ...words] = query.split(' ');
    if (!SEARCHES.includes(by))
      throw new ScriptError(`A search starts with one of ${SEARCHES.join(', ')}, not "${by}".`);
    return stage
      .run((ledger) => search(ledger, { [by]: words.join(' '), limit: 50 }))
      .items.map((it) => stage.nameOf(it));
  }),
};

export interface Mismatch {
  key: string;
  expected: unknown;
  actual: unknown;
}

export function mismatches(stage: Stage, expect: Partial<Expectations>): Mismatch[] {
  const compare = <Name extends keyof Expectations>(key: Name): Mismatch[] => {
    const expected = expect[key] as Expectations[Name];
    const actual = OBSERVERS[key](stage, expected);
    return JSON.stringify(actual) === JSON.stringify(expected) ? [] : [{ key, expected, actual }];
  };
  return (Object.keys(expect) as (keyof Expectations)[]).flatMap(compare);
}
