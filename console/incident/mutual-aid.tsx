import type { AidSummary } from '../../domain/dispatch/aid/summary.ts';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { VerbButtons } from '../commands/verb-buttons.tsx';
import { Tag } from '../controls/notes.tsx';
import { At } from '../time/timers.tsx';
import { Status } from './badges.tsx';

const STANDINGS = {
  requested: { name: 'Awaiting an answer', tone: 'warning' },
  accepted: { name: 'Accepted', tone: 'good' },
  refused: { name: 'Nobody sent', tone: 'danger' },
  withdrawn: { name: 'Withdrawn', tone: undefined },
  finished: { name: 'Finished', tone: undefined },
  ended: { name: 'Agreement ended', tone: 'danger' },
} as const;

const UNANSWERED = { name: 'No answer: ring them', tone: 'danger' } as const;

function Request({ direction, name, agency, type, requestedAt, status, unanswered, ...news }: AidSummary) {
  const standing = unanswered && status === 'requested' ? UNANSWERED : STANDINGS[status];
  return (
    <li>
      <p className="line">
        <b className="clip">
          {direction === 'asked' ? 'Asked of' : 'Asked by'} {name}
        </b>
        <span className="push" />
        <Tag tone={standing.tone}>{standing.name}</Tag>
      </p>
      <p className="muted">
        <At at={requestedAt} /> · {agency} · {type}
        {news.number && ` · their call ${news.number}`}
      </p>
      {news.reason && <p className="written">{news.reason}</p>}
      {news.units?.map((unit) => (
        <p key={unit.callSign} className="line">
          <b className="mono">{unit.callSign}</b> {unit.kind} <Status status={unit.status} />
        </p>
      ))}
    </li>
  );
}

export function MutualAid({ call }: { call: Incident }) {
  if (!call.aid) return null;
  const owes = (...statuses: AidSummary['status'][]) =>
    call.status !== 'closed' &&
    call.units.length === 0 &&
    call.aid?.some(({ direction, status }) => direction === 'given' && statuses.includes(status));
  const offered = { AIDOK: owes('requested') && 'Accept', AIDNO: owes('requested', 'accepted') && 'Refuse' };
  return (
    <section aria-label="Mutual aid">
      <h3>Mutual aid</h3>
      <ul className="plain-list stack">
        {call.aid.map((aid) => (
          <Request key={aid.id} {...aid} />
        ))}
      </ul>
      <VerbButtons subject={call.id} call={call} offered={offered} usual={2} />
    </section>
  );
}
