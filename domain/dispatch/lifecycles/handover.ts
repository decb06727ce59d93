import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { EventDetail } from '../../ledger/log-entry.ts';
import { after, secondsBetween, spoken } from '../../ledger/time.ts';
import { isUrgent, type LifecycleRule } from '../../policy/lifecycles.ts';
import { agenciesWorkedBy, agencyOf } from '../../policy/organisation.ts';
import { NEVER } from '../../policy/schema/lifecycles.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { headline, policyOf, subjectOf } from '../incidents/standing.ts';
import { lapse } from '../tasks/lapsing.ts';
import { notify } from '../tasks/notices.ts';
import { Tasks } from '../tasks/task.ts';

/** The sending desk need no longer ring. It is told afresh if the call comes back to the queue unseen. */
export function lapseRingThrough(ledger: Ledger, { handover }: Incident): void {
  const task = handover?.taskId && ledger.get(Tasks, handover.taskId);
  if (!handover || !task) return;
  lapse(ledger, task);
  if (!handover.seenAt) handover.taskId = undefined;
}

/** Opens the receipt of a call that has reached its agency's queue from another agency. It is on that board already. */
export function startHandover(ledger: Ledger, incident: Incident, from: string): void {
  if (from === incident.agency || incident.status !== 'pending') return;
  lapseRingThrough(ledger, incident);
  incident.handover = { from, sentAt: ledger.at };
  const text = `Handed over from ${from} to ${incident.agency}.`;
  note(ledger, incident, { event: Events.incidentHandedOver, text, facts: { from } });
}

/** The agency of whoever gives the command, where that is another than the call's. */
export function otherDesk(ledger: Ledger, incident: Incident): string | undefined {
  const { agency } = ledger.actor;
  const policy = policyOf(ledger, incident);
  if (!agency || !policy.agencies.some(({ id }) => id === agency)) return undefined;
  return agenciesWorkedBy(policy, agency).includes(incident.agency) ? undefined : agency;
}

/** Only the agency's queue calls this, with the event that it has passed on. A repeat, or an earlier handover's, does nothing. */
export function recordDelivery(ledger: Ledger, { incidentId = '', agency, at }: EventDetail): void {
  const incident = ledger.get(Incidents, incidentId);
  const handover = incident?.handover;
  if (!incident || handover?.sentAt !== at || handover.deliveredAt || incident.agency !== agency) return;
  handover.deliveredAt = ledger.at;
  const text = `Delivered to the desks and systems of ${agency}.`;
  note(ledger, incident, { event: Events.incidentDelivered, text, facts: { from: handover.from } });
}

export function recordSeen(ledger: Ledger, incident: Incident): void {
  const { handover, agency, origin } = incident;
  if (!handover || handover.seenAt) return;
  Object.assign(handover, { seenAt: ledger.at, seenBy: ledger.actor.name });
  lapseRingThrough(ledger, incident);
  const seconds = secondsBetween(handover.sentAt, ledger.at);
  const entry = {
    event: Events.incidentSeen,
    text: `${incident.number} was seen at ${agency} after ${spoken(seconds)}.`,
    facts: { from: handover.from, seconds },
  };
  note(ledger, incident, entry);
  // The desk that asked reads its own call's log.
  const sender = origin && ledger.get(Incidents, origin.incidentId);
  if (sender) note(ledger, sender, { ...entry, event: Events.incidentLinkedSeen });
}

export function unseenDeadline(ledger: Ledger, rule: LifecycleRule, incident: Incident): string | undefined {
  const { handover } = incident;
  if (!handover || handover.seenAt || handover.taskId || rule.unseenAfter === NEVER) return undefined;
  const urgent = isUrgent(policyOf(ledger, incident), rule, subjectOf(incident));
  return urgent ? after(handover.sentAt, rule.unseenAfter) : undefined;
}

/** The notice is filed with the call that is unseen, and owed by the desk that sent it. */
export function tellToRingThrough(ledger: Ledger, incident: Incident): void {
  const { handover } = incident;
  if (!handover) return;
  const policy = policyOf(ledger, incident);
  const sender = agencyOf(policy, handover.from);
  const waited = spoken(secondsBetween(handover.sentAt, ledger.at));
  const undelivered = handover.deliveredAt ? '' : ', and it has not been delivered to their screens';
  const what = `${agencyOf(policy, incident.agency).name} has not seen this call after ${waited}${undelivered}`;
  note(ledger, incident, { event: Events.incidentUnseen, text: `${what}.`, facts: { from: sender.id } });
  handover.taskId = notify(ledger, {
    post: 'dispatcher',
    reason: 'unseen',
    rule: incident.lifecycle?.name,
    text: `${what}. Ring it through: ${headline(incident)}.`,
    incident,
    agency: sender.id,
    discipline: sender.discipline,
    climbs: false,
  }).id;
}
