import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Reason, words } from '../../ledger/text.ts';
import { decisionOf } from '../../policy/conditions.ts';
import { keptBy } from '../../policy/guarantees/applying.ts';
import { mustBeAnswered, passGuard } from '../../policy/guards.ts';
import { nextOpening } from '../../policy/hours/opening-hours.ts';
import { oneOf } from '../../policy/nearest.ts';
import { channelOf } from '../../policy/organisation.ts';
import { code } from '../../policy/schema/values.ts';
import type { Facts } from '../../policy/subject.ts';
import { type Call, checkFacts, decisionFields } from '../../policy/triage/call.ts';
import { referralsFor } from '../../policy/triage/referral.ts';
import { command, SCENARIO_REASON } from '../command.ts';
import { isSupervisor, requireApproval } from '../incidents/authority.ts';
import { followPolicy } from '../incidents/consequences.ts';
import { shareWithEvent } from '../incidents/editing.ts';
import { subjectInEvent } from '../incidents/event.ts';
import { Incident } from '../incidents/incident.ts';
import { retriage } from '../incidents/retriage.ts';
import { openIncident, policyOf, subjectOf } from '../incidents/standing.ts';
import { refusalBy } from '../safety/judging.ts';
import { A_CALL } from '../targets.ts';
import { refer } from './referral.ts';

function requirePending(incident: Incident): void {
  if (incident.status === 'pending' && incident.units.length === 0) return;
  throw new Refusal(
    'conflict',
    `Incident ${incident.number} is ${incident.status}; only a pending call with no unit can be handed over.`,
    { rule: 'pending-calls-only' },
  );
}

/** These only answer what was unanswered, and count as any answer does; to take one back is a change, with its own rules. */
function addAnswers(ledger: Ledger, incident: Incident, answers: Facts): void {
  const was = subjectOf(incident);
  for (const [name, answer] of Object.entries(answers)) {
    if ((was.facts[name] ?? answer) === answer) continue;
    const detail = `${name} was answered otherwise; change the call first.`;
    throw new Refusal('conflict', detail, {
      field: `facts.${name}`,
      rule: 'answers-stand',
      allowedBy: 'call-taker',
    });
  }
  incident.facts = { ...was.facts, ...answers };
  retriage(ledger, incident, was, {});
  if (Object.keys(answers).length > 0) shareWithEvent(ledger, incident, { facts: answers });
}

/** Refers a call to a channel that the policy offers for it, once its questions are answered. */
export function referByHand(
  ledger: Ledger,
  id: string,
  asked: { channel: string; facts?: Call['facts'] },
): Incident {
  const incident = openIncident(ledger, id);
  const policy = policyOf(ledger, incident);
  const channel = channelOf(policy, asked.channel);
  requirePending(incident);
  addAnswers(ledger, incident, checkFacts(policy, asked.facts));
  const subject = subjectInEvent(ledger, incident);
  const [kept] = keptBy(policy, subject);
  if (kept)
    throw new Refusal('conflict', `${decisionOf(kept).reason} It cannot be referred.`, { rule: kept.id });
  if (mustBeAnswered(policy, subject)) passGuard(policy, 'cancel', subject);
  const offer = referralsFor(policy, subjectOf(incident), ledger.now).find((it) => it.channel === channel.id);
  if (!offer) {
    const rule = policy.referrals.find((it) => it.channel === channel.id);
    const terms = rule ? ` ${decisionOf(rule).reason}` : '';
    throw new Refusal('conflict', `${channel.name} is closed or does not take this call.${terms}`, {
      rule: rule?.id ?? 'referrals',
    });
  }
  if (offer.unanswered.length > 0) {
    throw new Refusal(
      'conflict',
      `${channel.name} takes it only once the caller has answered ${oneOf(offer.unanswered, 'and')}.`,
      {
        rule: offer.rule,
        field: `facts.${offer.unanswered[0]}`,
      },
    );
  }
  refer(ledger, incident, offer);
  followPolicy(ledger, incident);
  return incident;
}

export function transfer(
  ledger: Ledger,
  id: string,
  { to, reason }: { to: string; reason: string },
): Incident {
  const incident = openIncident(ledger, id);
  const policy = policyOf(ledger, incident);
  const channel = channelOf(policy, to, 'to');
  const subject = subjectOf(incident);
  const named = (rules: { channel: string }[]) => rules.some((rule) => rule.channel === channel.id);
  if (named(policy.referrals) && !named(policy.transfers)) {
    throw new Refusal(
      'invalid',
      `${channel.name} takes referrals, on the policy's conditions, and not transfers.`,
      { field: 'to' },
    );
  }
  requireApproval(ledger, passGuard(policy, 'transfer', subject).approval);
  requirePending(incident);
  const [kept] = keptBy(policy, subjectInEvent(ledger, incident), channel.id);
  if (kept && !(kept.mayDecide && isSupervisor(ledger))) throw refusalBy(kept);
  if (nextOpening(policy, channel, subject, ledger.now) !== ledger.now)
    throw new Refusal('conflict', `${channel.name} is closed now.`, { rule: 'opening-hours' });
  refer(ledger, incident, { channel: channel.id, kind: 'transfer', rule: 'transfer-by-hand', reason });
  return incident;
}

export const referCommand = command({
  name: 'refer',
  route: 'POST /v1/incidents/{id}/refer',
  summary: 'Refer a call to a channel that the policy offers for it',
  roles: ['call-taker'],
  on: A_CALL,
  input: z.strictObject({
    channel: z.union([words(80), z.int().transform(String)]),
    facts: decisionFields.facts,
  }),
  shorthand: code.transform((channel) => ({ channel })),
  answer: Incident,
  events: [Events.incidentReferred],
  run: referByHand,
});

export const transferCommand = command({
  name: 'transfer',
  route: 'POST /v1/incidents/{id}/transfer',
  summary: 'Transfer a call to the agency whose jurisdiction it is in',
  roles: ['call-taker'],
  on: A_CALL,
  input: z.strictObject({ to: words(80), reason: Reason }),
  shorthand: code.transform((to) => ({ to, reason: SCENARIO_REASON })),
  answer: Incident,
  events: [Events.incidentReferred],
  run: transfer,
});
