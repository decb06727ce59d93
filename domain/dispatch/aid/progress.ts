import type { Ledger } from '../../ledger/ledger.ts';
import { endWatch } from '../../ledger/watches/watch.ts';
import { CANCELLED } from '../incidents/finishing.ts';
import type { Incident } from '../incidents/incident.ts';
import type { Aid } from './aid.ts';
import { dangerOn } from './danger.ts';
import { heedDanger } from './heeding.ts';
import type { Progress } from './message.ts';
import { type AidSummary, wasDropped } from './summary.ts';
import { noteAid, tellDispatcher, withdrawNotice } from './telling.ts';

/** Where a request stands by what has become of our call, however that came about. */
export function answerBy(
  incident: Incident,
  aid: Aid,
  summary: AidSummary,
): Pick<AidSummary, 'status' | 'reason'> {
  const { status, reason } = summary;
  const isOver = incident.status === 'closed' || incident.status === 'referred';
  const isTakenUpAgain = !isOver && !aid.merged && !incident.absorbed;
  if (wasDropped(summary) && !isTakenUpAgain) return { status, reason };
  if (!isOver) {
    if (status === 'accepted' || (status === 'requested' && incident.units.length === 0))
      return { status, reason };
    return { status: 'accepted', reason: undefined };
  }
  const how = incident.status === 'closed' ? `Closed as ${incident.disposition}` : 'Referred';
  if (incident.attendedBy?.length || incident.times.onScene) return { status: 'finished', reason: `${how}.` };
  return { status: 'refused', reason: `${how}, and no unit went.` };
}

/** All that leaves the helping centre, but comments. */
export function progressOf(
  ledger: Ledger,
  incident: Incident,
  { aid, summary }: { aid: Aid; summary: AidSummary },
  clean: (text: string) => string,
): Progress {
  const answer = {
    is: 'progress',
    status: summary.status,
    reason: summary.reason,
    number: incident.number,
  } as const;
  if (wasDropped(summary)) return { ...answer, danger: aid.sent.state?.danger };
  const units: Progress['units'] = incident.assignments
    .filter(({ cleared }) => !cleared)
    .map(({ callSign, kind, enRoute, onScene }) => ({
      callSign,
      kind,
      status: onScene ? 'on-scene' : enRoute ? 'en-route' : 'dispatched',
    }));
  return { ...answer, units, danger: dangerOn(ledger, incident, aid, clean) };
}

const SAID: Record<AidSummary['status'], string> = {
  requested: 'has the request',
  accepted: 'has accepted',
  refused: 'is sending nobody',
  withdrawn: 'has stood down',
  finished: 'has finished',
  ended: 'has ended the agreement',
};

function changesIn(was: AidSummary, now: AidSummary): string[] {
  const answered = was.status !== now.status || was.number !== now.number;
  const [before, units] = [was.units ?? [], now.units ?? []];
  return [
    ...(answered ? [`${SAID[now.status]}${now.number ? ` (its call ${now.number})` : ''}`] : []),
    ...units
      .filter(
        ({ callSign, status }) => !before.some((it) => it.callSign === callSign && it.status === status),
      )
      .map(({ callSign, status }) => `has ${callSign} ${status.replace('-', ' ')}`),
    ...before
      .filter(({ callSign }) => !units.some((it) => it.callSign === callSign))
      .map(({ callSign }) => `has cleared ${callSign}`),
  ];
}

/** Shows the helping centre's progress on the asking call, whose own status it never changes. */
export function hearProgress(
  ledger: Ledger,
  incident: Incident,
  { aid, summary }: { aid: Aid; summary: AidSummary },
  { status, reason, number, units, danger }: Progress,
): void {
  const was = { ...summary };
  Object.assign(summary, { status, reason, number, units: units?.length ? units : undefined });
  if (status !== 'requested' && aid.watch?.state === 'waiting') endWatch(aid, 'mutual-aid', 'answered');
  const changes = changesIn(was, summary);
  const why = reason && was.status !== status ? ` ${reason}` : '';
  if (changes.length > 0)
    noteAid(ledger, incident, summary, `${summary.name} ${changes.join(', and ')}.${why}`);
  if (danger) heedDanger(ledger, incident, summary, danger, aid.heard.state?.danger);

  // Even on a closed call, which may have been closed because they were going.
  const isLetDown = status === 'refused' || (status === 'withdrawn' && incident.status !== 'closed');
  const isLeft = status === 'accepted' && was.units && !summary.units;
  if (was.status !== status || summary.units) withdrawNotice(ledger, aid.statusTaskId);
  if (incident.disposition === CANCELLED) return;
  const tell = (reason: 'aid-refused' | 'aid-news', what: string) => {
    aid.statusTaskId = tellDispatcher(ledger, incident, reason, `${summary.name} ${what}`).id;
  };
  if (isLetDown && was.status !== status) tell('aid-refused', 'is sending nobody. Find other help');
  else if (isLeft) tell('aid-news', 'has taken its units off, and its call waits for others');
}
