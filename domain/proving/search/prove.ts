import { subjectOf } from '../../dispatch/incidents/standing.ts';
import { decisionOf } from '../../policy/conditions.ts';
import type { Policy } from '../../policy/policy.ts';
import { holdingPlan } from '../../policy/triage/holding.ts';
import type { Broken } from '../broken.ts';
import { brokenOn, withStandardGuarantees } from '../broken.ts';
import { DEADLINE_GUARANTEE, untilDeadlinesRunOut } from '../deadline-guarantee.ts';
import type { Entry } from './entry.ts';
import { EntrySearch } from './entry.ts';
import type { Inputs } from './inputs.ts';
import { distinctBy, inputsOf } from './inputs.ts';
import type { Move } from './moves.ts';
import { Moves } from './moves.ts';
import { sortOf, spread } from './sorts.ts';
import type { Counterexample, Trail } from './trail.ts';
import { counterexampleOf, emptyCentre, follow } from './trail.ts';

export interface Proof {
  guarantees: {
    id: string;
    says: string;
    holds: boolean;
    /** False for a standard guarantee that the policy lacks. It is tried, but nothing enforces it. */
    declared: boolean;
    counterexample?: Counterexample;
  }[];
  covered: Coverage;
}

export interface Coverage {
  entry: {
    /** Each stands for all that no rule tells from it. */
    types: number;
    sources: number;
    places: number;
    facts: number;
    /** The classes into which these, with every priority that can be entered, fall. */
    classes: number;
    /** One for each type and each different outcome, entered with the real command. */
    entered: number;
  };
  /** For each move after entry: the sorts of situation reached, those taken further, and the moves tried from them. */
  sequences: { reached: number; explored: number; moves: number }[];
}

export interface ProofOptions {
  /** How many moves may follow entry. */
  depth?: number | undefined;
  /** How many situations are taken further at each move. */
  breadth?: number | undefined;
  /** `share` runs from 0 to 1. */
  onProgress?(share: number, doing: string): void;
}

export const USUAL_DEPTH = 3;
export const USUAL_BREADTH = 40;

/** A Tuesday morning, when desks are open, and a Sunday night, when they are not. */
const [BY_DAY, BY_NIGHT] = ['2026-03-03 10:00', '2026-03-01 03:00'];

/** Roughly how much of the time goes on entry. */
const ENTRY_SHARE = 0.4;

const MOST_TYPES = 24;
const MOST_DUPLICATES = 6;

class Search {
  /** The first trail that broke each guarantee. The search is breadth first, so it is as short as any found. */
  readonly broken = new Map<string, { trail: Trail; broken: Broken }>();
  readonly #seen = new Set<string>();
  /** One trail for each sort of situation that is new since the last move. */
  #fresh: Trail[] = [];

  constructor(private readonly policy: Policy) {}

  /** Makes a move and judges where it leads. */
  try(from: Trail, move: Move): void {
    const trail = follow(from, move);
    if (!trail) return;
    this.#judge(trail);
    const { event } = trail.stage;
    const wait = !this.broken.has(DEADLINE_GUARANTEE.id) && untilDeadlinesRunOut(trail.stage, event);
    const later = wait && follow(trail, [{ wait }]);
    if (later) this.#judge(later);
    const sort = sortOf(this.policy, event);
    if (!this.#seen.has(sort)) this.#fresh.push(trail);
    this.#seen.add(sort);
  }

  #judge(trail: Trail): void {
    for (const broken of brokenOn(trail.stage))
      if (!this.broken.has(broken.id)) this.broken.set(broken.id, { trail, broken });
  }

  takeFresh(): Trail[] {
    return this.#fresh.splice(0);
  }
}

