import { type LiveMessage, SOCKET_PROTOCOL } from '../../domain/tenancy/live/message.ts';
import { serverClock } from '../session/clock.ts';

/** While the clock's speed is in doubt. */
const PING_SOON_MS = 600;
const ANSWER_WITHIN_MS = 4000;

interface Listener {
  opened(): void;
  changed(message: Extract<LiveMessage, { type: 'changes' }>): void;
  lost(): void;
}

/** One socket's life. A cut cable closes nothing, so silence after a ping counts as lost. Answers how to end it. */
export function openSocket(url: string, token: string, pingSeconds: number, listener: Listener): () => void {
  const socket = new WebSocket(url, [SOCKET_PROTOCOL, token]);
  let nextPing: number | undefined;
  let silence = window.setTimeout(lose, 2 * ANSWER_WITHIN_MS);

  function end() {
    clearTimeout(nextPing);
    clearTimeout(silence);
    removeEventListener('offline', lose);
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
  }
  function lose() {
    end();
    listener.lost();
  }
  function ping() {
    clearTimeout(silence);
    silence = window.setTimeout(lose, ANSWER_WITHIN_MS);
    socket.send(JSON.stringify({ action: 'ping' }));
  }

  addEventListener('offline', lose);
  socket.onclose = lose;
  socket.onopen = () => {
    ping();
    listener.opened();
  };
  socket.onmessage = ({ data }) => {
    const message: LiveMessage = JSON.parse(data);
    if (message.type === 'changes') listener.changed(message);
    if (message.type !== 'pong') return;
    clearTimeout(silence);
    clearTimeout(nextPing);
    nextPing = window.setTimeout(
      ping,
      serverClock.hear(Date.parse(message.now)) ? pingSeconds * 1000 : PING_SOON_MS,
    );
  };
  return end;
}
