import { BellOff } from 'lucide-react';
import { useEffect } from 'react';
import { useDraft } from '../controls/use-draft.ts';
import { useFilter } from '../dispatch/filter.ts';
import { selection } from '../incident/selection.ts';
import { useOpen } from '../live/board.ts';
import { useCentre, useMay } from '../session/centre.ts';
import { useKeys } from '../shell/keys.ts';
import { goTo } from '../shell/route.ts';
import { useNotices } from '../tasks/use-notices.ts';
import { type Alert, alertsFor } from './alerts.ts';
import { useAlarm } from './use-alarm.ts';

const MAX_SHOWN = 4;

export function AlertBar() {
  const { policy } = useCentre();
  const dispatches = useMay('POST /v1/incidents/{id}/dispatch');
  const { shows } = useFilter();
  const [seen, setSeen] = useDraft<string[]>('seen-alerts', []);
  const all = alertsFor({
    policy,
    calls: useOpen('incident'),
    units: useOpen('unit'),
    bolos: useOpen('bolo'),
    notices: useNotices(),
    works: (agency, beat) => dispatches && shows(agency, beat),
  });
  const unseen = all.filter(({ key }) => !seen.includes(key));
  // What is loud and new must not hide behind what has been seen; emergencies and orders to hold back always lead.
  const weight = (alert: Alert) =>
    alert.sound === 'emergency' || alert.leads
      ? 0
      : alert.sound === 'urgent' && unseen.includes(alert)
        ? 1
        : 2;
  const standing = all.filter((it) => it.stays || unseen.includes(it)).sort((a, b) => weight(a) - weight(b));
  const silence = () => setSeen(all.map(({ key }) => key));
  useAlarm(unseen);
  useKeys({ F8: silence });

  const loudest = unseen[0]?.label;
  useEffect(() => {
    document.title = loudest ? `(${loudest}) Tenfour` : 'Tenfour';
  }, [loudest]);

  function show({ key, screen, incidentId, callSign }: Alert) {
    setSeen([...seen, key]);
    goTo(screen === 'dispatch' && !dispatches ? 'records' : screen);
    if (screen === 'dispatch') selection.set({ incidentId, callSign });
  }

  return (
    <>
      <div className="alerts" role="alert" aria-atomic={false}>
        {standing.slice(0, MAX_SHOWN).map((alert) => (
          <button
            key={alert.key}
            type="button"
            className="alert"
            data-sound={alert.sound}
            data-leads={alert.leads || undefined}
            data-unseen={unseen.includes(alert) || undefined}
            title={alert.text}
            onClick={() => show(alert)}
          >
            <b>{alert.label}</b> <span className="clip">{alert.text}</span>
          </button>
        ))}
      </div>
      {standing.length === 0 && <span className="muted">No alerts</span>}
      {standing.length > MAX_SHOWN && <span className="muted">+{standing.length - MAX_SHOWN} more</span>}
      {unseen.length > 0 && (
        <button type="button" className="quiet small" onClick={silence}>
          <BellOff /> Seen <kbd>F8</kbd>
        </button>
      )}
    </>
  );
}
