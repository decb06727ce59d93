import { Hand, Radio, Siren } from 'lucide-react';
import { type KeyboardEvent, memo, useState } from 'react';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { Empty } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { StatusCode } from '../incident/badges.tsx';
import { selectUnit } from '../incident/selection.ts';
import { useHeldBack } from '../incident/use-held-back.ts';
import { shortNumber } from '../incident/wording.ts';
import { useCentre } from '../session/centre.ts';
import { Since } from '../time/timers.tsx';
import { useRowsInView } from './use-rows-in-view.ts';

const CELL_WIDTH = 184;

const UnitCell = memo(function UnitCell(props: { unit: Unit; selected: boolean; tabStop: boolean }) {
  const { unit, selected, tabStop } = props;
  const { policy } = useCentre();
  const heldBack = useHeldBack(unit);
  return (
    <button
      type="button"
      className="unit-cell"
      tabIndex={tabStop ? 0 : -1}
      aria-current={selected}
      data-held-back={heldBack || undefined}
      data-emergency={unit.emergency && true}
      title={[unit.callSign, unit.agency.toUpperCase(), unit.kind, unit.beat, ...unit.capabilities]
        .filter(Boolean)
        .join(' · ')}
      onClick={() => selectUnit(unit)}
    >
      <b className="mono clip">{unit.callSign}</b>
      <StatusCode status={unit.status} />
      <span className="clip">
        {heldBack && <Hand aria-label="Holding back" />}
        {unit.emergency ? <Siren aria-label="Emergency" /> : unit.check && <Radio aria-label="Check due" />}
        {unit.incidentNumber ? (
          <span className="mono">{shortNumber(policy, unit.incidentNumber)}</span>
        ) : (
          <span className="muted">{unit.outCode ?? unit.kind}</span>
        )}
      </span>
      <Since at={unit.statusSince} />
    </button>
  );
});

/** The grid is one stop for Tab, and the arrows move inside it. */
function moveFocus(event: KeyboardEvent<HTMLElement>, across: number) {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[event.key];
  if (!step) return;
  event.preventDefault();
  const cells = [...event.currentTarget.querySelectorAll('button')];
  cells[cells.indexOf(event.target as HTMLButtonElement) + step]?.focus();
}

export function UnitGrid({ units, callSign }: { units: Unit[]; callSign: string | undefined }) {
  const [onlyFree, setOnlyFree] = useState(false);
  const free = units.filter(({ status }) => status === 'available');
  const shown = onlyFree ? free : units;
  const selected = shown.findIndex((unit) => unit.callSign === callSign);
  const { scroller, onScroll, across, room, first, last } = useRowsInView(shown.length, selected, CELL_WIDTH);
  const drawn = shown.slice(first, last);
  const tabStop = drawn.find((unit) => unit.callSign === callSign) ?? drawn[0];
  const tools = (
    <button
      type="button"
      className="quiet small"
      aria-pressed={onlyFree}
      onClick={() => setOnlyFree(!onlyFree)}
    >
      {free.length} available
    </button>
  );
  return (
    <Panel title="Units" count={units.length} className="units" tools={tools} bare>
      {units.length === 0 && (
        <Empty>
          No units are signed on. Type <kbd>ON</kbd> in the command line.
        </Empty>
      )}
      <div className="panel-body" ref={scroller} onScroll={onScroll}>
        <div
          className="unit-grid"
          role="toolbar"
          aria-label="Units"
          style={{ ...room, gridTemplateColumns: `repeat(${across}, minmax(0, 1fr))` }}
          onKeyDown={(event) => moveFocus(event, across)}
        >
          {drawn.map((unit) => (
            <UnitCell
              key={unit.callSign}
              unit={unit}
              selected={unit.callSign === callSign}
              tabStop={unit === tabStop}
            />
          ))}
        </div>
      </div>
    </Panel>
  );
}
