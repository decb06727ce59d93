import type { Bolo } from '../../dispatch/bolos/bolo.ts';
import type { Incident } from '../../dispatch/incidents/incident.ts';
import type { Task } from '../../dispatch/tasks/task.ts';
import type { Tow } from '../../dispatch/tows/tow.ts';
import type { Unit } from '../../dispatch/units/unit.ts';
import type { EventDetail } from '../../ledger/log-entry.ts';

/** Offered as the socket's first subprotocol; a browser, which cannot set headers, offers its token as the second. */
export const SOCKET_PROTOCOL = 'tenfour';

export type LiveRecord =
  | { kind: 'incident'; record: Incident }
  | { kind: 'unit'; record: Unit }
  | { kind: 'task'; record: Task }
  | { kind: 'bolo'; record: Bolo }
  | { kind: 'tow'; record: Tow };

/**
 * What the socket sends. Messages can come twice and out of order, so keep the copy of a record with
 * the higher `revision`, and an event once by its `id`.
 */
export type LiveMessage =
  | {
      type: 'changes';
      /** The discipline whose queue carried these, or `all`. */
      discipline: string;
      events: EventDetail[];
      /** The records that the events name, as they now stand. */
      records: LiveRecord[];
      /** Incidents too large for a message, to be fetched. */
      fetch?: string[];
    }
  | { type: 'pong'; now: string };
