import { planOf } from '../dispatch/incidents/holding.ts';
import type { Incident } from '../dispatch/incidents/incident.ts';
import { lifecycleOf, stallTime } from '../dispatch/lifecycles/stages.ts';
import { writeDuration } from '../policy/duration.ts';
import type { Stage } from './scenarios/stage.ts';

/** Every policy makes this guarantee, without writing it. */
export const DEADLINE_GUARANTEE = {
  id: 'every-call-has-a-deadline',
  says: 'Every open call has a next deadline, unless its lifecycle says that its stage needs none.',
};

/** A wait that outlasts the deadlines of a holding call that has none that repeats; they may be hours away. */
export function untilDeadlinesRunOut(stage: Stage, event: Incident[]): string | undefined {
  const [last] = event
    .filter((call) => call.status === 'pending' && !stallTime(lifecycleOf(stage.policy, call), call))
    .filter((call) => !stage.run((ledger) => planOf(ledger, call)).notify?.every)
    .flatMap(({ watch }) => Object.values(watch?.due ?? {}))
    .sort()
    .reverse();
  return last && writeDuration(Math.ceil((Date.parse(last) - stage.store.now) / 1000) + 1);
}
