import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { Choice, Errors, type IChainable } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import type { CallStage, Deadlines, LifecycleMachine } from '../../domain/ledger/watches/contract.ts';
import { isDue, tokenWait } from './person-watch.ts';
import { stepTask } from './step-task.ts';
import { branch, countTurn, openWatch, when } from './watch.ts';

export interface StagePlan<Deadline extends string> {
  /** The state in which a call waits for as long as it is in this stage. */
  name: string;
  /** The state that acts on each deadline of the stage. Stages that give the same name share the state. */
  deadlines: Partial<Record<Deadline, string>>;
}

export interface LifecyclePlan<M extends LifecycleMachine> {
  taken: string;
  stages: Record<Exclude<CallStage, 'taken' | 'closed'>, StagePlan<Deadlines[M]>>;
}

/**
 * A machine that follows one call from entry to close. Each stage waits on a task token, which is answered when the
 * call moves on, so the history has every stage at its own time. A stage's next deadline is its timeout.
 */
export function lifecycle<M extends LifecycleMachine>(
  scope: Construct,
  step: IFunction,
  { taken, stages }: LifecyclePlan<M>,
) {
  const { start, question, unknown } = openWatch<LifecycleMachine>(scope, step, {
    start: taken,
    question: 'Where is the call now?',
    endings: { closed: 'Closed', accepted: 'Accepted by the other desk' },
  });
  const acts = new Map<string, IChainable>();
  const actOn = (deadline: string, name: string) => {
    const act =
      acts.get(name) ??
      stepTask(scope, name, step, { op: 'fire', deadline }, { assign: countTurn }).next(question);
    acts.set(name, act);
    return act;
  };

  for (const [stage, { name, deadlines }] of Object.entries(stages)) {
    const owed = Choice.jsonata(scope, `${name}: what is due?`);
    for (const [deadline, act] of Object.entries(deadlines as Record<string, string>))
      branch(owed, when(`$states.input.next = '${deadline}'`, deadline), actOn(deadline, act));
    owed.otherwise(unknown);

    const wait = tokenWait(scope, name, step, { stage });
    wait.addCatch(owed, { errors: [Errors.TIMEOUT], outputs: '{% $states.input %}', assign: countTurn });
    const isHere = `$states.input.stage = '${stage}'`;
    branch(question, when(`${isHere} and ${isDue}`, `${stage}, overdue`), owed);
    branch(question, when(isHere, stage), wait.next(question));
  }
  return start;
}
