import type { Actor } from '../../domain/ledger/actor.ts';
import type { LiveMessage } from '../../domain/tenancy/live/message.ts';
import { paceOf } from '../../domain/tenancy/live/pace.ts';
import { serverClock } from '../session/clock.ts';
import { credential } from '../session/credential.ts';
import { queries } from '../session/queries.ts';
import { createStore } from '../session/store.ts';
import { absorb, board } from './board.ts';
import { catchUp, fetchIncident } from './catch-up.ts';
import { merged } from './records.ts';
import { openSocket } from './socket.ts';

/** `live` means that the socket is open and the board has caught up. */
export const connection = createStore<{ state: 'connecting' | 'live' } | { state: 'lost'; since: string }>({
  state: 'connecting',
});

const RECONNECT_MS = [0, 500, 1000, 2000, 3000];
const GATHER_MS = 150;

const stale = new Set<string>();

/** Reads again what is on screen and is not part of the board, once for a burst of changes. */
export function refresh(...keys: string[]) {
  if (stale.size === 0 && keys.length > 0) {
    setTimeout(() => {
      for (const key of stale) queries.invalidateQueries({ queryKey: key.split(' ') });
      stale.clear();
    }, GATHER_MS);
  }
  for (const key of keys) stale.add(key);
}

function apply({ records, events, fetch = [] }: Extract<LiveMessage, { type: 'changes' }>) {
  board.set((known) => merged(known, records));
  for (const { type, at, incidentId, hazardId, unit } of events) {
    serverClock.reach(Date.parse(at));
    const linked = board.get().incident.get(incidentId ?? '')?.linked ?? [];
    if (incidentId) refresh(...[incidentId, ...linked].map((id) => `incident ${id}`));
    if (unit || incidentId) refresh('recommendation');
    if (hazardId) refresh('hazards', 'advisories');
    if (type.startsWith('policy.')) refresh('centre');
    if (type === 'partner.changed') refresh('partners');
    if (type.startsWith('geography.')) refresh('areas');
  }
  return Promise.all(fetch.map(async (id) => absorb('incident', await fetchIncident(id))));
}

/** Keeps the board current for as long as the person is signed in. Answers how to stop. */
export function stayLive(actor: Actor): () => void {
  const { pingSeconds, rereadSeconds } = paceOf(actor);
  let failures = 0;
  let endSocket = () => {};
  let retry: number | undefined;
  /** Work begun for an earlier socket must not speak for this one. */
  let attempt = 0;
  const check = () => catchUp(actor).catch(() => {});

  function lost() {
    attempt++;
    endSocket();
    const since = new Date(serverClock.now()).toISOString();
    connection.set((earlier) => (earlier.state === 'lost' ? earlier : { state: 'lost', since }));
    // Where only the socket is blocked, the board still moves at the pace of these attempts.
    if (failures > 0) check();
    const pause = RECONNECT_MS[Math.min(failures++, RECONNECT_MS.length - 1)] ?? 0;
    retry = window.setTimeout(connect, pause * (0.75 + Math.random() / 2));
  }

  function connect() {
    const own = attempt;
    const fail = () => own === attempt && lost();
    endSocket = openSocket(
      `${location.origin.replace(/^http/, 'ws')}/socket`,
      credential.get().token ?? '',
      pingSeconds,
      {
        lost: fail,
        changed: (message) => apply(message).catch(fail),
        opened: () =>
          catchUp(actor).then(() => {
            if (own !== attempt) return;
            if (connection.get().state === 'lost') queries.invalidateQueries();
            failures = 0;
            connection.set({ state: 'live' });
          }, fail),
      },
    );
  }

  connect();
  const checks = setInterval(check, rereadSeconds * 1000);
  // A socket hears only for as long as the token that opened it lasts.
  const stopRenewing = credential.subscribe(() => {
    attempt++;
    clearTimeout(retry);
    endSocket();
    if (credential.get().token) connect();
  });
  return () => {
    attempt++;
    stopRenewing();
    clearInterval(checks);
    clearTimeout(retry);
    endSocket();
  };
}
