import createClient, { type FetchResponse, type Middleware, type RequestBodyOption } from 'openapi-fetch';
import type { paths } from '../generated/api.d.ts';

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';
type PathsWith<M extends Method> = { [P in keyof paths]: M extends keyof paths[P] ? P : never }[keyof paths];
type Operation<P extends keyof paths, M> = paths[P][M & keyof paths[P]] & { parameters: object };

/** The path's parameters by name, beside `query`, `body` and `headers`. */
type Options<O extends { parameters: object }> = Omit<O['parameters'], 'path' | 'header'> &
  (O['parameters'] extends { path: infer Named } ? { [Name in keyof Named]: string | number } : unknown) &
  RequestBodyOption<O> & { headers?: Record<string, string> };
type Given<O> = object extends O ? [options?: O] : [options: O];
type Answer<O extends object, As = 'json'> = NonNullable<
  FetchResponse<O, { parseAs: As }, `${string}/${string}`>['data']
>;
type Item<P extends keyof paths> = Answer<Operation<P, 'get'>> extends { items: (infer T)[] } ? T : never;

type Call<M extends Method> = <P extends PathsWith<M>, As extends 'json' | 'text' | 'blob' = 'json'>(
  path: P,
  ...options: Given<Options<Operation<P, M>> & { parseAs?: As }>
) => Promise<Answer<Operation<P, M>, As>>;

/** Every route, typed from the OpenAPI document: `await api.GET('/v1/incidents/{id}', { id })`. */
export type Client = { [M in Method as Uppercase<M>]: Call<M> } & {
  pages<P extends PathsWith<'get'>>(
    path: P,
    ...options: Given<Options<Operation<P, 'get'>>>
  ): AsyncIterable<Item<P>[]>;
  /** Every item of a list, however many pages it has. */
  list<P extends PathsWith<'get'>>(
    path: P,
    ...options: Given<Options<Operation<P, 'get'>>>
  ): Promise<Item<P>[]>;
};

/** `fetch` signs each request, and throws unless it succeeds. */
export function clientOf(
  baseUrl: string,
  fetch: (request: Request) => Promise<Response>,
  ...middleware: Middleware[]
): Client {
  const { request, use } = createClient<paths>({ baseUrl, fetch });
  use(...middleware);
  const call =
    (method: Method) =>
    async (route: string, { query, body, headers, parseAs, ...path }: Record<string, unknown> = {}) =>
      (await request(method, route as never, { params: { path, query }, body, headers, parseAs } as never))
        .data as unknown;

  async function* pages(route: string, options: { query?: object } = {}) {
    let cursor: string | undefined;
    do {
      const page = await call('get')(route, { ...options, query: { ...options.query, cursor } });
      const { items, cursor: next } = page as { items: unknown[]; cursor?: string };
      yield items;
      cursor = next;
    } while (cursor);
  }

  async function list(route: string, options?: object) {
    const items = [];
    for await (const page of pages(route, options)) items.push(...page);
    return items;
  }

  const [GET, POST, PUT, PATCH, DELETE] = (['get', 'post', 'put', 'patch', 'delete'] as const).map(call);
  return { GET, POST, PUT, PATCH, DELETE, pages, list } as Client;
}
