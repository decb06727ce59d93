import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { keyText } from '../../ledger/record-kind.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { decisionOf } from '../../policy/conditions.ts';
import { guaranteesOn, keepsOut } from '../../policy/guarantees/applying.ts';
import type { Breach } from '../../policy/guarantees/breaches.ts';
import { breachesIn } from '../../policy/guarantees/breaches.ts';
import { isSupervisor } from '../incidents/authority.ts';
import { othersInEvent, subjectInEvent } from '../incidents/event.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { headline, policyOf, subjectOf } from '../incidents/standing.ts';
import { notify } from '../tasks/notices.ts';
import { caution, tellIfNoPolice } from './cautions.ts';
import { judged, refusalBy } from './judging.ts';

/** What a command is to the guarantees. Information is always taken; an action can be refused. */
export type Intent = { is: 'information' } | { is: 'action'; reason: string | undefined };

export const INFORMATION: Intent = { is: 'information' };

/** The call as it stood before this command, unless the command opened it. */
function before(ledger: Ledger, call: Readonly<Incident>): Incident[] {
  const draft = ledger.drafts.get(keyText(Incidents.key(call.id)));
  if (!draft) return [call];
  return draft.before ? [JSON.parse(draft.before.doc) as Incident] : [];
}

function waive(
  ledger: Ledger,
  { guarantee, callId }: Breach,
  changed: Incident[],
  reason: string | undefined,
): void {
  if (!guarantee.mayDecide || !isSupervisor(ledger)) throw refusalBy(guarantee);
  const { rule, reason: says } = decisionOf(guarantee);
  if (guarantee.priority && !reason)
    throw new Refusal('invalid', `${says} Give the reason.`, { field: 'reason', rule });
  for (const incident of changed.filter(({ id }) => guarantee.needs || id === callId)) {
    incident.waived = [...new Set([...(incident.waived ?? []), rule])];
    const text = `Set aside for the ${guarantee.mayDecide}: ${says}${reason ? ` Reason: ${reason}` : ''}`;
    note(ledger, incident, { event: Events.incidentGuaranteeWaived, text, facts: { rule } });
  }
}

function report(ledger: Ledger, { guarantee, callId, detail }: Breach): void {
  const incident = ledger.need(Incidents, callId);
  const { rule, reason } = decisionOf(guarantee);
  note(ledger, incident, {
    event: Events.incidentGuaranteeBroken,
    text: `${reason} But ${detail}.`,
    facts: { rule },
  });
  const text = `${reason} But ${detail}; put it right by hand: ${headline(incident)}.`;
  notify(ledger, { post: 'dispatcher', reason: 'guarantee', rule, text, incident });
}

function keepEvent(ledger: Ledger, changed: Incident[], event: Readonly<Incident>[], intent: Intent): void {
  const [first] = changed;
  if (!first) return;
  const policy = policyOf(ledger, first);
  const was = event.flatMap((call) => before(ledger, call));
  const sent = intent.is === 'action' ? changed.flatMap((incident) => checkSent(ledger, incident, was)) : [];
  caution(ledger, event, was, sent);
  tellIfNoPolice(ledger, event, was);

  const breaches = policy.guarantees.length > 0 ? breachesIn(policy, event.map(judged)) : [];
  if (breaches.length === 0) return;
  const standing = breachesIn(policy, was.map(judged)).map(({ key }) => key);
  const protecting = was.flatMap((call) => guaranteesOn(policy, subjectOf(call)));
  for (const breach of breaches.filter(({ key }) => !standing.includes(key))) {
    // A guarantee that this very command brought on was broken by the news, and not by the person.
    if (intent.is === 'action' && protecting.includes(breach.guarantee))
      waive(ledger, breach, changed, intent.reason);
    else report(ledger, breach);
  }
}

/** The units that this command sent to a call, unless one of them may not go. */
function checkSent(ledger: Ledger, incident: Incident, was: Incident[]): string[] {
  const earlier = was.find(({ id }) => id === incident.id)?.units ?? [];
  const sent = judged(incident).going.filter(({ callSign }) => !earlier.includes(callSign));
  for (const unit of sent) {
    const guarantee = keepsOut(policyOf(ledger, incident), subjectInEvent(ledger, incident), unit);
    if (guarantee) throw refusalBy(guarantee, `${unit.callSign} may not go yet. `);
  }
  return sent.map(({ callSign }) => callSign);
}

/**
 * The last step of every command that touches a call. It judges each event that the command changed, whatever the
 * command was: an action that broke a guarantee is refused, and after information whoever is affected is told.
 */
export function keepGuarantees(ledger: Ledger, intent: Intent): void {
  const touched = new Set(ledger.logged.flatMap(({ entry, under }) => (under && entry.incidentId) || []));
  let waiting = ledger.getAll(Incidents, [...touched]).filter(({ mergedInto }) => !mergedInto);
  for (let first = waiting[0]; first; first = waiting[0]) {
    const event = [first, ...othersInEvent(ledger, first)];
    const inEvent = (incident: Incident) => event.some(({ id }) => id === incident.id);
    keepEvent(ledger, waiting.filter(inEvent), event, intent);
    waiting = waiting.filter((incident) => !inEvent(incident));
  }
}
