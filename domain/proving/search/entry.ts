import { observed } from '../../policy/conditions.ts';
import { describeCondition } from '../../policy/describe-condition.ts';
import { guaranteesOn } from '../../policy/guarantees/applying.ts';
import { breachesIn, eventAtEntry } from '../../policy/guarantees/breaches.ts';
import { agencyOf, priorityRank } from '../../policy/organisation.ts';
import type { CallType, Policy } from '../../policy/policy.ts';
import { otherConditions } from '../../policy/rules.ts';
import type { Condition } from '../../policy/schema/condition.ts';
import type { Source } from '../../policy/schema/values.ts';
import type { Facts, Subject, Whereabouts } from '../../policy/subject.ts';
import { triage } from '../../policy/triage/triage.ts';
import { withStandardGuarantees } from '../broken.ts';
import { ConditionSets } from './condition-sets.ts';
import type { Diagram } from './decision-diagram.ts';
import { ALL, memberOf, NONE } from './decision-diagram.ts';
import type { Inputs } from './inputs.ts';

/** A call as a scenario writes it. */
export interface Entry {
  type: string;
  source?: Source;
  priority?: string;
  facts?: Facts;
  location?: Whereabouts;
}

/** Calls that go the same way through every rule that bears on a guarantee, and one of them. */
export interface EntryClass {
  members: Diagram;
  example: Entry;
  outcome: string;
  /** A referral rule takes it, so opening hours can change what becomes of it. */
  referable: boolean;
}

function isEmpty(facts: Facts): boolean {
  for (const _ in facts) return false;
  return true;
}

/**
 * Splits every possible call of a type into classes. It triages one call and notes each condition that triage asks about;
 * the calls that agree on all of those go the same way. For each condition it then does the same with the calls that
 * agree up to there and not on that one, until none is left.
 */
export class EntrySearch {
  readonly #running: Policy;
  readonly #judging: Policy;
  readonly #deciding: Set<Condition | undefined>;
  readonly #priorityRules: Map<Condition | undefined, Policy['priorities'][number]>;
  #asked: { when: Condition; call: Subject; holds: boolean }[] = [];

  constructor(
    readonly policy: Policy,
    readonly inputs: Inputs,
    private readonly now: number,
  ) {
    const judged = withStandardGuarantees(policy);
    const { priorities, routing, links, advised, transfers, referrals, guards, guarantees } = judged;
    const rules = [
      priorities,
      routing,
      links,
      advised,
      transfers,
      referrals,
      guarantees,
      guards.filter(({ action }) => action === 'transfer'),
    ];
    this.#deciding = new Set([
      ...rules.flat().map(({ when }) => when),
      ...otherConditions(judged).map(([, when]) => when),
    ]);
    this.#priorityRules = new Map(priorities.map((rule) => [rule.when, rule]));
    const note = (when: Condition, call: Subject, holds: boolean) => {
      if (this.#deciding.has(when) && !this.#changesNothing(when, call))
        this.#asked.push({ when, call, holds });
    };
    this.#running = observed(policy, note);
    this.#judging = observed(judged, note);
  }

  /** A rule that would leave the priority where it is. Following each of those both ways would double the classes for nothing. */
  #changesNothing(when: Condition, { agency, priority }: Subject): boolean {
    const rule = this.#priorityRules.get(when);
    if (!rule || rule.firm) return false;
    const rank = (it: string) => priorityRank(this.policy, agency, it);
    return rule.atLeast === undefined ? rule.set === priority : rank(rule.atLeast) >= rank(priority);
  }

  /** All that triage decides of a call which a guarantee can depend on. */
  outcomeOf(entry: Entry): string {
    const policy = this.#judging;
    const triaged = triage(this.#running, entry, this.now);
    const event = eventAtEntry(this.#running, triaged);
    const calls = event.map((call) => [
      call.agency,
      call.type !== entry.type && call.type,
      call.priority,
      call.state,
      call.takenBy,
    ]);
    const applying = event.map((call) => guaranteesOn(policy, call).map(({ id }) => id));
    return JSON.stringify([
      calls,
      triaged.referral?.channel,
      applying,
      breachesIn(policy, event).map(({ guarantee }) => guarantee.id),
    ]);
  }

  /** Every class of a type, over its sources and each priority that can be entered. */
  classesOfType({ code, agency, onlyFrom }: CallType): EntryClass[] {
    const sets = new ConditionSets(this.policy, this.inputs);
    const priorities = [undefined, ...agencyOf(this.policy, agency).priorities];
    const classesFrom = (source: Source | undefined) =>
      priorities.flatMap((priority) => [...this.classesOf({ type: code, source, priority }, sets)]);
    const [first, ...others] = onlyFrom ?? this.inputs.sources;
    const classes = classesFrom(first);
    // Most types go the same way from any source.
    return classes.concat(others.filter((source) => !sets.areAllAlikeFrom(source)).flatMap(classesFrom));
  }

  *classesOf(heading: Entry, sets: ConditionSets): Generator<EntryClass> {
    const { diagrams } = sets;
    const waiting = [ALL];
    for (let members = waiting.shift(); members; members = waiting.shift()) {
      const example = { ...heading, ...sets.callFor(memberOf(members)) };
      const answered = Object.keys(example.facts).length;
      this.#asked = [];
      const outcome = this.outcomeOf(example);
      // A guarantee is also asked what it would make of no answers at all, which is the same for every call.
      const asked = this.#asked.filter(({ call }) => answered === 0 || !isEmpty(call.facts));

      for (const { when, call, holds } of asked) {
        const set = sets.of(when, call);
        if (set === (holds ? ALL : NONE)) continue;
        const agreeing: Diagram = diagrams.and(members, holds ? set : diagrams.not(set));
        if (agreeing === NONE)
          throw new Error(`The search and triage disagree on ${describeCondition(when)}.`);
        if (agreeing !== members) waiting.push(diagrams.and(members, holds ? diagrams.not(set) : set));
        members = agreeing;
      }
      const referable = asked.some(
        ({ when, holds }) => holds && this.policy.referrals.some((rule) => rule.when === when),
      );
      yield { members, example, outcome, referable };
    }
  }
}
