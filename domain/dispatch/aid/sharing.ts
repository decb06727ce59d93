import type { Ledger } from '../../ledger/ledger.ts';
import type { AidChange } from '../../ledger/log-entry.ts';
import { endWatch } from '../../ledger/watches/watch.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { type Aid, Aids, callOf, inProgressWith, summaryOn } from './aid.ts';
import { type CallMessage, send } from './message.ts';
import { Partners, stillHolds } from './partner.ts';
import { answerBy, progressOf } from './progress.ts';
import { withoutCallers } from './redacting.ts';
import { requestFor } from './request.ts';
import { type AidSummary, isUnderWay, wasDropped } from './summary.ts';
import { noteAid, tellDispatcher, withdrawNotice } from './telling.ts';
import { commentsAfter } from './unsent-comments.ts';

/** The requests that a change to a call or to an agreement may concern. */
export function aidConcerned(ledger: Ledger, change: AidChange): string[] {
  const concerned =
    'call' in change
      ? ledger.peek(Incidents, change.call)?.aid
      : ledger.list(Aids, inProgressWith(change.partner));
  return concerned?.map(({ id }) => id) ?? [];
}

export function sendState(
  ledger: Ledger,
  aid: Aid,
  state: CallMessage['state'],
  comments: string[] = [],
): void {
  if (comments.length === 0 && JSON.stringify(state) === JSON.stringify(aid.sent.state)) return;
  aid.sent = { version: aid.sent.version + 1, state };
  const { tenant, request, endings, sent } = aid;
  send(
    ledger,
    tenant,
    { about: 'call', request, version: sent.version, endings, state, comments },
    Aids.key(aid.id),
  );
}

function stopAwaitingAnswer(ledger: Ledger, aid: Aid): void {
  if (aid.watch?.state === 'waiting') endWatch(aid, 'mutual-aid', 'withdrawn');
  withdrawNotice(ledger, aid.taskId);
  aid.taskId = undefined;
}

/** Each centre keeps its call and what it has been told. */
function endSharing(ledger: Ledger, aid: Aid): void {
  const { incident, summary } = callOf(ledger, aid) ?? {};
  aid.inProgress = false;
  stopAwaitingAnswer(ledger, aid);
  if (!incident || !summary || !isUnderWay(summary)) return;
  Object.assign(summary, { status: 'ended', units: undefined });
  const ended = `The agreement with ${summary.name} has ended, and nothing more is shared`;
  noteAid(ledger, incident, summary, `${ended}.`);
  if (incident.status !== 'closed') tellDispatcher(ledger, incident, 'aid-ended', `${ended}. Ring them`);
}

/** Sending a unit accepts a request, and closing the call finishes or refuses it. */
function keepAnswer(ledger: Ledger, aid: Aid, seen: Incident, was: AidSummary): void {
  if (answerBy(seen, aid, was).status === was.status) return;
  const { incident, summary } = callOf(ledger, aid) ?? {};
  if (!incident || !summary) return;
  Object.assign(summary, answerBy(incident, aid, summary));
  noteAid(ledger, incident, summary, `Aid to ${summary.name} is ${summary.status}.`);
}

/**
 * Tells the other centre how our call now stands, if that is news, and answers whether there is more to tell.
 * It follows each change to the call and is no part of it, so no command can forget it or be held up by it.
 */
export function shareNews(ledger: Ledger, id: string): boolean {
  const aid = ledger.get(Aids, id);
  if (!aid?.incidentId) return false;
  const partner = ledger.get(Partners, aid.tenant);
  if (!stillHolds(partner, aid.endings)) {
    endSharing(ledger, aid);
    return false;
  }
  const { incidentId } = aid;
  const look = () => {
    const incident = ledger.peek(Incidents, incidentId);
    const summary = summaryOn(incident, aid);
    return incident && summary && { incident, summary };
  };
  const seen = look();
  if (seen && aid.direction === 'given') keepAnswer(ledger, aid, seen.incident, seen.summary);
  const { incident, summary } = look() ?? {};
  if (!incident || !summary) return false;
  aid.inProgress = isUnderWay(summary);
  if (summary.status !== 'requested' || incident.status === 'closed') stopAwaitingAnswer(ledger, aid);
  if (aid.direction === 'asked' && wasDropped(summary)) return false;

  const { share } = partner;
  const isNamed = aid.direction === 'asked' && share.includes('caller') && !incident.caller?.anonymous;
  const clean = isNamed ? (text: string) => text : withoutCallers(ledger, incident);
  const about = { aid, summary, share };
  const state = (aid.direction === 'asked' ? requestFor : progressOf)(ledger, incident, about, clean);
  // Comments go with a refusal, and not after it.
  const hasDeclined = aid.sent.state?.is === 'progress' && wasDropped(aid.sent.state) && wasDropped(summary);
  const { comments, through } =
    share.includes('comments') && !hasDeclined
      ? commentsAfter(ledger, incident, aid.readThrough)
      : { comments: [], through: incident.revision };
  aid.readThrough = through;
  sendState(ledger, aid, state, comments.map(clean));
  return through < incident.revision;
}
