import type { Ledger } from '../../ledger/ledger.ts';
import { guardOn, mustBeAnswered } from '../../policy/guards.ts';
import { priorityRank } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Subject } from '../../policy/subject.ts';
import { referralsFor, transferFor } from '../../policy/triage/referral.ts';
import type { Triage } from '../../policy/triage/triage.ts';
import { isAidGiven } from '../aid/summary.ts';
import { mayHandOver, refer, returnToQueue } from '../referrals/referral.ts';
import { dangerWordsOn } from '../safety/warning-signs.ts';
import { isSupervisor } from './authority.ts';
import { dropCancellation } from './cancelling.ts';
import { closeAsAdvised } from './consequences.ts';
import { subjectInEvent } from './event.ts';
import { endHold } from './holding.ts';
import type { Incident } from './incident.ts';
import { policyOf, subjectOf } from './standing.ts';

/** Moves a changed call into or out of the queue, as its new answers require. */
export function requeue(
  ledger: Ledger,
  incident: Incident,
  was: Subject,
  triaged: Triage,
  worse: boolean,
): void {
  const [policy, now] = [policyOf(ledger, incident), subjectOf(incident)];
  const raised =
    now.agency !== was.agency ||
    priorityRank(policy, now.agency, now.priority) < priorityRank(policy, was.agency, was.priority);

  const barred = incident.hold && guardOn(policy, 'hold', now).never;
  if (barred) endHold(ledger, incident, barred.reason);
  else if (incident.hold && raised)
    endHold(ledger, incident, 'The call is more urgent than when its hold was authorised.');
  if (raised || worse)
    dropCancellation(ledger, incident, 'It has changed since cancelling it was asked for.');

  const { referral, status } = incident;
  if (status === 'referred' && referral) {
    const fits = (subject: Subject) =>
      qualifies(policy, subject, referral.channel, Date.parse(referral.referredAt));
    const kind = incident.transferredTo === referral.channel ? 'transfer' : 'referral';
    const kept = worse && !mayHandOver(ledger, incident, { kind, channel: referral.channel });
    if (raised || kept || (fits(was) && !fits(now)))
      returnToQueue(ledger, incident, `It is no longer a call for ${referral.channel}.`);
  } else if (status === 'pending' && incident.units.length === 0 && !incident.tally.reopenings) {
    // A call that a supervisor would have to lower does not leave the queue by another door.
    const keptByRetyping = now.type !== was.type && now.priority !== triaged.priority;
    if (!keptByRetyping && !isAidGiven(incident)) leaveQueue(ledger, incident, was, triaged, raised);
  }
}

function leaveQueue(
  ledger: Ledger,
  incident: Incident,
  was: Subject,
  triaged: Triage,
  raised: boolean,
): void {
  const policy = policyOf(ledger, incident);
  const { advised, referral } = triaged;
  const alarming = dangerWordsOn(policy, incident);
  if (alarming.length > 0 && referral?.kind !== 'transfer') return;
  if (advised) {
    // Closing a call that was waiting for a unit, with nobody sent, is as good as cancelling it.
    const { never, approval } = guardOn(policy, 'cancel', was);
    if (mustBeAnswered(policy, subjectInEvent(ledger, incident))) return;
    if (!never && (!approval || isSupervisor(ledger))) closeAsAdvised(ledger, incident, advised);
    return;
  }
  if (!referral || incident.referral || (raised && referral.kind === 'referral')) return;
  if (!mayHandOver(ledger, incident, referral)) return;
  // Triage went by the priority that the rules give, and the call may have kept a higher one.
  if (qualifies(policy, subjectOf(incident), referral.channel, ledger.now)) refer(ledger, incident, referral);
}

const qualifies = (policy: Policy, subject: Subject, channel: string, at: number) =>
  transferFor(policy, { ...subject, transferred: false })?.channel === channel ||
  referralsFor(policy, subject, at).some((it) => it.channel === channel && it.unanswered.length === 0);
