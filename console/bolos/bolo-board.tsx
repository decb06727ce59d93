import { type CSSProperties, useState } from 'react';
import type { Bolo } from '../../domain/dispatch/bolos/bolo.ts';
import { squashed } from '../../domain/ledger/text.ts';
import { ConfirmWithReason } from '../controls/confirm-with-reason.tsx';
import { Empty } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { absorb, useOpen } from '../live/board.ts';
import { api } from '../session/api.ts';
import { BoloCard, latestFirst } from './bolo-card.tsx';
import { NewBolo } from './new-bolo.tsx';

const cancel = async ({ id }: Bolo, reason: string) =>
  absorb('bolo', await api.POST('/v1/bolos/{id}/cancel', { id, body: { reason } }));

export function BoloBoard() {
  const [sought, setSought] = useState('');
  const active = useOpen('bolo');
  const shown = active
    .filter((it) => squashed(`${it.summary} ${it.description}`).includes(squashed(sought)))
    .sort(latestFirst);
  const tools = (
    <input
      type="search"
      className="bolo-search"
      aria-label="Find a BOLO"
      placeholder="Plate or words"
      value={sought}
      onChange={({ target }) => setSought(target.value)}
    />
  );
  return (
    <div className="columns" style={{ '--columns': 'minmax(0, 1fr) minmax(340px, 27%)' } as CSSProperties}>
      <h1 className="unseen">BOLOs</h1>
      <Panel title="Active BOLOs" count={active.length} tools={tools}>
        {shown.length === 0 && (
          <Empty>{active.length > 0 ? 'None of them matches.' : 'No BOLO is active.'}</Empty>
        )}
        <ul className="plain-list bolos">
          {shown.map((bolo) => (
            <BoloCard key={bolo.id} bolo={bolo}>
              <ConfirmWithReason
                name={`cancel-bolo:${bolo.id}`}
                label="Cancel BOLO"
                act={(reason) => cancel(bolo, reason)}
              />
            </BoloCard>
          ))}
        </ul>
      </Panel>
      <NewBolo />
    </div>
  );
}
