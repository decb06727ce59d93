import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { absorb, boardLoaded, useRecord } from '../live/board.ts';
import { fetchIncident } from '../live/catch-up.ts';
import { useStore } from '../session/store.ts';

/** A call from the board or, once it has left the board, from the server. */
export function useIncident(id: string | undefined) {
  const onBoard = useRecord('incident', id);
  const loaded = useStore(boardLoaded);
  const { data, error } = useQuery({
    queryKey: ['incident', id, 'record'],
    queryFn: async () => absorb('incident', await fetchIncident(id ?? '')),
    enabled: id !== undefined && loaded && !onBoard,
    gcTime: 0,
  });
  return { incident: onBoard ?? data, error: onBoard ? undefined : error };
}

/** The call that carries on for this one: itself, until it is merged into another. */
export function useSurvivor(call: Incident | undefined) {
  const [further, setFurther] = useState<string>();
  const { incident } = useIncident(call?.mergedInto && (further ?? call.mergedInto));
  if (incident?.mergedInto && incident.mergedInto !== further) setFurther(incident.mergedInto);
  return incident ?? call;
}
