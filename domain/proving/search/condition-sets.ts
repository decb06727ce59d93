import { fitsCall, fitsCircumstances, passes, readsCircumstances, termOf } from '../../policy/conditions.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Condition, FactTest } from '../../policy/schema/condition.ts';
import type { Facts, FactValue, Subject, Whereabouts } from '../../policy/subject.ts';
import type { Diagram } from './decision-diagram.ts';
import { ALL, Diagrams, NONE } from './decision-diagram.ts';
import type { Inputs } from './inputs.ts';

/** The place is variable 0, and each fact follows. */
const PLACE = 0;

type Sets = Map<Condition, Diagram>;

/** Turns a condition into the set of places and answers for which it holds, on a call whose other fields are given. */
export class ConditionSets {
  readonly diagrams = new Diagrams();
  readonly #known = new Map<string, { call: Subject; sets: Sets }>();
  #latest: { call: Subject; sets: Sets } | undefined;

  constructor(
    private readonly policy: Policy,
    private readonly inputs: Inputs,
  ) {}

  of(when: Condition, call: Subject): Diagram {
    if (this.#latest?.call !== call) {
      const key = `${call.agency} ${call.type} ${call.priority} ${call.source} ${call.enteredPriority}`;
      const known = this.#known.get(key) ?? { call, sets: new Map() };
      this.#known.set(key, known);
      this.#latest = { call, sets: known.sets };
    }
    return this.#kept(when, call, this.#latest.sets);
  }

  /** Many conditions share a term, so each is built once for a call. */
  #kept(when: Condition | undefined, call: Subject, sets: Sets): Diagram {
    if (!when) return ALL;
    return sets.get(when) ?? sets.set(when, this.#build(when, call, sets)).get(when) ?? NONE;
  }

  /** Whether every condition asked about so far would have the same set, had the call come from this source. */
  areAllAlikeFrom(source: Subject['source']): boolean {
    return [...this.#known.values()].every(({ call, sets }) => {
      const [other, otherSets] = [{ ...call, source }, new Map()];
      return [...sets].every(([when, set]) => this.#kept(when, other, otherSets) === set);
    });
  }

  /** The place and answers of one member of a set. */
  callFor(member: Map<number, number>): { location: Whereabouts; facts: Facts } {
    const facts: Facts = {};
    for (const [at, { id, answers }] of this.inputs.facts.entries()) {
      const answer = answers[member.get(at + 1) ?? 0];
      if (answer !== undefined) facts[id] = answer;
    }
    return { location: this.inputs.places[member.get(PLACE) ?? 0] ?? {}, facts };
  }

  /** With no `sets`, it is an inference's condition, which reads the answers only as they were given. */
  #build(when: Condition | undefined, call: Subject, sets?: Sets): Diagram {
    const { policy, diagrams, inputs } = this;
    if (!when) return ALL;
    if (!fitsCall(policy, when, call)) return NONE;
    const inner = (part: Condition | undefined) => this.#build(part, call, sets);
    const term = (id: string) =>
      sets ? this.#kept(termOf(policy, id), call, sets) : inner(termOf(policy, id));
    const answered = (name: string, test: FactTest) => this.#answered(name, test, call, sets !== undefined);
    const anyOf = (parts: Diagram[] | undefined) => parts?.reduce((a, b) => diagrams.or(a, b)) ?? ALL;
    return [
      readsCircumstances(when)
        ? diagrams.where(
            PLACE,
            inputs.places.map((location) => fitsCircumstances(policy, when, { ...call, location })),
          )
        : ALL,
      ...Object.entries(when.facts ?? {}).map(([name, test]) => answered(name, test)),
      anyOf(when.anyFact?.map((name) => answered(name, true))),
      ...(when.is ?? []).map(term),
      ...(when.all ?? []).map(inner),
      anyOf(when.any?.map(inner)),
      when.not ? diagrams.not(inner(when.not)) : ALL,
    ].reduce((a, b) => diagrams.and(a, b));
  }

  /** The first inference that applies gives the answer, and otherwise what was said does. */
  #answered(name: string, test: FactTest, call: Subject, inferring: boolean): Diagram {
    const { policy, diagrams, inputs } = this;
    const holds = (answer: FactValue | undefined) =>
      test === 'unanswered' ? answer === undefined : answer !== undefined && passes(test, answer);
    const at = inputs.facts.findIndex(({ id }) => id === name);
    const said = diagrams.where(at + 1, (inputs.facts[at]?.answers ?? [undefined]).map(holds));
    return policy.inferences
      .filter(({ fact }) => inferring && fact === name)
      .reduceRight((otherwise, { when, value }) => {
        const applies = this.#build(when, call);
        return holds(value)
          ? diagrams.or(applies, otherwise)
          : diagrams.and(diagrams.not(applies), otherwise);
      }, said);
  }
}
