import { Hand } from 'lucide-react';
import { useEffect } from 'react';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { useAlarm } from '../alerts/use-alarm.ts';
import { useDraft } from '../controls/use-draft.ts';
import { assignmentOf } from '../incident/standing.ts';
import { useRecord } from '../live/board.ts';

const NOT_TOLD = { run: '', held: false, seen: true };

/** The order to stay clear of the scene, and word of its end. Each sounds until the crew says that it has seen it. */
export function HoldBack({ unit }: { unit: Unit }) {
  const assignment = assignmentOf(useRecord('incident', unit.incidentId), unit.callSign);
  const run = assignment && `${unit.incidentId} ${assignment.dispatched}`;
  const held = Boolean(assignment?.heldBack);
  // Kept through a reload, since the call does not say that a hold has been lifted.
  const [told, setTold] = useDraft('hold-back', NOT_TOLD);
  const isNews = told.run === run ? told.held !== held : held;
  useEffect(() => {
    if (run && isNews) setTold({ run, held, seen: false });
  }, [run, held, isNews, setTold]);

  const unseen = isNews || (told.run === run && !told.seen);
  // The emergency tone is the one that a muted phone still makes.
  useAlarm(unseen ? [{ key: `${run} ${held}`, sound: held ? 'emergency' : 'urgent' }] : []);
  if (!held && !unseen) return null;
  return (
    <div
      key={String(held)}
      className={held && unseen ? 'hold-back flashing' : 'hold-back'}
      data-lifted={!held || undefined}
      role="alert"
    >
      <p>
        <b>
          {held && <Hand />} {held ? 'Hold back' : 'Hold lifted'}
        </b>
        {held ? 'Stay clear of the scene.' : 'You may go to the scene.'}
      </p>
      {unseen && (
        <button type="button" onClick={() => setTold({ ...told, seen: true })}>
          Seen
        </button>
      )}
    </div>
  );
}
