import { createCipheriv, createDecipheriv, hash, randomBytes } from 'node:crypto';
import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import type { Command } from '../../../domain/ledger/ledger.ts';
import type { Repeatable } from '../../../domain/ledger/receipt.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import type { Request } from './route.ts';

const MAX_KEY_LENGTH = 255;

const digest = (...parts: string[]) => hash('sha256', JSON.stringify(parts), 'base64url');

/** Keys are the sender's own, so two senders who both count from 1 never meet. */
export function receiptId(event: APIGatewayProxyEventV2, senderId: string): string | undefined {
  const key = event.headers['idempotency-key'];
  if (!key || event.requestContext.http.method === 'GET') return undefined;
  if (key.length > MAX_KEY_LENGTH) {
    throw new Refusal('invalid', `An Idempotency-Key has at most ${MAX_KEY_LENGTH} characters.`, {
      field: 'Idempotency-Key',
    });
  }
  return digest(senderId, key);
}

/** `body` is the parsed one where there is a schema, so that spacing and the order of fields do not count. */
export function repeatable(
  event: APIGatewayProxyEventV2,
  id: string,
  body: unknown,
  secret: boolean,
): Repeatable {
  const request = JSON.stringify(body ?? event.body ?? null, sortedFields);
  return {
    id,
    fingerprint: digest(event.requestContext.http.method, event.rawPath, event.rawQueryString, request),
    seal: secret ? sealWith(`${event.headers.authorization}\n${id}`) : undefined,
  };
}

const sortedFields = (_: string, value: unknown) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Encrypts under the sender's own credential, which is never stored: only they can open it again. */
function sealWith(credential: string): Repeatable['seal'] {
  const key = hash('sha256', credential, 'buffer');
  return {
    close(answer) {
      const nonce = randomBytes(12);
      const cipher = createCipheriv('aes-256-gcm', key, nonce);
      const sealed = Buffer.concat([cipher.update(answer), cipher.final()]);
      return Buffer.concat([nonce, cipher.getAuthTag(), sealed]).toString('base64');
    },
    open(text) {
      const bytes = Buffer.from(text, 'base64');
      const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, 12)).setAuthTag(
        bytes.subarray(12, 28),
      );
      try {
        return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
      } catch {
        throw new Refusal(
          'conflict',
          'This was already done, and its secret is shown only to the credential that asked.',
        );
      }
    },
  };
}

const FIRST_TIME = new Error('This request has not been answered before.');

/**
 * Keeps an Idempotency-Key's promise for work that is too large for one transaction: a repeat, or a
 * key used for something else, is found before any of it is done. `work` gives the closing command.
 */
export async function onceInSteps<T>(
  { run }: Pick<Request, 'run'>,
  work: () => Promise<Command<T>>,
): Promise<T> {
  try {
    return await run<T>(() => {
      throw FIRST_TIME;
    });
  } catch (thrown) {
    if (thrown !== FIRST_TIME) throw thrown;
  }
  return run(await work());
}
