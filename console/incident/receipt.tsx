import { useEffect, useRef } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { agenciesWorkedBy } from '../../domain/policy/organisation.ts';
import { ProblemNote, Tag } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useFilter } from '../dispatch/filter.ts';
import { absorb } from '../live/board.ts';
import { api } from '../session/api.ts';
import { useCentre, useMay } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { screenNow } from '../shell/route.ts';
import { At } from '../time/timers.tsx';
import { selection } from './selection.ts';

/** A desk of the sending agency may look at the other's queue, and that is no receipt. */
function useIsReceivingDesk({ agency, location }: Incident): boolean {
  const { policy, actor } = useCentre();
  const { shows } = useFilter();
  const works = !actor.agency || agenciesWorkedBy(policy, actor.agency).includes(agency);
  return useMay('POST /v1/incidents/{id}/seen') && works && shows(agency, location.beat);
}

/** Says when a call from another agency was delivered and seen. Its desk sees it by opening it. */
export function Receipt({ call }: { call: Incident }) {
  const { id, handover } = call;
  const { role } = useCentre().actor;
  const { run, problem } = useAction();
  const isOwed = useIsReceivingDesk(call) && handover !== undefined && !handover.seenAt;
  const markSeen = () =>
    run(async () => absorb('incident', await api.POST('/v1/incidents/{id}/seen', { id })));

  // Only a person's choice counts: an empty chair has a call open too, and so has the desk that retyped it.
  const chosen = useStore(selection);
  const handled = useRef<typeof chosen>(undefined);
  useEffect(() => {
    if (handled.current === chosen) return;
    handled.current = chosen;
    const isDispatching = role === 'dispatcher' || screenNow() === 'dispatch';
    if (isOwed && isDispatching && !chosen.automatic) markSeen();
  });

  if (!handover) return null;
  const { from, sentAt, deliveredAt, seenAt, seenBy } = handover;
  return (
    <>
      <div className="row marks">
        <span>
          From {from.toUpperCase()} <At at={sentAt} seconds />
        </span>
        <Tag tone={deliveredAt ? 'good' : 'warning'}>
          {deliveredAt ? 'Delivered' : 'Not delivered'} {deliveredAt && <At at={deliveredAt} seconds />}
        </Tag>
        <Tag tone={seenAt ? 'good' : 'warning'}>
          {seenAt ? `Seen by ${seenBy}` : 'Not seen'} {seenAt && <At at={seenAt} seconds />}
        </Tag>
        {isOwed && (
          <button type="button" className="small" onClick={markSeen}>
            Mark seen
          </button>
        )}
      </div>
      <ProblemNote problem={problem} />
    </>
  );
}
