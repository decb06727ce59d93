import { decisionOf, firstRule, verdictOn } from '../conditions.ts';
import { keptBy } from '../guarantees/applying.ts';
import { guardOn } from '../guards.ts';
import { isOpen, nextOpening } from '../hours/opening-hours.ts';
import { channelOf, priorityRank } from '../organisation.ts';
import type { Policy } from '../policy.ts';
import type { Decision, Subject } from '../subject.ts';

export interface Referral extends Decision {
  channel: string;
  /** A transfer hands the call to the agency in whose jurisdiction it is. */
  kind: 'referral' | 'transfer';
  /** Set while the channel is closed: the referral waits until then. */
  opensAt?: number;
}

/** A referral that the call taker may offer, and the questions whose answers would settle it. */
export interface Offer extends Referral {
  unanswered: string[];
}

export function transferFor(policy: Policy, subject: Subject): Referral | undefined {
  const rule = firstRule(policy, policy.transfers, subject);
  if (!rule || guardOn(policy, 'transfer', subject).never) return undefined;
  if (keptBy(policy, subject, rule.channel).length > 0) return undefined;
  return { ...decisionOf(rule), channel: rule.channel, kind: 'transfer' };
}

/** Every channel that could take the call now, best first. One with nothing `unanswered` is settled. */
export function referralsFor(policy: Policy, subject: Subject, now: number): Offer[] {
  const offers: Offer[] = [];
  for (const rule of policy.referrals) {
    const verdict = verdictOn(policy, rule.when, subject);
    if (verdict === false || (verdict !== true && !rule.offered)) continue;
    if (rule.whileClosed && isOpen(policy, channelOf(policy, rule.whileClosed), subject, now)) continue;
    const channel = channelOf(policy, rule.channel);
    const opensAt = nextOpening(policy, channel, subject, now);
    if (opensAt === undefined || (opensAt > now && !channel.waitsForOpening)) continue;
    offers.push({
      ...decisionOf(rule),
      channel: channel.id,
      kind: 'referral',
      ...(opensAt > now && { opensAt }),
      unanswered: verdict === true ? [] : [...new Set(verdict)],
    });
  }
  if (offers.length > 0 && keptBy(policy, subject).length > 0) return [];
  const settledFirst = offers.sort(
    (a, b) => Number(a.unanswered.length > 0) - Number(b.unanswered.length > 0),
  );
  return settledFirst.filter(
    (offer, at) => offers.findIndex(({ channel }) => channel === offer.channel) === at,
  );
}

/** For an agency's two highest priorities, where the policy does not say which transfers are urgent. */
const URGENT_SECONDS = 300;

/** How long a channel may leave a transfer unaccepted, if that is less than it is usually given. */
export function urgentTransferWait(policy: Policy, subject: Subject): number | undefined {
  if (policy.urgentTransfers.length > 0)
    return firstRule(policy, policy.urgentTransfers, subject)?.acceptWithin;
  return priorityRank(policy, subject.agency, subject.priority) < 2 ? URGENT_SECONDS : undefined;
}
