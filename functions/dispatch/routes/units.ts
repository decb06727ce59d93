import { z } from 'zod';
import { requireOwnUnit } from '../../../domain/dispatch/incidents/authority.ts';
import { Task } from '../../../domain/dispatch/tasks/task.ts';
import { pressEmergency, resetEmergency } from '../../../domain/dispatch/units/emergency.ts';
import { reportStatus, StatusReport } from '../../../domain/dispatch/units/reporting-in.ts';
import { CALLED_AT_ONCE, callRoll, unitsOnRoll } from '../../../domain/dispatch/units/roll-call.ts';
import { reportPosition, SignOn, signOn } from '../../../domain/dispatch/units/signing-on.ts';
import { EVERY_UNIT, Unit, Units } from '../../../domain/dispatch/units/unit.ts';
import { Position } from '../../../domain/geography/location.ts';
import { remark, words } from '../../../domain/ledger/text.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { batchesOf } from '../../shared/platform/batches.ts';

const ofOneUnit = {
  access: ['dispatcher', 'responder'],
  answer: Unit,
  prefetch: ({ callSign }: { callSign: string }) => [Units.key(callSign)],
} as const;

export const unitRoutes = [
  route({
    ...ofOneUnit,
    method: 'POST',
    path: '/v1/units/{callSign}/status',
    summary: 'Change a unit’s status',
    body: StatusReport,
    handle: ({ params, body, run }) => run((ledger) => reportStatus(ledger, params.callSign, body)),
  }),
  route({
    ...ofOneUnit,
    method: 'PUT',
    path: '/v1/units/{callSign}',
    summary: 'Sign a unit on',
    body: SignOn,
    handle: ({ params, body, run }) => run((ledger) => signOn(ledger, params.callSign, body)),
  }),
  route({
    ...ofOneUnit,
    method: 'GET',
    path: '/v1/units/{callSign}',
    summary: 'Read a unit',
    access: ['call-taker', 'responder'],
    handle: ({ params, run }) =>
      run((ledger) => {
        requireOwnUnit(ledger, params.callSign);
        return ledger.need(Units, params.callSign);
      }),
  }),
  route({
    method: 'GET',
    path: '/v1/units',
    summary: 'Every unit, off-duty ones too',
    access: ['call-taker'],
    query: z.object(paging(1000)),
    answer: listOf(Unit),
    handle: ({ query, run }) => run((ledger) => ledger.page(Units, { ...EVERY_UNIT, ...query })),
  }),
  route({
    ...ofOneUnit,
    method: 'POST',
    path: '/v1/units/{callSign}/position',
    summary: 'Give a unit’s position',
    body: Position,
    handle: ({ params, body, run }) => run((ledger) => reportPosition(ledger, params.callSign, body)),
  }),
  route({
    ...ofOneUnit,
    method: 'POST',
    path: '/v1/units/{callSign}/emergency',
    summary: 'Press the emergency button',
    body: z.object({ position: Position.optional().catch(undefined) }),
    handle: ({ params, body, run }) =>
      run((ledger) => pressEmergency(ledger, params.callSign, body.position)),
  }),
  route({
    ...ofOneUnit,
    method: 'POST',
    path: '/v1/units/{callSign}/emergency/reset',
    summary: 'Reset a unit’s emergency',
    access: ['dispatcher'],
    body: z.strictObject({ reason: remark(1000) }),
    handle: ({ params, body, run }) => run((ledger) => resetEmergency(ledger, params.callSign, body.reason)),
  }),
  route({
    method: 'POST',
    path: '/v1/roll-calls',
    summary: 'Call the roll: a check for each unit on duty that does not already owe one',
    access: ['supervisor'],
    body: z.strictObject({ agency: words(80).optional(), area: words(80).optional() }),
    answer: listOf(Task),
    status: 201,
    async handle({ body, store, actor, run }) {
      const items: Task[] = [];
      const callSigns = await store.run((ledger) => unitsOnRoll(ledger, body));
      for (const some of batchesOf(callSigns, CALLED_AT_ONCE))
        items.push(...(await store.run((ledger) => callRoll(ledger, some), actor)));
      // A repeat opens no second checks, and through `run` gets the first answer.
      return run(() => ({ items }));
    },
  }),
];
