import { type ReactNode, useEffect, useState } from 'react';
import { previewIncident, selection } from '../incident/selection.ts';

const AT_A_TIME = 40;

interface Props<T> {
  items: T[];
  card(item: T): ReactNode;
  /** A call to show in the detail pane, while that is empty. */
  opens?: string | undefined;
}

/** The first cards of a list that may be long. */
export function CardList<T>({ items, card, opens }: Props<T>) {
  const [most, setMost] = useState(AT_A_TIME);
  useEffect(() => {
    if (opens && !selection.get().incidentId) previewIncident(opens);
  }, [opens]);
  return (
    <>
      <ul className="plain-list cards">{items.slice(0, most).map(card)}</ul>
      {items.length > most && (
        <button type="button" className="quiet" onClick={() => setMost(most + AT_A_TIME)}>
          Show more of the {items.length}
        </button>
      )}
    </>
  );
}
