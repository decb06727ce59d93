import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { iso } from '../../ledger/time.ts';
import { keptBy } from '../../policy/guarantees/applying.ts';
import { mustBeAnswered } from '../../policy/guards.ts';
import { addOpenTime } from '../../policy/hours/opening-hours.ts';
import { channelOf } from '../../policy/organisation.ts';
import type { Referral } from '../../policy/triage/referral.ts';
import { urgentTransferWait } from '../../policy/triage/referral.ts';
import { subjectInEvent } from '../incidents/event.ts';
import { endHold } from '../incidents/holding.ts';
import type { Incident } from '../incidents/incident.ts';
import { note, standingFacts } from '../incidents/note.ts';
import { addDecisions, headline, policyOf, subjectOf } from '../incidents/standing.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { lapse } from '../tasks/lapsing.ts';
import { notify } from '../tasks/notices.ts';
import { openTask } from '../tasks/open-task.ts';
import { Tasks } from '../tasks/task.ts';

/** Takes a call with no units out of the queue, for a channel that is open now or will be. */
export function refer(ledger: Ledger, incident: Incident, referral: Referral): void {
  const { channel, kind, opensAt, reason } = referral;
  const opens = opensAt === undefined ? undefined : iso(opensAt);
  if (incident.hold) endHold(ledger, incident, 'The authorised hold ends, because the call is referred.');
  Object.assign(incident, { status: 'referred', offers: undefined });
  incident.referral = { channel, status: 'waiting', referredAt: ledger.at, opensAt: opens };
  if (kind === 'transfer') incident.transferredTo = channel;
  addDecisions(incident, [referral]);
  const { name } = channelOf(policyOf(ledger, incident), channel);
  note(ledger, incident, {
    event: Events.incidentReferred,
    text: `${kind === 'transfer' ? 'Transferred' : 'Referred'} to ${name}${opens ? ', once it opens' : ''}. ${reason}`,
    facts: { ...standingFacts(incident), channel, kind },
  });
  if (opens) followLifecycle(ledger, incident);
  else handOver(ledger, incident);
}

export function handOver(ledger: Ledger, incident: Incident): void {
  const { referral } = incident;
  if (!referral) return;
  const policy = policyOf(ledger, incident);
  const channel = channelOf(policy, referral.channel);
  referral.status = channel.staffed ? 'handed-over' : 'accepted';
  if (channel.staffed) {
    const urgent =
      incident.transferredTo === channel.id ? urgentTransferWait(policy, subjectOf(incident)) : undefined;
    const acceptWithin = urgent ? Math.min(urgent, channel.acceptWithin ?? urgent) : channel.acceptWithin;
    referral.acceptBy = acceptWithin
      ? iso(addOpenTime(policy, channel, subjectOf(incident), ledger.now, acceptWithin))
      : undefined;
    referral.taskId = openTask(ledger, {
      kind: 'referral',
      reason: incident.transferredTo === channel.id ? 'transfer' : 'referral',
      role: channel.id,
      text: `For ${channel.name}: ${headline(incident)}.`,
      outcomes: ['accepted', 'report-taken', 'returned'],
      incident,
    }).id;
  }
  followLifecycle(ledger, incident);
  note(ledger, incident, {
    event: Events.incidentReferralHandedOver,
    text: `Handed over to ${channel.name}.`,
    facts: { channel: channel.id },
  });
}

export function acceptReferral(ledger: Ledger, incident: Incident): void {
  if (!incident.referral) return;
  const { channel } = incident.referral;
  incident.referral.status = 'accepted';
  followLifecycle(ledger, incident);
  note(ledger, incident, {
    event: Events.incidentReferralAccepted,
    text: `Accepted by ${channel}.`,
    facts: { channel },
  });
}

/** Ends a referral, because the call has come back or been dealt with here. */
export function dropReferral(ledger: Ledger, incident: Incident, status: 'returned' | 'withdrawn'): void {
  if (!incident.referral) return;
  incident.referral.status = status;
  const task = incident.referral.taskId ? ledger.get(Tasks, incident.referral.taskId) : undefined;
  if (task) lapse(ledger, task);
}

export function returnToQueue(ledger: Ledger, incident: Incident, why: string): void {
  incident.status = 'pending';
  dropReferral(ledger, incident, 'returned');
  followLifecycle(ledger, incident);
  note(ledger, incident, {
    event: Events.incidentReferralReturned,
    text: `Back in the queue, with its original clock. ${why}`,
    facts: { ...standingFacts(incident), channel: incident.referral?.channel ?? '' },
  });
}

/** Triage sees one call as it stands. What it has been, or the rest of its event, may still keep it here. */
export function mayHandOver(
  ledger: Ledger,
  incident: Incident,
  { kind, channel }: Pick<Referral, 'kind' | 'channel'>,
): boolean {
  const [policy, subject] = [policyOf(ledger, incident), subjectInEvent(ledger, incident)];
  return kind === 'transfer'
    ? keptBy(policy, subject, channel).length === 0
    : !mustBeAnswered(policy, subject);
}

/** The queue alone would not say that somebody has been waiting for another agency all this time. */
export function returnUnaccepted(ledger: Ledger, incident: Incident): void {
  const policy = policyOf(ledger, incident);
  const { channel = '' } = incident.referral ?? {};
  returnToQueue(ledger, incident, 'Nobody accepted the referral in time.');
  if (incident.transferredTo !== channel || !urgentTransferWait(policy, subjectOf(incident))) return;
  const text = `${channelOf(policy, channel).name} has not accepted this transfer. Ring them, or send a unit: ${headline(incident)}.`;
  notify(ledger, { post: 'dispatcher', reason: 'transfer', text, incident });
}
