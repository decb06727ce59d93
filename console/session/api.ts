import { clientOf } from '../../client/client.ts';
import { credential, signOut } from './credential.ts';
import { Problem } from './problem.ts';
import { safeFetch } from './safe-fetch.ts';

/** Sends a request as whoever is signed in, and throws a `Problem` unless it succeeds. */
async function signedFetch(request: Request): Promise<Response> {
  const { token } = credential.get();
  const own = token && !request.headers.has('authorization');
  if (own) request.headers.set('authorization', `Bearer ${token}`);
  try {
    return await safeFetch(request);
  } catch (problem) {
    const refused = problem instanceof Problem && problem.status === 401;
    if (own && refused && credential.get().token === token) signOut(problem.message);
    throw problem;
  }
}

export const api = clientOf(location.origin, signedFetch);
