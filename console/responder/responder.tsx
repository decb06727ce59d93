import './responder.css';
import '../incident/detail.css';
import { Siren } from 'lucide-react';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { useAlarm } from '../alerts/use-alarm.ts';
import { BoloCard, latestFirst } from '../bolos/bolo-card.tsx';
import { completeTask, raiseEmergency } from '../commands/orders.ts';
import { Empty, Note, ProblemNote } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { Status } from '../incident/badges.tsx';
import { boardLoaded, useOpen, useRecord } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { Since } from '../time/timers.tsx';
import { HoldBack } from './hold-back.tsx';
import { MyCall } from './my-call.tsx';
import { SharePosition } from './share-position.tsx';
import { SignOn } from './sign-on.tsx';
import { StatusButtons } from './status-buttons.tsx';

function Emergency({ unit }: { unit: Unit }) {
  const { run, problem } = useAction();
  return (
    <>
      <button
        type="button"
        className="emergency push"
        onClick={() => run(() => raiseEmergency(unit.callSign))}
      >
        <Siren /> Emergency
      </button>
      {Boolean(problem) && (
        <div className="note" data-tone="danger" role="alert">
          <b>The emergency may not have got through.</b> Use the radio, and press it again.
        </div>
      )}
      {unit.emergency && (
        <p className="raised flashing" role="alert">
          Emergency raised{(unit.emergency.alarms ?? 1) > 1 && ` ${unit.emergency.alarms} times`}. Every
          console has been told.
        </p>
      )}
    </>
  );
}

function Check({ id }: { id: string }) {
  const check = useRecord('task', id);
  const { run, problem } = useAction();
  if (!check) return null;
  return (
    <Note tone="warning">
      <div className="stack">
        <b>Dispatch is checking on you.</b>
        <button type="button" className="primary big" onClick={() => run(() => completeTask(check))}>
          {check.reason === 'not-en-route' ? 'I have the call' : 'All safe'}
        </button>
        <ProblemNote problem={problem} />
      </div>
    </Note>
  );
}

function OnDuty({ unit }: { unit: Unit }) {
  const bolos = useOpen('bolo').toSorted(latestFirst);
  const cautions = useRecord('incident', unit.incidentId)?.cautions ?? [];
  useAlarm([
    ...(unit.status === 'dispatched' ? [{ key: `call ${unit.incidentId}`, sound: 'urgent' } as const] : []),
    ...(unit.check ? [{ key: unit.check, sound: 'urgent' } as const] : []),
    ...cautions.map(({ reason }) => ({ key: reason, sound: 'notice' }) as const),
    ...bolos.map(({ id, broadcasts }) => ({ key: `${id} ${broadcasts}`, sound: 'notice' }) as const),
  ]);
  return (
    <>
      <div className="my-unit row">
        <h1>{unit.callSign}</h1>
        <span aria-live="assertive">
          <Status status={unit.status} />
        </span>
        <Since at={unit.statusSince} />
        <Emergency unit={unit} />
        <HoldBack unit={unit} />
      </div>
      <div className="my-shift stack">
        {unit.check && <Check id={unit.check} />}
        {unit.incidentId ? (
          <MyCall id={unit.incidentId} unit={unit} />
        ) : (
          <div className="panel">
            <Empty>No call. One will show here, with a tone.</Empty>
          </div>
        )}
        <SharePosition callSign={unit.callSign} />
        {bolos.length > 0 && <h2>BOLOs</h2>}
        <ul className="plain-list bolos">
          {bolos.map((bolo) => (
            <BoloCard key={bolo.id} bolo={bolo} />
          ))}
        </ul>
      </div>
      <StatusButtons key={`${unit.incidentId} ${unit.status}`} unit={unit} />
    </>
  );
}

export function Responder() {
  const { unit: callSign = '' } = useCentre().actor;
  const unit = useRecord('unit', callSign);
  const loaded = useStore(boardLoaded);
  return (
    <div className="responder">
      {unit ? <OnDuty unit={unit} /> : loaded && <SignOn callSign={callSign} />}
    </div>
  );
}
