import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { words } from '../../ledger/text.ts';
import { agencyOf, entryOf } from '../../policy/organisation.ts';
import { placeOfBeat } from '../../policy/policy-index.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { command } from '../command.ts';
import { roster } from '../incidents/recommending.ts';
import { Task } from '../tasks/task.ts';
import { openCheck } from './checks.ts';
import { Units } from './unit.ts';

/** Each unit's check can write its call too, and a transaction holds 100 items. */
export const CALLED_AT_ONCE = 12;

export function unitsOnRoll(ledger: Ledger, of: { agency?: string; area?: string }): string[] {
  const policy = policyIn(ledger);
  const agency = of.agency && agencyOf(policy, of.agency).id;
  const area = of.area && entryOf(policy.areas, of.area, `an area of ${policy.name}`, 'area').id;
  return roster(ledger)
    .filter(
      (unit) =>
        (!agency || unit.agency === agency) && (!area || placeOfBeat(policy, unit.beat)?.area.id === area),
    )
    .map(({ callSign }) => callSign);
}

/** A unit that already owes an answer is not asked twice, so calling the roll again is safe. */
export function callRoll(ledger: Ledger, callSigns: string[]): Task[] {
  return ledger
    .getAll(Units, callSigns)
    .filter((unit) => !unit.check)
    .map((unit) =>
      openCheck(ledger, unit, {
        reason: 'roll-call',
        text: `Roll call: time and service from ${unit.callSign}.`,
      }),
    );
}

export const rollCallCommand = command({
  name: 'rollCall',
  route: 'POST /v1/roll-calls',
  summary: 'Call the roll: a check for each unit on duty that does not already owe one',
  roles: ['supervisor'],
  input: z.strictObject({ agency: words(80).optional(), area: words(80).optional() }),
  status: 201,
  answer: z.object({ items: z.array(Task), cursor: z.string().optional() }),
  events: [Events.taskCreated],
  run: (ledger, _, of) => ({ items: callRoll(ledger, unitsOnRoll(ledger, of)) }),
});
