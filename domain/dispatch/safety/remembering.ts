import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { factsReadBy, matches } from '../../policy/conditions.ts';
import { oneOf } from '../../policy/nearest.ts';
import type { Guarantee, Policy } from '../../policy/policy.ts';
import { oncePerPolicy } from '../../policy/policy-index.ts';
import type { FormerState, Subject } from '../../policy/subject.ts';
import { statesOf } from '../../policy/subject.ts';
import type { Incident } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { policyOf, subjectOf } from '../incidents/standing.ts';

const MAX_FORMER = 24;

/** The conditions that protect a call. A former state matters only for what these make of it. */
const protecting = oncePerPolicy((policy) => {
  const guards = policy.guards.filter(({ action }) => action === 'cancel' || action === 'hold');
  const conditions = [...policy.guarantees, ...guards, ...policy.links, ...policy.holding].map(
    ({ when }) => when,
  );
  const read = [
    ...conditions,
    ...policy.guarantees.map(({ except }) => except),
    ...policy.inferences.map(({ when }) => when),
  ];
  return { conditions, facts: new Set(read.flatMap((when) => factsReadBy(policy, when))) };
});

/** Keeps states that still protect a call. Past the limit, one goes only if others protect all that it does. */
export function remember(policy: Policy, incident: Incident, states: readonly FormerState[]): void {
  const { conditions, facts: read } = protecting(policy);
  const slim = ({ agency, type, facts, enteredPriority }: FormerState): FormerState => {
    const kept = Object.entries(facts).filter(([name]) => read.has(name));
    return {
      agency,
      type,
      facts: Object.fromEntries(kept.sort(([a], [b]) => (a < b ? -1 : 1))),
      enteredPriority,
    };
  };
  const present = JSON.stringify(slim(subjectOf(incident)));
  const all = new Map(
    [...(incident.former ?? []), ...states].map(slim).map((it) => [JSON.stringify(it), it]),
  );
  all.delete(present);

  const former = [...all.values()];
  if (former.length > MAX_FORMER) {
    const met = statesOf({ ...subjectOf(incident), former })
      .slice(1)
      .map((state) => conditions.filter((when) => matches(policy, when, state)));
    const spare = met.findIndex((own, at) =>
      own.every((when) => met.some((other, i) => i !== at && other.includes(when))),
    );
    if (spare >= 0) former.splice(spare, 1);
  }
  incident.former = former.length > 0 ? former : undefined;
}

/** What a supervisor says was wrong from the start. */
export interface Correction {
  type?: boolean;
  priority?: boolean;
  facts: string[];
  reason: string;
}

/** All that a call has been, made to agree with what it is `now` in the corrected fields alone. */
export function correctedStates(now: Subject, was: Subject, correction: Correction): FormerState[] {
  const isCorrected = ([name]: [string, unknown]) => correction.facts.includes(name);
  const answers = Object.fromEntries(Object.entries(now.facts).filter(isCorrected));
  return [...(was.former ?? []), was].map((state) => ({
    ...(correction.type ? now : state),
    enteredPriority: (correction.type || correction.priority ? now : state).enteredPriority,
    facts: {
      ...now.facts,
      ...Object.fromEntries(Object.entries(state.facts).filter((it) => !isCorrected(it))),
      ...answers,
    },
  }));
}

export function correct(ledger: Ledger, incident: Incident, was: Subject, correction: Correction): void {
  const now = subjectOf(incident);
  const states = [...(was.former ?? []), was];
  incident.former = undefined;
  remember(policyOf(ledger, incident), incident, correctedStates(now, was, correction));

  const types = correction.type ? states.map(({ type }) => type).filter((type) => type !== now.type) : [];
  const answers = correction.facts.filter((name) =>
    states.some(({ facts }) => name in facts && facts[name] !== now.facts[name]),
  );
  const wrong = [...new Set(types), ...answers.map((name) => `the earlier answer to ${name}`)];
  if (wrong.length === 0) return;
  const text = `Corrected: ${oneOf(wrong, 'and')} no longer counts. Reason: ${correction.reason}`;
  note(ledger, incident, { event: Events.incidentCorrected, text });
}

/** The answers that end a danger, such as that the scene is secure. They are about the danger known when they were given. */
export const allClearFacts = (policy: Policy, guarantees = policy.guarantees) =>
  guarantees.flatMap(({ until }) => factsReadBy(policy, until));

/** Worse news outdates a supervisor's waiver, and a visit that has ended. */
export function startAfresh(incident: Incident, news: readonly Guarantee[]): void {
  if (news.length === 0) return;
  const waived = incident.waived?.filter((id) => !news.some((guarantee) => guarantee.id === id));
  incident.waived = waived?.length ? waived : undefined;
  if (incident.assignments.length > 0) incident.attendedBy = kindsOnScene(incident);
}

export const kindsOnScene = ({ assignments }: Incident) =>
  assignments.flatMap(({ kind, onScene, cleared }) => (onScene && !cleared ? kind : []));
