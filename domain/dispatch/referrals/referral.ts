import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { iso } from '../../ledger/time.ts';
import { endWatch, setWatch } from '../../ledger/watches/watch.ts';
import { addOpenTime } from '../../policy/hours/opening-hours.ts';
import { channelOf } from '../../policy/organisation.ts';
import type { Referral } from '../../policy/triage/referral.ts';
import { watchHolding } from '../incidents/holding.ts';
import type { Incident } from '../incidents/incident.ts';
import { note, standingFacts } from '../incidents/note.ts';
import { addDecisions, headline, policyOf, subjectOf } from '../incidents/standing.ts';
import { lapse } from '../tasks/lapsing.ts';
import { openTask } from '../tasks/open-task.ts';
import { Tasks } from '../tasks/task.ts';

/** Takes a call with no units out of the queue, for a channel that is open now or will be. */
export function refer(ledger: Ledger, incident: Incident, referral: Referral): void {
  const { channel, kind, opensAt, reason } = referral;
  const opens = opensAt === undefined ? undefined : iso(opensAt);
  Object.assign(incident, { status: 'referred', hold: undefined, offers: undefined });
  incident.referral = { channel, status: 'waiting', referredAt: ledger.at, opensAt: opens };
  if (kind === 'transfer') incident.transferredTo = channel;
  addDecisions(incident, [referral]);
  watchHolding(ledger, incident);
  const { name } = channelOf(policyOf(ledger, incident), channel);
  note(ledger, incident, {
    event: Events.incidentReferred,
    text: `${kind === 'transfer' ? 'Transferred' : 'Referred'} to ${name}${opens ? ', once it opens' : ''}. ${reason}`,
    facts: { ...standingFacts(incident), channel, kind },
  });
  if (opens) setWatch(ledger, incident, 'referral', { opens }, 'accepted');
  else handOver(ledger, incident);
}

export function handOver(ledger: Ledger, incident: Incident): void {
  const { referral } = incident;
  if (!referral) return;
  const policy = policyOf(ledger, incident);
  const channel = channelOf(policy, referral.channel);
  referral.status = channel.staffed ? 'handed-over' : 'accepted';
  if (channel.staffed) {
    const { acceptWithin } = channel;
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
  setWatch(ledger, incident, 'referral', { unaccepted: referral.acceptBy }, 'accepted');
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
  endWatch(incident, 'referral', 'accepted');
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
  endWatch(incident, 'referral', incident.status === 'closed' ? 'closed' : 'returned');
  const task = incident.referral.taskId ? ledger.get(Tasks, incident.referral.taskId) : undefined;
  if (task) lapse(ledger, task);
}

export function returnToQueue(ledger: Ledger, incident: Incident, why: string): void {
  incident.status = 'pending';
  dropReferral(ledger, incident, 'returned');
  watchHolding(ledger, incident);
  note(ledger, incident, {
    event: Events.incidentReferralReturned,
    text: `Back in the queue, with its original clock. ${why}`,
    facts: { ...standingFacts(incident), channel: incident.referral?.channel ?? '' },
  });
}
