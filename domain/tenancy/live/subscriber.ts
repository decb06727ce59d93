import type { Actor } from '../../ledger/actor.ts';
import { LISTENERS } from '../../ledger/log-entry.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';

/** An open socket. */
export interface Subscriber {
  connectionId: string;
  actor: Actor;
  /** The agencies it follows; all of them when absent. */
  agencies?: string[];
  expiresAt: number;
}

export const EVERY_SUBSCRIBER = { partition: LISTENERS, prefix: 'socket#' };

export const Subscribers: RecordKind<Subscriber> = {
  name: 'socket',
  key: (connectionId) => ({ partition: LISTENERS, sort: EVERY_SUBSCRIBER.prefix + connectionId }),
  id: (subscriber) => subscriber.connectionId,
  expiresAt: (subscriber) => subscriber.expiresAt,
};
