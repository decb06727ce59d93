import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { markBoloMatches } from '../incidents/bolo-matches.ts';
import { tellLinkedCalls } from '../incidents/comments.ts';
import { note } from '../incidents/note.ts';
import { INFORMATION, keepGuarantees } from '../safety/keeping.ts';
import { readForDanger } from '../safety/warning-signs.ts';
import { hearOffer } from './agreeing.ts';
import { type Aid, Aids, aidId, callOf, fileAid } from './aid.ts';
import { hearRequest, openRequested } from './giving.ts';
import type { AidMessage, CallMessage } from './message.ts';
import { Partners, stillHolds } from './partner.ts';
import { hearProgress } from './progress.ts';
import { sendState } from './sharing.ts';

/** Longer than a dead letter is kept, so that no copy of the request can come after it. */
const REFUSAL_KEPT_MS = 30 * 86_400_000;

/** Counts a version as heard, and says what it is to us. */
function hear({ heard }: Aid, version: number): 'newest' | 'overtaken' | 'repeat' {
  if (version > heard.version) {
    for (let skipped = heard.version + 1; skipped < version; skipped++) heard.missing.push(skipped);
    heard.version = version;
    return 'newest';
  }
  if (!heard.missing.includes(version)) return 'repeat';
  heard.missing = heard.missing.filter((it) => it !== version);
  return 'overtaken';
}

function hearComments(ledger: Ledger, aid: Aid, comments: string[]): void {
  const { incident, summary } = callOf(ledger, aid) ?? {};
  if (!incident || !summary) return;
  for (const comment of comments) {
    const text = `${summary.name}: ${comment}`;
    note(ledger, incident, { event: Events.incidentAidComment, text, facts: { partner: aid.tenant } });
    tellLinkedCalls(ledger, incident, text);
    markBoloMatches(ledger, incident, comment);
    readForDanger(ledger, incident, comment);
  }
}

function hearState(ledger: Ledger, aid: Aid, state: CallMessage['state']): void {
  const { incident, summary } = callOf(ledger, aid) ?? {};
  const was = aid.heard.state;
  if (!incident || !summary) return;
  if (state.is === 'progress') hearProgress(ledger, incident, { aid, summary }, state);
  else if (was?.is === 'request') hearRequest(ledger, incident, { aid, summary }, state, was);
}

function hearOfCall(ledger: Ledger, from: string, message: CallMessage): void {
  const { request, version, state, comments } = message;
  const partner = ledger.get(Partners, from);
  const endings = { ours: message.endings.theirs, theirs: message.endings.ours };
  if (!stillHolds(partner, endings)) return;
  const direction = state.is === 'request' ? 'given' : 'asked';
  const known = ledger.get(Aids, aidId(from, request));
  if (known ? known.direction !== direction : direction === 'asked') return;
  const aid = known ?? fileAid(ledger, { tenant: from, request, direction, endings });
  const news = hear(aid, version);
  if (news === 'repeat') return;

  if (!known && state.is === 'request') {
    if (partner.agencies.includes(state.agency)) openRequested(ledger, aid, state);
    else {
      Object.assign(aid, { inProgress: false, expiresAt: ledger.now + REFUSAL_KEPT_MS });
      sendState(ledger, aid, {
        is: 'progress',
        status: 'refused',
        reason: `The agreement does not cover ${state.agency}.`,
      });
    }
  } else if (news === 'newest') hearState(ledger, aid, state);
  if (news === 'newest' && aid.incidentId) aid.heard.state = state;
  hearComments(ledger, aid, comments);
  keepGuarantees(ledger, INFORMATION);
}

/** Takes a message from the bus, on the ledger of the tenant that it is for. That tenant's own half decides. */
export function receive(ledger: Ledger, message: AidMessage): void {
  if (message.about === 'agreement') hearOffer(ledger, message.from, message);
  else hearOfCall(ledger, message.from, message);
}
