import { useSyncExternalStore } from 'react';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { board } from '../live/board.ts';
import { assignmentOf } from './standing.ts';

/** Whether a unit must stay clear of its scene. Its call says so, and its own record does not. */
export const useHeldBack = ({ callSign, incidentId = '' }: Unit) =>
  useSyncExternalStore(board.subscribe, () =>
    Boolean(assignmentOf(board.get().incident.get(incidentId), callSign)?.heldBack),
  );
