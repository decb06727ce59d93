import { LocateFixed } from 'lucide-react';
import { useEffect, useState } from 'react';
import { ProblemNote } from '../controls/notes.tsx';
import { useDraft } from '../controls/use-draft.ts';
import { api } from '../session/api.ts';

const REPORT_EVERY_MS = 10_000;

export function SharePosition({ callSign }: { callSign: string }) {
  const [sharing, setSharing] = useDraft('share-position', false);
  const [problem, setProblem] = useState<unknown>();
  useEffect(() => {
    if (!sharing) return;
    let unsent: { lat: number; lon: number } | undefined;
    let first = true;
    async function report() {
      const body = unsent;
      if (!body) return;
      try {
        await api.POST('/v1/units/{callSign}/position', { callSign, body });
        if (unsent === body) unsent = undefined;
        setProblem(undefined);
      } catch (failure) {
        setProblem(failure);
      }
    }
    const watch = navigator.geolocation.watchPosition(
      ({ coords }) => {
        unsent = { lat: coords.latitude, lon: coords.longitude };
        if (first) report();
        first = false;
      },
      ({ message }) => setProblem(`The phone gives no position: ${message}`),
      { enableHighAccuracy: true },
    );
    const reports = setInterval(report, REPORT_EVERY_MS);
    return () => {
      navigator.geolocation.clearWatch(watch);
      clearInterval(reports);
    };
  }, [sharing, callSign]);
  return (
    <>
      <button type="button" className="share" aria-pressed={sharing} onClick={() => setSharing(!sharing)}>
        <LocateFixed /> {sharing ? 'Sharing my position' : 'Share my position'}
      </button>
      <ProblemNote problem={sharing && problem} />
    </>
  );
}
