import type { Centre } from '../session/centre.ts';
import { queries } from '../session/queries.ts';
import { type Store, storedInTab } from '../session/store.ts';
import { screenNow } from '../shell/route.ts';

interface Selection {
  incidentId?: string;
  callSign?: string;
  /** The screen chose it, to fill an empty pane, and nobody may have looked. */
  automatic?: boolean;
}

const NOTHING: Selection = {};
const selections = storedInTab<Record<string, Selection>>('selections', {});

/** Looking a call up, or working the referral desk, leaves a dispatcher's place in the queue alone. */
function place() {
  const tenant = queries.getQueryData<Centre>(['centre'])?.tenant;
  return `${tenant} ${['records', 'referrals'].includes(screenNow()) ? screenNow() : 'floor'}`;
}

/** What the detail pane shows. Only the person at the desk changes it, so a key never acts on a surprise. */
export const selection: Store<Selection> = {
  get: () => selections.get()[place()] ?? NOTHING,
  set: (next) =>
    selections.set((all) => ({ ...all, [place()]: next instanceof Function ? next(selection.get()) : next })),
  subscribe: selections.subscribe,
};

export const selectIncident = (incidentId: string | undefined) => selection.set({ incidentId });

export const previewIncident = (incidentId: string) => selection.set({ incidentId, automatic: true });

export const selectUnit = ({ callSign, incidentId }: { callSign: string; incidentId?: string }) =>
  selection.set((earlier) => (incidentId ? { callSign, incidentId } : { ...earlier, callSign }));
