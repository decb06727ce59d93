import type { LookupAddress } from 'node:dns';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { setting } from '../shared/platform/environment.ts';
import { addressesOf, type Resolve } from './destination.ts';

const MAX_REPLY_BYTES = 64 * 1024;

export interface OutboundRequest {
  method: 'GET' | 'POST';
  url: string;
  headers?: Record<string, string>;
  body?: string;
  /** For all of it, from resolving the name to the reply's last byte. */
  timeoutSeconds: number;
}

export type Reply =
  { status: number; body: string; error?: undefined } | { status?: undefined; error: string };

export const allowsPrivate = () => setting('ALLOW_PRIVATE_DESTINATIONS') === 'true';

/** The only way out. It checks the destination, connects to the address it checked, and follows no redirect. */
export async function callOut(request: OutboundRequest, resolve?: Resolve): Promise<Reply> {
  const signal = AbortSignal.timeout(request.timeoutSeconds * 1000);
  try {
    const addresses = await until(signal, addressesOf(new URL(request.url), allowsPrivate(), resolve));
    return await exchange(request, addresses, signal);
  } catch (error) {
    if (signal.aborted) return { error: `No answer within ${request.timeoutSeconds} seconds.` };
    if (error instanceof Refusal) return { error: error.message };
    const { code, message } = error as NodeJS.ErrnoException;
    return { error: `Could not reach it: ${code ?? message}.` };
  }
}

/** A name lookup cannot be cancelled, only abandoned. */
export const until = <T>(signal: AbortSignal, work: Promise<T>) =>
  Promise.race([work, once(signal, 'abort').then(() => Promise.reject(signal.reason))]);

async function exchange(
  { method, url, headers, body }: OutboundRequest,
  addresses: LookupAddress[],
  signal: AbortSignal,
): Promise<Reply> {
  const reply = await new Promise<IncomingMessage>((resolve, reject) => {
    (new URL(url).protocol === 'https:' ? https : http)
      .request(url, {
        method,
        headers: { 'user-agent': 'Tenfour', ...headers },
        signal,
        // A pooled connection could be one that the other end closed while this function was frozen.
        agent: false,
        lookup: (_host, { all }, found) =>
          all ? found(null, addresses) : found(null, addresses[0]?.address ?? '', addresses[0]?.family),
      })
      .on('response', resolve)
      .on('error', reject)
      .end(body);
  });
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of reply as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) break;
  }
  return { status: reply.statusCode ?? 0, body: Buffer.concat(chunks).toString() };
}
