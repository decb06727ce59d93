import { positionOf } from '../../domain/geography/location.ts';
import type { Source } from '../../domain/policy/schema/values.ts';
import type { Facts } from '../../domain/policy/subject.ts';
import type { Schemas } from '../../generated/api.d.ts';
import { locationFrom } from '../commands/locations.ts';
import { type Description, filledIn } from './description.ts';

export type Call = Schemas['Call'];

/** A call as it is being typed. */
export interface CallDraft {
  /** The draft's own name, in this console. */
  name: string;
  answeredAt?: string;
  /** What is in the location box. */
  place: string;
  /** The suggestion that was taken. Its position tells it from any namesake. */
  chosen?: { address: string; lat: number; lon: number };
  apartment?: string;
  placeName?: string;
  beat: string;
  jurisdiction: string;
  /** What is in the type box, and the code that was chosen from it. */
  typeText: string;
  type: string;
  priority: string;
  source: Source | '';
  narrative: string;
  facts: Facts;
  caller: { name: string; phone: string; anonymous: boolean };
  people: Description[];
  vehicles: Description[];
  further?: boolean;
  /** A first send whose answer never came. It is repeated exactly, and whatever was typed since follows it. */
  unsure?: { key: string; call: Call };
  /** The incident, and what the server has been told of it. */
  sent?: { id: string; call: Call };
  problem?: string;
}

export const blankCall = (name: string): CallDraft => ({
  name,
  place: '',
  beat: '',
  jurisdiction: '',
  typeText: '',
  type: '',
  priority: '',
  source: '',
  narrative: '',
  facts: {},
  caller: { name: '', phone: '', anonymous: false },
  people: [],
  vehicles: [],
});

export const hasLocation = ({ place, placeName, beat }: CallDraft) =>
  Boolean(place.trim() || placeName?.trim() || beat.trim());

export function callOf(draft: CallDraft): Call {
  const { type, narrative, facts, caller, further, answeredAt } = draft;
  const described = (all: Description[]) =>
    all.map(filledIn).filter((it) => Object.keys(it).some((field) => field !== 'involvement'));
  const [people, vehicles] = [described(draft.people), described(draft.vehicles)];
  return {
    type,
    location: {
      ...(draft.chosen && positionOf(draft.chosen)),
      ...locationFrom(draft.place, draft.beat),
      jurisdiction: draft.jurisdiction || undefined,
      place: draft.placeName?.trim() || undefined,
      apartment: draft.apartment?.trim() || undefined,
    },
    priority: draft.priority || undefined,
    source: draft.source || undefined,
    narrative,
    facts,
    caller: caller.name || caller.phone || caller.anonymous ? caller : undefined,
    people: people.length > 0 ? (people as Call['people']) : undefined,
    vehicles: vehicles.length > 0 ? vehicles : undefined,
    further,
    answeredAt,
  };
}

/** What a field is set to once it has been emptied. */
const EMPTIED = { narrative: '', caller: blankCall('').caller, people: [], vehicles: [] };
const CHANGEABLE = ['type', 'location', 'narrative', 'caller', 'people', 'vehicles', 'further'] as const;

/** Only what this person changed, so that a dispatcher's edits to the rest still stand. Undefined if nothing. */
function changesOf(now: Call, sent: Call): Schemas['Changes'] | undefined {
  const changes: Record<string, unknown> = {};
  for (const field of CHANGEABLE) {
    if (JSON.stringify(now[field]) === JSON.stringify(sent[field])) continue;
    const value = now[field] ?? EMPTIED[field as keyof typeof EMPTIED];
    if (value !== undefined) changes[field] = value;
  }
  const facts = Object.keys({ ...sent.facts, ...now.facts })
    .filter((fact) => now.facts?.[fact] !== sent.facts?.[fact])
    .map((fact) => [fact, now.facts?.[fact] ?? null]);
  if (facts.length > 0) changes.facts = Object.fromEntries(facts);
  return Object.keys(changes).length > 0 ? changes : undefined;
}

/** While the type or the place is being typed again, the one that was sent stands. */
export function callToSend(draft: CallDraft, sent: Call): Call {
  const call = callOf(draft);
  return {
    ...call,
    type: call.type || sent.type,
    location: hasLocation(draft) ? call.location : sent.location,
  };
}

export const unsentChanges = (draft: CallDraft) =>
  draft.sent && changesOf(callToSend(draft, draft.sent.call), draft.sent.call);
