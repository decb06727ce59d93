import { Hand } from 'lucide-react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { nextDeadline, type Watch } from '../../domain/ledger/watches/watch.ts';
import { NO_PRIORITY } from '../../domain/policy/schema/values.ts';
import { Tag } from '../controls/notes.tsx';
import { useCentre } from '../session/centre.ts';
import { goTo } from '../shell/route.ts';
import { Until } from '../time/timers.tsx';
import { selectIncident } from './selection.ts';
import { useHeldBack } from './use-held-back.ts';
import { DEADLINES, gradeOf, inWords, STATUSES, shortNumber } from './wording.ts';

export function Priority({ call }: { call: Pick<Incident, 'agency' | 'priority' | 'tone'> }) {
  const { policy } = useCentre();
  return (
    <span className="priority" data-grade={gradeOf(policy, call)}>
      <span className="unseen">Priority </span>
      {call.priority === NO_PRIORITY ? '–' : call.priority}
    </span>
  );
}

export function Status({ status }: { status: keyof typeof STATUSES }) {
  return <Tag tone={STATUSES[status].tone}>{STATUSES[status].name}</Tag>;
}

export function StatusCode({ status }: { status: keyof typeof STATUSES }) {
  const { name, code, tone } = STATUSES[status];
  return (
    <abbr className="tag status-code" data-tone={tone} title={name}>
      {code}
    </abbr>
  );
}

/** Shown beside a unit's status for as long as it must stay clear of its scene. */
export function HoldingBack({ unit }: { unit: Unit }) {
  return (
    useHeldBack(unit) && (
      <Tag tone="danger">
        <Hand /> Holding back
      </Tag>
    )
  );
}

export function NextDeadline({ watch }: { watch: Watch | undefined }) {
  const next = nextDeadline(watch?.due ?? {});
  if (!next) return null;
  return (
    <span className="deadline">
      {DEADLINES[next.name] ?? inWords(next.name)} <Until at={next.at} />
    </span>
  );
}

/** Shows a call in the detail pane. */
export function CallLink({ id, number }: { id: string; number: string }) {
  const { policy } = useCentre();
  return (
    <button
      type="button"
      className="call-link"
      aria-label={`Call ${number}`}
      onClick={() => {
        // Call entry has no detail pane.
        if (!document.querySelector('.detail')) goTo('records');
        selectIncident(id);
      }}
    >
      {shortNumber(policy, number)}
    </button>
  );
}
