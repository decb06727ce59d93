import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { callTypeOf, findCode } from '../../domain/policy/call-types.ts';
import { dispositionOf } from '../../domain/policy/dispositions.ts';
import { didYouMean, nearest } from '../../domain/policy/nearest.ts';
import { entryOf } from '../../domain/policy/organisation.ts';
import { fold } from '../../domain/policy/policy-index.ts';
import { shortNumber } from '../incident/wording.ts';
import { choicesFor, withoutZeros } from './choices.ts';
import type { Scene, Slot, Values } from './verb.ts';

const refuse = (why: string) => new Refusal('invalid', why);

export const unitNamed = ({ units }: Scene, word: string) =>
  units.find(({ callSign }) => fold(callSign) === fold(word));

/** Open calls first: one that has closed is meant only when no open call answers to the number. */
export function callsNumbered({ calls, policy }: Scene, word: string): Incident[] {
  const [whole, sequence] = [fold(word), withoutZeros(word)];
  const matching = calls.filter(
    ({ number }) => number.toUpperCase() === whole || withoutZeros(shortNumber(policy, number)) === sequence,
  );
  const open = matching.filter(({ status }) => status !== 'closed');
  return open.length > 0 ? open : matching;
}

function callNamed(scene: Scene, word: string): string {
  if (word === '.') {
    if (!scene.selected) throw refuse('No call is shown. Choose one, or give its number.');
    return scene.selected.id;
  }
  const [call, ...others] = callsNumbered(scene, word);
  const unit = unitNamed(scene, word);
  if (call && others.length > 0) {
    throw refuse(
      `${word} could be ${[call, ...others].map((it) => it.number).join(' or ')}. Give the whole number.`,
    );
  }
  if (call && unit?.incidentId && unit.incidentId !== call.id) {
    throw refuse(
      `${word} is both a call and a unit on another call. Give the whole number, such as ${call.number}.`,
    );
  }
  const id = call?.id ?? unit?.incidentId;
  if (id) return id;
  throw refuse(
    unit
      ? `${unit.callSign} is on no call. Name the call first.`
      : `No call on the board is numbered ${word}.`,
  );
}

function callSignOf(scene: Scene, word: string): string {
  const unit = unitNamed(scene, word);
  if (unit) return unit.callSign;
  const close = nearest(
    word,
    scene.units.map(({ callSign }) => callSign),
  );
  throw refuse(`No unit ${word} is signed on.${didYouMean(close)}`);
}

/** A word's value in the centre's own spelling. It is never guessed: what is not exact is refused, with the reason. */
export function readSlot({ kind, name }: Slot, word: string, scene: Scene, earlier: Values): string {
  switch (kind) {
    case 'call':
      return callNamed(scene, word);
    case 'unit':
      return callSignOf(scene, word);
    case 'units': {
      const named = word.split(',').filter((part) => part.trim());
      if (named.length === 0) throw refuse('Name a unit by its call sign.');
      return [...new Set(named.map((part) => callSignOf(scene, part.trim())))].join(',');
    }
    case 'disposition':
      return dispositionOf(scene.policy, word);
    case 'type':
      return callTypeOf(scene.policy, word).code;
    case 'number':
      if (!/^[1-9]\d{0,5}$/.test(word)) throw refuse(`Give the ${name} as a whole number, not "${word}".`);
      return word;
    default: {
      const spelled =
        kind === 'out-code' ? findCode(scene.policy, scene.policy.outCodes, word)?.code : undefined;
      const choices = choicesFor(kind, scene, earlier);
      return choices ? entryOf(choices, spelled ?? word, `a known ${name}`, name).id : word;
    }
  }
}
