import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { findCallType } from '../../policy/call-types.ts';
import { guaranteesOn } from '../../policy/guarantees/applying.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { CallType, Policy } from '../../policy/policy.ts';
import { statesOf } from '../../policy/subject.ts';
import { answerTo } from '../../policy/triage/call.ts';
import { moveAid } from '../aid/aid.ts';
import { allClearFacts, remember } from '../safety/remembering.ts';
import { addDangerWords, addHazards } from '../safety/warning-signs.ts';
import { AWAITED_TOWS, Tows } from '../tows/tow.ts';
import { Units } from '../units/unit.ts';
import { MAX_DESCRIBED } from './call.ts';
import type { Changes } from './changes.ts';
import { addComment } from './comments.ts';
import { describePerson, describeVehicle } from './descriptions.ts';
import { withdrawn } from './editing.ts';
import type { Incident } from './incident.ts';
import { note, standingFacts } from './note.ts';
import { takeOverPursuit } from './pursuit.ts';
import { joinCall, leaveCall, reachStage, recomputeStatus } from './staffing.ts';
import { subjectOf } from './standing.ts';

interface Merging {
  ledger: Ledger;
  policy: Policy;
  duplicate: Incident;
  original: Incident;
}

/** Carries a field over at once, or answers the edit that does, so that the original is triaged with it. */
type Carry = (merging: Merging) => Changes | undefined;

/** The original's stands, and the duplicate's can still be read on the duplicate. */
const OWN = 'own';
/** The original's stands, and the duplicate's is told in a comment. */
const SAID = 'said';
/** Worked out again once the rest is merged. */
const DERIVED = 'derived';
/** Carried over with another field. */
const ALONG = 'along';

const atOnce =
  (carry: (merging: Merging) => void): Carry =>
  (merging) => {
    carry(merging);
    return undefined;
  };

/** A yes is never outvoted, and a first answer fills a gap. A no could send the call away, so only the original's own counts. */
function answers({ policy, duplicate, original }: Merging): Changes {
  const allClear = allClearFacts(policy);
  const carried = policy.facts.flatMap((fact) => {
    const answer = answerTo(fact, duplicate.facts[fact.id] ?? false);
    const adds =
      answer === true || (answer !== undefined && answer !== false && !(fact.id in original.facts));
    return adds && !allClear.includes(fact.id) ? [[fact.id, answer]] : [];
  });
  const endangered = guaranteesOn(policy, subjectOf(duplicate));
  const saysYes = Object.values(duplicate.facts).includes(true);
  const ofFirstCaller = policy.facts.flatMap(({ id, ofCaller }) =>
    ofCaller && saysYes && !(id in duplicate.facts) ? id : [],
  );
  return {
    facts: {
      ...Object.fromEntries(carried),
      ...withdrawn([...allClearFacts(policy, endangered), ...ofFirstCaller]),
    },
  };
}

/** Each description once. What does not fit goes in the log. */
function joined<T>(
  { ledger, original }: Merging,
  describe: (item: T) => string,
  own: T[] = [],
  more: T[] = [],
): T[] {
  const all = [...new Map([...own, ...more].map((item) => [JSON.stringify(item), item])).values()];
  const over = all.slice(MAX_DESCRIBED);
  if (over.length > 0) addComment(ledger, original, `Also described: ${over.map(describe).join('; ')}`);
  return all.slice(0, MAX_DESCRIBED);
}

function moveUnits({ ledger, duplicate, original }: Merging): void {
  for (const unit of ledger.getAll(Units, duplicate.units)) {
    const { status } = unit;
    leaveCall(ledger, duplicate, unit, 'available', `moved to ${original.number}`);
    joinCall(ledger, original, unit);
    if (status === 'en-route' || status === 'on-scene') reachStage(ledger, original, unit, status);
  }
  recomputeStatus(ledger, original);
}

/** A tow keeps its id and its deadline, and goes on rotating for the original. */
function moveTows({ ledger, duplicate, original }: Merging): void {
  if (!duplicate.tally.tasks && !duplicate.absorbed) return;
  const awaited = ledger.list(Tows, AWAITED_TOWS).filter(({ incidentId }) => incidentId === duplicate.id);
  for (const tow of ledger.getAll(
    Tows,
    awaited.map(({ id }) => id),
  )) {
    Object.assign(tow, { incidentId: original.id, incidentNumber: original.number });
    const text = `The tow for ${duplicate.number} is now this call's.`;
    note(ledger, original, {
      event: Events.incidentChanged,
      text,
      towId: tow.id,
      facts: { ...standingFacts(original), changed: 'tows' },
    });
  }
}