function searchEntry(
  policy: Policy,
  inputs: Inputs,
  search: Search,
  { onProgress }: ProofOptions,
): Coverage['entry'] {
  const [day, night] = [emptyCentre(policy, BY_DAY), emptyCentre(policy, BY_NIGHT)];
  const entries = new EntrySearch(policy, inputs, day.stage.store.now);
  const hasHours = policy.channels.some(({ hours }) => hours);
  const plainest: { example: Entry; referable: boolean; size: number; key: string }[] = [];
  const bySize = (a: { size: number }, b: { size: number }) => a.size - b.size;
  let classes = 0;
  for (const [done, type] of inputs.types.entries()) {
    onProgress?.((ENTRY_SHARE * done) / inputs.types.length / 2, `triaging ${type.code}`);
    const all = entries.classesOfType(type).map(({ example, outcome, referable }) => ({
      example,
      referable,
      key: outcome + referable,
      size: sizeOf(example),
    }));
    classes += all.length;
    // Each type is entered once as it comes, and each outcome once whatever the type.
    const ofType = distinctBy(all.sort(bySize), ({ key }) => key);
    plainest.push(...ofType.map((it, at) => (at === 0 ? { ...it, key: type.code } : it)));
  }
  const found = distinctBy(plainest.sort(bySize), ({ key }) => key);
  for (const [done, { example, referable }] of found.entries()) {
    if (done % 100 === 0) onProgress?.((ENTRY_SHARE * (1 + done / found.length)) / 2, 'entering calls');
    for (const centre of referable && hasHours ? [day, night] : [day])
      search.try(centre, [{ call: example }]);
  }
  const { types, sources, places, facts } = inputs;
  return {
    types: types.length,
    sources: sources.length,
    places: places.length,
    facts: facts.length,
    classes,
    entered: found.length,
  };
}

const sizeOf = ({ facts = {}, priority, source, location = {} }: Entry) =>
  Object.keys({ ...facts, ...location }).length + Number(priority !== undefined) + Number(source !== '911');

/** The types to retype to and the calls to merge with: the plainest of each sort. */
function movesFor(policy: Policy, inputs: Inputs, starts: Trail[]): Moves {
  const centre = emptyCentre(policy, BY_DAY);
  const sortOfType = ({ code }: { code: string }) => {
    const trail = follow(centre, [{ call: { type: code } }]);
    return trail && sortOf(policy, trail.stage.event);
  };
  const types = spread(distinctBy(inputs.types, sortOfType), MOST_TYPES).map(({ code }) => code);
  const waiting = starts.filter(({ stage }) => stage.call.status === 'pending');
  const duplicates = policy.agencies.flatMap(({ id: agency }) => {
    const own = waiting.filter(({ stage }) => stage.call.agency === agency);
    const watch = own.filter(({ stage }) => holdingPlan(policy, subjectOf(stage.call)).watch).slice(0, 1);
    return [...new Set([...watch, ...spread(own, MOST_DUPLICATES)])].map(({ steps }) => ({
      agency,
      entry: steps[0]?.call as Entry,
    }));
  });
  return new Moves(policy, inputs, types, duplicates);
}

/** Looks for a way to break each of a policy's guarantees, and each standard one that it lacks. The same policy always gets the same search. */
export function prove(policy: Policy, options: ProofOptions = {}): Proof {
  const { depth = USUAL_DEPTH, breadth = USUAL_BREADTH, onProgress } = options;
  const inputs = inputsOf(withStandardGuarantees(policy));
  const search = new Search(policy);
  const entry = searchEntry(policy, inputs, search, options);

  let reached = search.takeFresh();
  const moves = movesFor(policy, inputs, reached);
  const sequences: Coverage['sequences'] = [];
  for (let turn = 1; turn <= depth && reached.length > 0; turn++) {
    const explored = spread(reached, breadth);
    let tried = 0;
    for (const [done, trail] of explored.entries()) {
      onProgress?.(
        ENTRY_SHARE + ((1 - ENTRY_SHARE) * (turn - 1 + done / explored.length)) / depth,
        `move ${turn} of ${depth}`,
      );
      for (const move of moves.from(trail.stage, turn)) {
        search.try(trail, move);
        tried += 1;
      }
    }
    sequences.push({ reached: reached.length, explored: explored.length, moves: tried });
    reached = search.takeFresh();
  }

  const tried = withStandardGuarantees(policy).guarantees.map((guarantee) => ({
    id: guarantee.id,
    says: decisionOf(guarantee).reason,
    declared: policy.guarantees.includes(guarantee),
  }));
  const guarantees = [...tried, { ...DEADLINE_GUARANTEE, declared: true }].map(({ id, says, declared }) => {
    const found = search.broken.get(id);
    const counterexample = found && counterexampleOf(policy, found.trail, found.broken);
    return { id, says, holds: !found, declared, ...(counterexample && { counterexample }) };
  });
  return { guarantees, covered: { entry, sequences } };
}
