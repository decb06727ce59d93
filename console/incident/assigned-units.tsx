import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { reportStatus } from '../commands/orders.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useRecord } from '../live/board.ts';
import { useMay } from '../session/centre.ts';
import { Since } from '../time/timers.tsx';
import { HoldingBack, NextDeadline, Status } from './badges.tsx';
import { selectUnit } from './selection.ts';
import { STATUSES } from './wording.ts';

const NEXT: Partial<Record<Unit['status'], Unit['status']>> = {
  dispatched: 'en-route',
  'en-route': 'on-scene',
  'out-of-service': 'available',
};

/** The one status that usually comes next, as a button. */
export function NextStatus({ unit }: { unit: Unit }) {
  const { run, problem } = useAction();
  const status = NEXT[unit.status];
  if (!useMay('POST /v1/incidents/{id}/dispatch') || !status) return null;
  return (
    <>
      <button
        type="button"
        className="small"
        aria-label={`${unit.callSign} ${STATUSES[status].name}`}
        onClick={() => run(() => reportStatus(unit.callSign, { status }))}
      >
        {STATUSES[status].name}
      </button>
      <ProblemNote problem={problem} />
    </>
  );
}

function Assigned({ callSign }: { callSign: string }) {
  const unit = useRecord('unit', callSign);
  if (!unit) return <li className="mono">{callSign}</li>;
  return (
    <li className="row assigned-unit">
      <button type="button" className="call-link" onClick={() => selectUnit(unit)}>
        {callSign}
      </button>
      <Status status={unit.status} />
      <HoldingBack unit={unit} />
      <Since at={unit.statusSince} />
      <span className="push" />
      <NextDeadline watch={unit.watch} />
      <NextStatus unit={unit} />
    </li>
  );
}

export function AssignedUnits({ call }: { call: Incident }) {
  if (call.units.length === 0 || call.status === 'closed') return null;
  return (
    <section>
      <h3>
        Units, {call.units.length} of {call.unitsRequired} needed
      </h3>
      <ul className="plain-list">
        {call.units.map((callSign) => (
          <Assigned key={callSign} callSign={callSign} />
        ))}
      </ul>
    </section>
  );
}