/** What becomes of every field of a duplicate. A field that is added to an incident does not compile until it is here. */
export const MERGED_FIELDS = {
  former: atOnce(({ policy, duplicate, original }) =>
    remember(policy, original, statesOf(subjectOf(duplicate))),
  ),
  // The graver of the two is what the units are sent to, and the other is remembered.
  type: ({ policy, duplicate, original }) => {
    const [theirs, own] = [duplicate, original].map(({ type }) => findCallType(policy, type));
    const rank = (type: CallType) => priorityRank(policy, original.agency, type.priority);
    return theirs && own && !theirs.onlyFrom && rank(theirs) < rank(own) ? { type: theirs.code } : undefined;
  },
  facts: answers,
  priority({ policy, duplicate, original }) {
    const rank = ({ priority }: Incident) => priorityRank(policy, original.agency, priority);
    return rank(duplicate) < rank(original) ? { priority: duplicate.priority } : undefined;
  },
  people(merging) {
    const { original, duplicate } = merging;
    return duplicate.people && { people: joined(merging, describePerson, original.people, duplicate.people) };
  },
  vehicles(merging) {
    const { original, duplicate } = merging;
    return (
      duplicate.vehicles && {
        vehicles: joined(merging, describeVehicle, original.vehicles, duplicate.vehicles),
      }
    );
  },
  caller: ({ duplicate: { caller }, original }) =>
    caller?.phone && !original.caller?.phone ? { caller } : undefined,
  further: ({ duplicate }) => (duplicate.further ? { further: true } : undefined),

  units: atOnce(moveUnits),
  assignments: ALONG,
  pursuit: atOnce(({ ledger, duplicate, original }) => takeOverPursuit(ledger, duplicate, original)),
  absorbed: atOnce((merging) => {
    const { duplicate, original } = merging;
    original.absorbed = [...(original.absorbed ?? []), ...(duplicate.absorbed ?? []), duplicate.id].slice(
      -100,
    );
    moveTows(merging);
  }),
  dangerWords: atOnce(({ duplicate, original }) => addDangerWords(original, duplicate.dangerWords)),
  marks: ALONG,
  hazards: atOnce(({ ledger, duplicate, original }) => addHazards(ledger, original, duplicate.hazards)),
  boloMatches: atOnce(({ duplicate, original }) => {
    const all = new Map(
      [...(original.boloMatches ?? []), ...(duplicate.boloMatches ?? [])].map((it) => [it.boloId, it]),
    );
    if (all.size > 0) original.boloMatches = [...all.values()].slice(0, MAX_DESCRIBED);
  }),
  caseNumber: atOnce(({ ledger, duplicate: { caseNumber, number }, original }) => {
    if (caseNumber && original.caseNumber)
      addComment(ledger, original, `${number} has case number ${caseNumber}.`);
    original.caseNumber ??= caseNumber;
  }),
  sequestered: atOnce(({ duplicate, original }) => {
    if (duplicate.sequestered) original.sequestered = true;
  }),
  linked: ALONG,
  aid: atOnce(({ ledger, duplicate, original }) => moveAid(ledger, duplicate, original)),

  location: SAID,
  narrative: SAID,
  number: SAID,

  status: DERIVED,
  typeName: DERIVED,
  rank: DERIVED,
  unitsRequired: DERIVED,
  offers: DERIVED,
  tone: DERIVED,
  cautions: DERIVED,
  watch: DERIVED,
  lifecycle: DERIVED,
  // These are decisions about the original as it stood, and fall where the duplicate brings worse news.
  hold: DERIVED,
  cancellation: DERIVED,
  waived: DERIVED,
  attendedBy: DERIVED,
  // The duplicate's notices lapse, so the original gives each that it has not given itself.
  actedOn: OWN,

  id: OWN,
  revision: OWN,
  policyVersion: OWN,
  agency: OWN,
  discipline: OWN,
  initialPriority: OWN,
  source: OWN,
  entered: OWN,
  origin: OWN,
  handover: OWN,
  apartFrom: OWN,
  outdated: DERIVED,
  referral: OWN,
  transferredTo: OWN,
  disposition: OWN,
  dispositionGiven: OWN,
  times: OWN,
  day: OWN,
  decisions: OWN,
  warnings: OWN,
  lastHoldingNotice: OWN,
  mergedInto: OWN,
  keptThrough: OWN,
  catchUp: OWN,
  tally: OWN,
} satisfies Record<keyof Incident, Carry | typeof OWN | typeof SAID | typeof DERIVED | typeof ALONG>;
