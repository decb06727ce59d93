import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { Choice, Condition, Fail, type IChainable, Pass, Succeed } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import type { Deadlines, Endings, Machine } from '../../domain/ledger/watches/contract.ts';
import { stepTask } from './step-task.ts';

export interface WatchFunctions {
  step: IFunction;
  pager: IFunction;
}

/** Draws one machine's states in `scope` and answers the first. */
export type Workflow = (scope: Construct, functions: WatchFunctions) => IChainable;

/** What a machine calls its states. The types demand a name for every deadline and every ending. */
export interface WatchPlan<M extends Machine> {
  start: string;
  question: string;
  deadlines: Record<Deadlines[M], { wait: string; act: string }>;
  endings: Record<Endings[M], string>;
  /** The first values of any variables of the machine's own. */
  variables?: Record<string, unknown>;
}

/**
 * A turn (question, wait, act) writes at most 20 history events, or about 100 when every call in it uses all
 * its retries. That keeps a run under Step Functions' 25,000 however badly things go.
 */
const turnsPerRun = 200;

/** Step Functions ends an execution after a year. */
const daysPerRun = 300;

/** When the wait for the next deadline ends: at the deadline, or sooner if the run must be renewed first. */
const wakeAt =
  '($exists($states.input.nextAt) and $states.input.nextAt < $renewAt ? $states.input.nextAt : $renewAt)';

/** Waits are in whole seconds, rounded up. A timestamp would lose its milliseconds, and the run would wake too soon. */
export const secondsLeft = (atLeast: number) =>
  `{% $max([${atLeast}, $ceil(($toMillis(${wakeAt}) - $millis()) / 1000)]) %}`;

export const countTurn = { turns: '{% $turns + 1 %}' };

export const when = (expression: string, comment: string) =>
  [Condition.jsonata(`{% ${expression} %}`), { comment }] as const;

export function branch(choice: Choice, [condition, options]: ReturnType<typeof when>, next: IChainable) {
  choice.when(condition, next, options);
}

/**
 * The frame that all the machines share: begin, ask what is owed, and end by name. Every state's input is
 * the latest `WatchView`. The caller adds a branch to `question` for each deadline.
 */
export function openWatch<M extends Machine>(
  scope: Construct,
  step: IFunction,
  plan: Omit<WatchPlan<M>, 'deadlines'>,
  firstBranches?: (question: Choice) => void,
) {
  const question = Choice.jsonata(scope, plan.question);
  const start = Pass.jsonata(scope, plan.start, {
    assign: {
      ...plan.variables,
      turns: 0,
      renewAt: `{% $fromMillis($millis() + ${daysPerRun * 86_400_000}) %}`,
    },
  }).next(question);

  const renew = stepTask(scope, 'Hand over to a fresh run', step, { op: 'renew' });
  renew.next(Succeed.jsonata(scope, 'Renewed'));

  firstBranches?.(question);
  branch(question, when('$states.input.stands = false', 'it is over'), endings(scope, plan.endings));
  branch(question, when(`$turns >= ${turnsPerRun} or $now() >= $renewAt`, 'this run is old'), renew);
  const unknown = unknownDeadline(scope, renew);
  question.otherwise(unknown);
  return { start, question, unknown };
}

function endings(scope: Construct, names: Record<string, string>) {
  const choice = Choice.jsonata(scope, 'How did it end?');
  for (const [state, name] of Object.entries({ ...names, superseded: 'A newer run has taken over' })) {
    branch(choice, when(`$states.input.state = '${state}'`, state), Succeed.jsonata(scope, name));
  }
  return choice.otherwise(Succeed.jsonata(scope, 'Ended another way'));
}

/** An execution keeps the definition it began with, so after an upgrade it may be told of a new deadline. */
function unknownDeadline(scope: Construct, renew: IChainable) {
  const choice = Choice.jsonata(scope, 'Upgraded since this run began?');
  branch(choice, when('$turns > 0', 'yes'), renew);
  return choice.otherwise(
    Fail.jsonata(scope, 'Unknown deadline', {
      error: 'UnknownDeadline',
      cause: 'The run was started for a deadline that this state machine does not have.',
    }),
  );
}

export const deadlinesOf = <M extends Machine>(plan: WatchPlan<M>) =>
  Object.entries<{ wait: string; act: string }>(plan.deadlines);
