import type { CommandDeclaration } from '../../../domain/dispatch/command.ts';
import { COMMANDS } from '../../../domain/dispatch/commands.ts';
import { give } from '../../../domain/dispatch/give.ts';
import { changeCommand } from '../../../domain/dispatch/incidents/changing.ts';
import { acknowledgeAll, acknowledgeAllCommand } from '../../../domain/dispatch/tasks/acknowledging-all.ts';
import type { Task } from '../../../domain/dispatch/tasks/task.ts';
import {
  CALLED_AT_ONCE,
  callRoll,
  rollCallCommand,
  unitsOnRoll,
} from '../../../domain/dispatch/units/roll-call.ts';
import type { Unit } from '../../../domain/dispatch/units/unit.ts';
import type { Location } from '../../../domain/geography/location.ts';
import { locate } from '../../shared/geography/locate.ts';
import { onceInSteps } from '../../shared/http/idempotency.ts';
import { type Request, type Route, route } from '../../shared/http/route.ts';
import { batchesOf } from '../../shared/platform/batches.ts';
import { attachStreets } from '../attach-streets.ts';
import { matchCall } from '../match-call.ts';
import { relocate } from '../relocate.ts';

const idIn = (params: Record<string, string>) => Object.values(params)[0] ?? '';

function routeOf(declared: CommandDeclaration): Route {
  const { summary, roles, on, input, answer, status, pending } = declared;
  return route(declared.route, {
    ...{ summary, access: roles, body: input, answer, status, pending },
    // Only a dispatcher hears the policy's reason, since it shows that the call exists.
    refuse: async ({ actor, store }, params) =>
      actor.role === 'dispatcher' && store.run(give(declared, idIn(params), undefined), actor),
    prefetch: on && ((params) => [on.kind.key(idIn(params))]),
    async handle({ params, body, store, run }) {
      let located = body;
      for (const field of ['location', 'endLocation']) {
        const given: Location | undefined = Object(body)[field];
        if (!given) continue;
        const found =
          declared === changeCommand ? relocate(store, idIn(params), given) : locate(store, given);
        located = { ...Object(located), [field]: await found };
      }
      if (declared.streets) await attachStreets(store, declared.streets);
      const done = await run(give(declared, idIn(params), located));
      // A unit's call for help opens at its position, and follows it.
      const { emergency } = Object(done) as Partial<Unit>;
      if (emergency?.incidentId) await matchCall(store, emergency.incidentId);
      return done;
    },
  });
}

/** A whole roll does not fit in one transaction. */
const callRollInBatches = ({ body, store, actor, run }: Request) =>
  onceInSteps({ run }, async () => {
    const items: Task[] = [];
    const of = body as Parameters<typeof unitsOnRoll>[1];
    for (const some of batchesOf(await store.run((ledger) => unitsOnRoll(ledger, of)), CALLED_AT_ONCE))
      items.push(...(await store.run((ledger) => callRoll(ledger, some), actor)));
    return () => ({ items });
  });

/** Nor may all that a post holds for an event. */
const acknowledgeInBatches = ({ params, body, store, actor, run }: Request) =>
  onceInSteps({ run }, async () => {
    const items: Task[] = [];
    for (let more = true; more; ) {
      const some = await store.run(
        (ledger) => acknowledgeAll(ledger, idIn(params), Object(body).note),
        actor,
      );
      items.push(...some.items);
      more = some.more;
    }
    return () => ({ items });
  });

const IN_BATCHES = new Map<CommandDeclaration, Route['handle']>([
  [rollCallCommand, callRollInBatches],
  [acknowledgeAllCommand, acknowledgeInBatches],
]);

export const commandRoutes = COMMANDS.map((declared) => {
  const whole = routeOf(declared);
  return { ...whole, handle: IN_BATCHES.get(declared) ?? whole.handle };
});
