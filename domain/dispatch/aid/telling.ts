import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { Incident } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { headline } from '../incidents/standing.ts';
import { notify } from '../tasks/notices.ts';
import { AID_RULE, type AidSummary } from './summary.ts';

export function noteAid(ledger: Ledger, incident: Incident, summary: AidSummary, text: string): void {
  const { tenant: partner, direction, status } = summary;
  note(ledger, incident, { event: Events.incidentAid, text, facts: { partner, direction, aid: status } });
}

type Reason = `aid-${'requested' | 'unanswered' | 'refused' | 'withdrawn' | 'news' | 'ended'}`;

/** A notice can be paged, so `what` holds none of the other centre's words. */
export const tellDispatcher = (ledger: Ledger, incident: Incident, reason: Reason, what: string) =>
  notify(ledger, {
    post: 'dispatcher',
    reason,
    rule: AID_RULE,
    text: `${what}: ${headline(incident)}.`,
    incident,
  });
