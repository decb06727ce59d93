import { matches } from '../conditions.ts';
import { priorityRank } from '../organisation.ts';
import type { Guarantee, Policy } from '../policy.ts';
import type { Subject } from '../subject.ts';
import type { Triage } from '../triage/triage.ts';
import { triageLinked } from '../triage/triage.ts';
import type { UnitOfKind } from './applying.ts';
import { guaranteesOn, isNewsFor, namesUnit, wasAttended } from './applying.ts';

/** One call of an event, as guarantees see it. */
export interface JudgedCall extends Subject {
  id: string;
  /** A `live` call is in its queue or has units. */
  state: 'live' | 'referred' | 'closed';
  /** The channel that has it by transfer. */
  takenBy?: string | undefined;
  going: (UnitOfKind & { callSign: string; heldBack: boolean })[];
}

export interface Breach {
  /** The same for as long as the same thing is wrong. */
  key: string;
  guarantee: Guarantee;
  callId: string;
  /** What is wrong, in a few words. */
  detail: string;
}

function unarmedGoing(policy: Policy, { keepOut, stage }: Guarantee, call: JudgedCall): string | undefined {
  const named = call.going.find(
    (unit) => !unit.heldBack && namesUnit(policy, [...(keepOut ?? []), ...(stage ?? [])], unit),
  );
  return named && `${named.callSign} is going, and has not been told to hold back`;
}

function tooLow(
  policy: Policy,
  guarantee: Guarantee,
  { agency, priority, state }: JudgedCall,
): string | undefined {
  const least = guarantee.priority?.[agency];
  if (least === undefined || state === 'closed') return undefined;
  return priorityRank(policy, agency, priority) > priorityRank(policy, agency, least)
    ? `it is priority ${priority}, below ${least}`
    : undefined;
}

/** A call that has ended answers only for what it knew. */
function knew(policy: Policy, guarantee: Guarantee, ended: JudgedCall, event: JudgedCall[]): boolean {
  return !event.some((call) => {
    const answers = Object.entries(call.facts).filter(([name, answer]) => ended.facts[name] !== answer);
    return (
      call.state !== 'closed' &&
      isNewsFor(policy, guarantee, call, { answers: Object.fromEntries(answers), retyped: false })
    );
  });
}

function unanswered(policy: Policy, guarantee: Guarantee, event: JudgedCall[]): string | undefined {
  const { id, needs, orTransfer } = guarantee;
  if (!needs) return undefined;
  const fitting = event.filter((call) => matches(policy, needs, call));
  const answered = fitting.some(
    (call) =>
      call.state === 'live' ||
      ((wasAttended(policy, call) || call.waived?.includes(id) || orTransfer?.includes(call.takenBy ?? '')) &&
        knew(policy, guarantee, call, event)),
  );
  if (answered) return undefined;
  return fitting.length > 0
    ? 'the call that it needs has left the queue with nobody sent'
    : 'it lacks the call that it needs';
}

/** The guarantees that an event does not keep as it stands: on each call that breaks one, or once for a call that is lacking. */
export function breachesIn(policy: Policy, calls: JudgedCall[]): Breach[] {
  const event = calls.map((call) => ({ ...call, beside: calls.filter((other) => other !== call) }));
  const breaches = new Map<string, Breach>();
  for (const call of event) {
    for (const guarantee of guaranteesOn(policy, call)) {
      const own = unarmedGoing(policy, guarantee, call) ?? tooLow(policy, guarantee, call);
      const key = own ? `${guarantee.id} ${call.id}` : guarantee.id;
      if (breaches.has(key)) continue;
      const isWaived = event.some(({ state, waived }) => state === 'live' && waived?.includes(guarantee.id));
      const detail = own ?? (isWaived ? undefined : unanswered(policy, guarantee, event));
      if (detail) breaches.set(key, { key, guarantee, callId: call.id, detail });
    }
  }
  return [...breaches.values()];
}

/** The event that a triaged call would open, for judging it without filing anything. */
export function eventAtEntry(policy: Policy, triaged: Triage): JudgedCall[] {
  const { facts, location } = triaged;
  const linked = triaged.links.map((link) => triageLinked(policy, { ...link, facts, location }));
  return [triaged, ...linked].map((call, at) => ({
    ...call,
    id: String(at),
    state: call.advised ? 'closed' : call.referral ? 'referred' : 'live',
    takenBy: call.referral?.kind === 'transfer' ? call.referral.channel : undefined,
    going: [],
  }));
}
