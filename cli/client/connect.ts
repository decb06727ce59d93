import type { Middleware } from 'openapi-fetch';
import { type Client, clientOf } from '../../client/client.ts';
import { Failure } from '../terminal/failure.ts';
import { refusalOf } from './problem.ts';
import { retryingFetch } from './retrying-fetch.ts';
import { findDemo } from './running-demo.ts';

/** A refusal is thrown. */
export type Api = Client & { url: string };

/** Any web server may answer 200, with a page. */
const expectJson: Middleware = {
  async onResponse({ response, options }) {
    if (options.parseAs !== 'json') return;
    const text = await response.clone().text();
    try {
      JSON.parse(text || 'null');
    } catch (cause) {
      throw new Failure('unreachable', 'The answer was not JSON. Is TENFOUR_URL a Tenfour server?', {
        cause,
      });
    }
  },
};

/** Nothing more is sent once `signal` has aborted. */
export function apiAt(url: string, token: string, signal?: AbortSignal): Api {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new Failure(
      'usage',
      `"${url}" is not a server's address. Set TENFOUR_URL like http://127.0.0.1:8104.`,
    );
  }
  if (/[^!-~]/.test(token)) throw new Failure('denied', 'TENFOUR_TOKEN has a character that no token has.');
  const baseUrl = url.replace(/\/+$/, '');
  const fetch = retryingFetch();
  const client = clientOf(
    baseUrl,
    async (request) => {
      signal?.throwIfAborted();
      const { method, headers } = request;
      headers.set('authorization', `Bearer ${token}`);
      // The body is read out once, because a stream cannot be sent again.
      const body = (await request.text()) || undefined;
      const response = await fetch(new URL(request.url), { method, headers, body });
      if (!response.ok) throw await refusalOf(response);
      return response;
    },
    expectJson,
  );
  return { ...client, url: baseUrl };
}

/** The server in TENFOUR_URL, or else the running demo. `as` matters only for the demo, which has both tokens. */
export function connect(as: 'tenant' | 'operator' = 'tenant'): Api {
  const url = process.env.TENFOUR_URL?.trim();
  const token = process.env.TENFOUR_TOKEN?.trim();
  if (url && token) return apiAt(url, token);
  const demo = findDemo();
  // The demo's tokens are never sent to any other server.
  if (demo && (!url || url.replace(/\/+$/, '') === demo.url)) {
    return apiAt(demo.url, token || (as === 'operator' ? demo.operatorToken : demo.token));
  }
  if (url) throw new Failure('denied', `Set TENFOUR_TOKEN to a key for ${url}.`);
  throw new Failure(
    'unreachable',
    'No server to talk to. Set TENFOUR_URL and TENFOUR_TOKEN, or start "tenfour serve --demo".',
  );
}
