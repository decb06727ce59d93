import { type Incident, isOnBoard } from '../../dispatch/incidents/incident.ts';
import { toBlock } from '../../geography/address.ts';
import { localTime } from '../../ledger/calendar/local-time.ts';
import { findCallType } from '../../policy/call-types.ts';
import type { Policy } from '../../policy/policy.ts';
import { oncePerPolicy } from '../../policy/policy-index.ts';
import { type CallRow, type Handling, millisecondsFrom, reasonLeftOut } from './call-row.ts';

const disciplineOf = (policy: Policy, agency: string | undefined) =>
  policy.agencies.find(({ id }) => id === agency)?.discipline;

const divertingRules = oncePerPolicy((policy) => {
  const owner = (code: string) => disciplineOf(policy, findCallType(policy, code)?.agency);
  const diverts = ({ becomes = {}, agency }: Policy['routing'][number]) =>
    disciplineOf(policy, agency) === 'community' ||
    Object.entries(becomes).some(([from, to]) => owner(from) === 'police' && owner(to) === 'community');
  return new Set(policy.routing.filter(diverts).map(({ id }) => id));
});

/** A police call that went to community responders. Its decisions remember that, even once it is retyped. */
export function isDiverted(policy: Policy, { origin, entered, decisions }: Incident): boolean {
  if (origin || disciplineOf(policy, entered.agency) === 'fire') return false;
  return decisions.some(({ rule }) => divertingRules(policy).has(rule));
}

function courseOf(policy: Policy, incident: Incident, linked: readonly Incident[]): Handling {
  const { tally, referral, times } = incident;
  const neededPolice =
    incident.discipline === 'police' ||
    linked.some(({ discipline, origin }) => discipline === 'police' && origin?.incidentId === incident.id);
  return {
    open: isOnBoard(incident) || undefined,
    holdingNotices: tally.holdingNotices,
    acknowledgeSeconds: tally.acknowledgeSeconds,
    callbacksOwed: tally.callbacksOwed,
    callbacksMade: tally.callbacksMade,
    reopenings: tally.reopenings,
    channel: referral?.channel,
    returned:
      referral?.status === 'returned' ||
      (referral?.status === 'withdrawn' && Boolean(times.dispatched)) ||
      undefined,
    diversion: isDiverted(policy, incident) ? (neededPolice ? 'came-back' : 'diverted') : undefined,
  };
}

/**
 * A call's figures, from the call as it stands and never from the event that announced a change: that
 * is why events may come twice or in any order. `linked` matters only for a diverted call.
 */
export function liveRow(policy: Policy, incident: Incident, linked: readonly Incident[]): CallRow {
  const { times, location, entered, facts } = incident;
  const received = Date.parse(times.received);
  const since = millisecondsFrom(received);
  return {
    id: incident.id,
    revision: incident.revision,
    number: incident.number,
    origin: 'live',
    day: incident.day,
    hour: localTime(policy.timeZone, received).hour,
    received,
    agency: incident.agency,
    type: incident.type,
    priority: incident.initialPriority,
    source: incident.source,
    beat: location.beat || undefined,
    block: location.address ? toBlock(location.address) : '',
    disposition: incident.disposition,
    leftOut: reasonLeftOut(incident.disposition, incident.source),
    // A call with no time of answering was not timed, and a card was typed in whenever the outage ended.
    entered: (!incident.catchUp && since(times.entered)) || undefined,
    dispatched: since(times.dispatched),
    enRoute: since(times.enRoute),
    onScene: since(times.onScene),
    closed: since(times.closed),
    units: incident.assignments.map(({ callSign, kind, dispatched, cleared }) => ({
      callSign,
      kind,
      dispatched: since(dispatched),
      cleared: since(cleared),
    })),
    entry: {
      type: entered.type === incident.type ? undefined : entered.type,
      priority: entered.priority,
      facts: Object.keys(facts).length > 0 ? facts : undefined,
      jurisdiction: location.jurisdiction,
      linked: incident.origin && true,
    },
    course: courseOf(policy, incident, linked),
  };
}
