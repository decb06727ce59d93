import type { Policy } from '../../policy/policy.ts';
import type { Broken } from '../broken.ts';
import { brokenOn } from '../broken.ts';
import { signOnAll, UnitsByCallSign } from '../scenarios/actions.ts';
import { instantAt, playStep } from '../scenarios/play.ts';
import type { Step } from '../scenarios/scenario.ts';
import { step } from '../scenarios/scenario.ts';
import { ScriptError, Stage } from '../scenarios/stage.ts';
import type { Move, Written } from './moves.ts';
import { rosterFor } from './moves.ts';

/** A centre, and the steps that brought it there. */
export interface Trail {
  stage: Stage;
  at: string;
  steps: Written[];
}

/** A scenario that ends by expecting what it broke. */
export interface Counterexample {
  name: string;
  at: string;
  units: ReturnType<typeof rosterFor>;
  steps: Written[];
}

export function emptyCentre(policy: Policy, at: string, units = rosterFor(policy)): Trail {
  const stage = new Stage(policy, instantAt(policy, at));
  signOnAll(stage, UnitsByCallSign.parse(units));
  return { stage, at, steps: [] };
}

/** Most moves come up again and again, and reading one costs as much as making it. */
const read = new Map<string, Step>();

/** The trail after a move; nothing if the move is refused. */
export function follow({ stage: from, at, steps }: Trail, move: Move): Trail | undefined {
  const stage = from.fork();
  for (const written of move) {
    const text = JSON.stringify(written);
    const parsed = read.get(text) ?? step.parse(JSON.parse(text));
    if (!written.call) read.set(text, parsed);
    if (playStep(stage, parsed).length > 0) return undefined;
  }
  return { stage, at, steps: [...steps, ...move] };
}

/** The step with one thing left out, in each way that it can be: an answer, or something that has a default. */
function simpler(written: Written): Written[] {
  const omit = (from: object, key: string) =>
    Object.fromEntries(Object.entries(from).filter(([name]) => name !== key));
  const action = written.call ? 'call' : 'change';
  const input: Written = Object(written[action]);
  const facts: Written = Object(input.facts);
  const inputs = [
    ...(written.call
      ? ['source', 'priority', 'location', 'facts']
          .filter((key) => key in input)
          .map((key) => omit(input, key))
      : []),
    ...Object.keys(facts).map((name) => ({ ...input, facts: omit(facts, name) })),
  ];
  return [
    ...inputs.map((it) => ({ ...written, [action]: it })),
    ...('on' in written ? [omit(written, 'on')] : []),
  ];
}

/** Writes a trail as a scenario, without the units, answers and fields that play no part. */
export function counterexampleOf(
  policy: Policy,
  { at, steps: found }: Trail,
  { id }: Broken,
): Counterexample {
  let units = rosterFor(policy);
  let steps: Written[] = JSON.parse(JSON.stringify(found));
  const brokenBy = (roster: typeof units, written: Written[]): Broken[] => {
    try {
      const trail = follow(emptyCentre(policy, at, roster), written);
      return trail ? brokenOn(trail.stage) : [];
    } catch (error) {
      if (error instanceof ScriptError) return [];
      throw error;
    }
  };
  const stillBreaks = (roster: typeof units, written: Written[]) =>
    brokenBy(roster, written).some((it) => it.id === id);

  for (const callSign of Object.keys(units)) {
    const { [callSign]: _, ...others } = units;
    if (stillBreaks(others, steps)) units = others;
  }
  for (let place = 0; place < steps.length; ) {
    const shorter = simpler(steps[place] ?? {}).find((it) => stillBreaks(units, steps.with(place, it)));
    if (shorter) steps = steps.with(place, shorter);
    else place += 1;
  }

  const broken = brokenBy(units, steps);
  const expect = { broken: broken.map((it) => it.id) };
  const name = `${id} is broken: ${broken.find((it) => it.id === id)?.detail}`;
  return { name, at, units, steps: steps.with(-1, { ...steps.at(-1), expect }) };
}
