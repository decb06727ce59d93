import { type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import { note } from '../../dispatch/incidents/note.ts';
import { headline } from '../../dispatch/incidents/standing.ts';
import { complete } from '../../dispatch/tasks/completing.ts';
import { notify } from '../../dispatch/tasks/notices.ts';
import { Tasks } from '../../dispatch/tasks/task.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { after } from '../../ledger/time.ts';
import type { Channel } from '../../policy/policy.ts';
import { policyIn } from '../../policy/policy-version.ts';
import {
  ChannelKeys,
  type CityAnswer,
  type CityRequest,
  postingRequest,
  tokenRequest,
} from './city-server.ts';

/** `handoverId` is the event that handed the call over, and so tells one referral of it from the next. */
export interface Handover {
  handoverId: string;
  incidentId: string;
  channel: string;
}

/** How the posting of one referral to a city's Open311 server stands. It is over once it has no next attempt. */
interface Posting {
  handoverId: string;
  token?: string;
  tries: number;
  nextAttemptAt: string | undefined;
  expiresAt: number;
}

const Postings: RecordKind<Posting> = {
  name: 'posting',
  key: (id) => ({ partition: `posting#${id}`, sort: 'posting' }),
  id: (posting) => posting.handoverId,
  expiresAt: (posting) => posting.expiresAt,
};

/** Seconds between tries. Until it is posted nobody has the call, so a person is told within minutes. */
const POST_BACKOFF = [10, 30, 120, 300];
/** A city that works in batches may take a day to number a request. */
const TOKEN_BACKOFF = [10, 30, 120, 300, 900, 1800, 3600, 7200, 14_400, 28_800, 43_200];
const CLAIM_SECONDS = 30;
const KEPT_MS = 30 * 24 * 3600 * 1000;

/** A referral that a person has accepted, or that has come back, must not reach the city as well. */
const stands = ({ status, referral }: Incident, channel: Channel) =>
  status === 'referred' &&
  referral?.channel === channel.id &&
  referral.status === (channel.staffed ? 'handed-over' : 'accepted');

/** What to ask the city now, or when to look again, or nothing. */
export function claimPosting(ledger: Ledger, handover: Handover): { request?: CityRequest; at?: string } {
  const { handoverId, incidentId } = handover;
  ledger.preload([Postings.key(handoverId), Incidents.key(incidentId), ChannelKeys.key(handover.channel)]);
  const posting =
    ledger.get(Postings, handoverId) ??
    ledger.add(Postings, { handoverId, tries: 0, nextAttemptAt: ledger.at, expiresAt: ledger.now + KEPT_MS });
  if (!posting.nextAttemptAt || posting.nextAttemptAt > ledger.at) return { at: posting.nextAttemptAt };
  const incident = ledger.peek(Incidents, incidentId);
  const channel = policyIn(ledger).channels.find(({ id }) => id === handover.channel);
  const server = channel?.open311;
  posting.nextAttemptAt = undefined;
  if (!incident || !server || !(posting.token || stands(incident, channel))) return {};
  const apiKey = ledger.peek(ChannelKeys, channel.id)?.apiKey;
  const request = posting.token
    ? tokenRequest(server, posting.token)
    : postingRequest(server, incident, apiKey, handoverId);
  if (!request) {
    giveUp(ledger, handover, posting, `The policy gives no service code for ${incident.type}.`);
    return {};
  }
  posting.nextAttemptAt = after(ledger.now, CLAIM_SECONDS);
  return { request };
}

/** Acts on the city's answer, and says when to ask again. */
export function recordAnswer(ledger: Ledger, handover: Handover, answer: CityAnswer): string | undefined {
  const posting = ledger.need(Postings, handover.handoverId);
  if (!posting.nextAttemptAt) return undefined;
  posting.nextAttemptAt = undefined;
  if (answer.taken && (answer.id || !posting.token)) {
    accept(ledger, handover, answer);
    if (answer.id || !answer.token) return undefined;
    Object.assign(posting, { token: answer.token, tries: 0 });
  }
  const wait = (posting.token ? TOKEN_BACKOFF : POST_BACKOFF)[posting.tries++];
  const refused = !answer.taken && answer.final && !posting.token;
  if (wait !== undefined && !refused) posting.nextAttemptAt = after(ledger.now, wait);
  else giveUp(ledger, handover, posting, answer.taken ? '' : answer.why);
  return posting.nextAttemptAt;
}

function accept(
  ledger: Ledger,
  { incidentId, channel }: Handover,
  { id, token }: { id?: string; token?: string },
) {
  const incident = ledger.get(Incidents, incidentId);
  if (!incident) return;
  const text = `The Open311 server of ${channel} took it${id ? ` as request ${id}` : token ? `, with the token ${token}` : ''}.`;
  note(ledger, incident, {
    event: Events.incidentReferralPosted,
    text,
    facts: { channel, ...(id && { requestId: id }) },
  });
  const taskId = incident.referral?.channel === channel && incident.referral.taskId;
  const task = taskId ? ledger.get(Tasks, taskId) : undefined;
  if (task?.status === 'open') complete(ledger, task.id, { outcome: 'accepted', note: text });
}

function giveUp(ledger: Ledger, { incidentId, channel }: Handover, { token }: Posting, why: string): void {
  const incident = ledger.get(Incidents, incidentId);
  if (!incident) return;
  const what = token
    ? `${channel} gave the token ${token} and never a request id. Ask whether they have it`
    : `It could not be posted to ${channel}. Pass it on by phone`;
  note(ledger, incident, {
    event: Events.incidentReferralFailed,
    text: `${what}. ${why}`.trim(),
    facts: { channel },
  });
  const text = `${what}: ${headline(incident)}. ${why}`.trim();
  notify(ledger, { post: 'dispatcher', reason: 'referral-failed', text, incident });
}
