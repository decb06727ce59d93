import { subjectOf } from '../../domain/dispatch/incidents/standing.ts';
import { placeName } from '../../domain/geography/location.ts';
import { searchCallTypes } from '../../domain/policy/call-types.ts';
import { dispositionsFor } from '../../domain/policy/dispositions.ts';
import { fold } from '../../domain/policy/policy-index.ts';
import { inQueueOrder } from '../incident/standing.ts';
import { inCallSignOrder, inWords, STATUSES, shortNumber } from '../incident/wording.ts';
import type { Scene, SlotKind, Values } from './verb.ts';

export interface Choice {
  id: string;
  name: string;
}

export const withoutZeros = (digits: string) => digits.replace(/^0+(?=\d)/, '');

/** The answer that takes an earlier one back. */
export const UNKNOWN = 'unknown';

const byCode = ({ code, name }: { code: string; name: string }) => ({ id: code, name });

/** The values that a slot may take, likeliest first, given the slots before it. Undefined where it takes anything. */
export function choicesFor(kind: SlotKind, scene: Scene, earlier: Values): Choice[] | undefined {
  const { policy, calls, units, selected } = scene;
  const call = [selected, ...calls].find((it) => it && it.id === earlier.call);
  const agency = policy.agencies.find(({ id }) => id === (earlier.agency ?? call?.agency));
  // A unit named after a call is being sent; one named first is usually reporting from a call.
  const likely = ({ status }: { status: string }) => Number((status === 'available') === Boolean(call));
  switch (kind) {
    case 'call':
      return calls
        .filter(({ status }) => status !== 'closed')
        .sort((a, b) => Number(b.status === 'pending') - Number(a.status === 'pending') || inQueueOrder(a, b))
        .map((it) => ({
          id: shortNumber(policy, it.number),
          name: `${it.typeName}, ${placeName(it.location)}`,
        }));
    case 'unit':
    case 'units':
      return units
        .toSorted((a, b) => likely(b) - likely(a) || inCallSignOrder(a.callSign, b.callSign))
        .map((it) => ({
          id: it.callSign,
          name: [STATUSES[it.status].name, it.kind, it.beat].filter(Boolean).join(' · '),
        }));
    case 'disposition':
      return call ? dispositionsFor(policy, subjectOf(call)) : policy.dispositions;
    case 'type':
      return policy.callTypes.filter((it) => !earlier.agency || it.agency === earlier.agency).map(byCode);
    case 'priority':
      return agency?.priorities.map((id) => ({ id, name: `Priority ${id}` }));
    case 'agency':
      return policy.agencies;
    case 'partner':
      return scene.partners?.map(({ id, theirs }) => ({ id, name: theirs?.name ?? id }));
    case 'partner-agency':
      return (
        scene.partners && (scene.partners.find(({ id }) => id === earlier.centre)?.theirs?.agencies ?? [])
      );
    case 'kind':
      return agency?.unitKinds;
    case 'area':
      return policy.areas;
    case 'channel':
      return policy.channels;
    case 'destination':
      return [...policy.channels, ...policy.agencies.filter((it) => it !== agency)];
    case 'question':
      return policy.facts.map(({ id, ask }) => ({ id, name: ask }));
    case 'answer': {
      const fact = policy.facts.find(({ id }) => id === earlier.question);
      if (fact?.kind === 'number') return undefined;
      return [...(fact?.choices ?? ['yes', 'no']), UNKNOWN].map((id) => ({ id, name: inWords(id) }));
    }
    case 'out-code':
      return policy.outCodes.map(byCode);
    case 'bolo-kind':
      return [
        { id: 'person', name: 'A person' },
        { id: 'vehicle', name: 'A vehicle' },
      ];
    default:
      return undefined;
  }
}

export function matchingChoices(kind: SlotKind, scene: Scene, earlier: Values, typed: string): Choice[] {
  if (kind === 'type' && typed) return searchCallTypes(scene.policy, typed).map(byCode);
  const start = fold(typed);
  return (choicesFor(kind, scene, earlier) ?? []).filter(
    ({ id }) => fold(id).startsWith(start) || (kind === 'call' && withoutZeros(id).startsWith(start)),
  );
}
