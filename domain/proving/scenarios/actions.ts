import { z } from 'zod';
import { Bolos } from '../../dispatch/bolos/bolo.ts';
import { activeBolos } from '../../dispatch/bolos/matching.ts';
import { Closures } from '../../dispatch/closures/closure.ts';
import type { CommandDeclaration, Target } from '../../dispatch/command.ts';
import { SCENARIO_REASON } from '../../dispatch/command.ts';
import { COMMANDS } from '../../dispatch/commands.ts';
import { EVERY_HAZARD, Hazards } from '../../dispatch/hazards/hazard.ts';
import { cancelCaseNumberCommand, caseNumberCommand } from '../../dispatch/incidents/case-numbers.ts';
import { Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import { pastRetention, purge } from '../../dispatch/incidents/retention.ts';
import { A_CALL } from '../../dispatch/targets.ts';
import { Tasks } from '../../dispatch/tasks/task.ts';
import { towCommand, towOutcomeCommand } from '../../dispatch/tows/rotation.ts';
import { AWAITED_TOWS, Tows } from '../../dispatch/tows/tow.ts';
import { emergencyCommand } from '../../dispatch/units/emergency.ts';
import { SignOn, signOnCommand } from '../../dispatch/units/signing-on.ts';
import { type Unit, Units } from '../../dispatch/units/unit.ts';
import { GivenLocation } from '../../geography/location.ts';
import { code, duration, source } from '../../policy/schema/values.ts';
import { ScriptError, type Stage } from './stage.ts';

/** Something that a scenario's step can do: how it is written, and doing it. */
interface Action<Given = unknown> {
  schema: z.ZodType<Given>;
  act(stage: Stage, given: Given): void;
}

const action = <Given>(schema: z.ZodType<Given>, act: Action<Given>['act']): Action => ({ schema, act });

/** Gives a command, with the scenario's names for calls turned into ids. A call that it opens is the present one. */
function perform(stage: Stage, declared: CommandDeclaration, target: string, written: object): void {
  const input: Record<string, unknown> = { ...written };
  for (const [field, named] of Object.entries<Target | undefined>(declared.names ?? {}))
    if (named === A_CALL && input[field]) input[field] = stage.idOf(String(input[field]));

  const answer = stage.give(declared, target, input);
  if (declared.answer === Incident && !declared.on) stage.enter((answer as Incident).id);
  if (declared === emergencyCommand) stage.enter((answer as Unit).emergency?.incidentId);
}

function latest<T>(records: T[], what: string): T {
  const record = records.at(-1);
  if (!record) throw new ScriptError(`There is no ${what}.`);
  return record;
}

/** How a step finds the record that a command is on, by its kind: with the words under `key`, or as the latest. */
const FINDERS: Record<string, { key?: string; find(stage: Stage, words: string): string }> = {
  [Incidents.name]: { find: (stage) => stage.callId },
  [Units.name]: { key: 'unit', find: (_, callSign) => callSign },
  [Tasks.name]: {
    key: 'task',
    find(stage, words) {
      const open = stage.tasks(words).filter(({ status }) => status === 'open');
      return latest(open.slice(0, 1), `open task that matches "${words}"`).id;
    },
  },
  [Tows.name]: {
    find: (stage) =>
      latest(
        stage.run((it) =>
          it.list(Tows, AWAITED_TOWS).filter(({ incidentId }) => incidentId === stage.callId),
        ),
        'tow awaited on this call',
      ).id,
  },
  [Bolos.name]: { find: (stage) => latest(stage.run(activeBolos).reverse(), 'active BOLO').id },
  [Closures.name]: { key: 'closure', find: (_, id) => id },
  [Hazards.name]: {
    find: (stage) =>
      latest(
        stage.run((it) => it.list(Hazards, EVERY_HAZARD)),
        'hazard',
      ).id,
  },
};

/** A new call may leave out where it is, and YAML reads its source and a unit's call sign as numbers. */
const NEW_CALL = { source: source.optional(), location: GivenLocation.prefault({ address: '1 Main St' }) };

/** A step writes what the route takes, beside the words that find its record, or else the command's shorthand. */
function actionOf(declared: CommandDeclaration): Action {
  const { key, find } = FINDERS[declared.on?.kind.name ?? ''] ?? {};
  let full = (declared.input ?? z.strictObject({})) as z.ZodObject;
  if ('source' in full.shape) full = full.extend(NEW_CALL);
  if ('unit' in full.shape) full = full.extend({ unit: code.optional() });
  if ('status' in full.shape) full = full.extend({ status: code });
  if (key) full = full.extend({ [key]: code });
  const short = key
    ? code.transform((words): Record<string, unknown> => ({ [key]: words })).pipe(full)
    : declared.shorthand;

  return action(short ? z.union([short, full]) : full, (stage, written) => {
    const { [key ?? '']: words, ...input } = Object(written);
    perform(stage, declared, find?.(stage, words) ?? '', input);
  });
}

/** Lets one key stand for a second command too, when it has one of these words. */
function alsoMeaning(usual: Action, other: Action, words: string[], input: (word: string) => object): Action {
  return action(z.union([z.enum(words), usual.schema]), (stage, given) =>
    typeof given === 'string' ? other.act(stage, input(given)) : usual.act(stage, given),
  );
}

export const UnitsByCallSign = z.record(z.string(), SignOn);

export function signOnAll(stage: Stage, units: z.output<typeof UnitsByCallSign>): void {
  for (const [callSign, unit] of Object.entries(units)) stage.give(signOnCommand, callSign, unit);
}

function purgeAll(stage: Stage): void {
  for (const id of stage.run((ledger) => pastRetention(ledger, 200))) {
    for (let gone = false; !gone; ) gone = stage.run((ledger) => purge(ledger, id));
  }
}

/** Every command by its name, and what time does. */
export const ACTIONS = new Map<string, Action>([
  ...COMMANDS.map((declared) => [declared.name, actionOf(declared)] as const),
  ['signOn', action(UnitsByCallSign, signOnAll)],
  [
    'caseNumber',
    alsoMeaning(actionOf(caseNumberCommand), actionOf(cancelCaseNumberCommand), ['cancel'], () => ({
      reason: SCENARIO_REASON,
    })),
  ],
  [
    'tow',
    alsoMeaning(
      actionOf(towCommand),
      actionOf(towOutcomeCommand),
      ['arrived', 'refused', 'cancelled'],
      (outcome) => ({ outcome }),
    ),
  ],
  ['wait', action(duration, (stage, seconds) => stage.wait(seconds))],
  ['purge', action(z.literal(true), purgeAll)],
]);

/** Does what the step says, if it says to do anything. */
export function act(stage: Stage, step: object): void {
  for (const [name, given] of Object.entries(step)) ACTIONS.get(name)?.act(stage, given);
}
