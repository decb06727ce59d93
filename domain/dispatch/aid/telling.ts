import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { Incident } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { headline } from '../incidents/standing.ts';
import { lapse } from '../tasks/lapsing.ts';
import { notify } from '../tasks/notices.ts';
import { wholeClimb } from '../tasks/open-task.ts';
import { Tasks } from '../tasks/task.ts';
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

/** What it said is no longer so, for the dispatcher or for any post that it has climbed to. */
export function withdrawNotice(ledger: Ledger, id: string | undefined): void {
  const notice = id && ledger.get(Tasks, id);
  if (notice) for (const task of wholeClimb(ledger, notice)) lapse(ledger, task);
}
