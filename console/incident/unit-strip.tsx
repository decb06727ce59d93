import { X } from 'lucide-react';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { VerbButtons } from '../commands/verb-buttons.tsx';
import { Note } from '../controls/notes.tsx';
import { useRecord } from '../live/board.ts';
import { TaskCard } from '../tasks/task-card.tsx';
import { At, Since } from '../time/timers.tsx';
import { NextStatus } from './assigned-units.tsx';
import { HoldingBack, Status } from './badges.tsx';
import { selection } from './selection.ts';

export function UnitStrip({ unit }: { unit: Unit }) {
  const check = useRecord('task', unit.check);
  const { emergency, incidentId, status } = unit;
  const offered = {
    RESET: emergency && 'End emergency',
    C: !!incidentId && 'Clear',
    FI: status === 'available' && 'Start a call',
    OUT: status !== 'out-of-service' && 'Out of service',
    OFF: status !== 'off-duty' && 'Sign off',
    EMERG: !emergency && 'Emergency',
  };
  return (
    <div className="unit-strip">
      <div className="row">
        <h2 className="mono">{unit.callSign}</h2>
        <Status status={status} />
        <HoldingBack unit={unit} />
        <Since at={unit.statusSince} />
        <span className="muted">
          {[unit.kind, unit.beat, ...unit.capabilities].filter(Boolean).join(' · ')}
        </span>
        <span className="push" />
        <NextStatus unit={unit} />
        <button
          type="button"
          className="quiet small"
          aria-label="Hide the unit"
          onClick={() => selection.set((earlier) => ({ ...earlier, callSign: undefined }))}
        >
          <X />
        </button>
      </div>
      {emergency && (
        <Note tone="danger">
          <b>Emergency</b> since <At at={emergency.since} seconds />.
        </Note>
      )}
      {check && (
        <ul className="plain-list owed">
          <TaskCard task={check} brief />
        </ul>
      )}
      <VerbButtons subject={unit.callSign} offered={offered} usual={4} />
    </div>
  );
}
