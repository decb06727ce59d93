import { answer } from './connect.ts';

type PageRequest<T> = (query: { cursor?: string }) => Promise<{ data?: { items: T[]; cursor?: string } }>;

export async function* pagesOf<T>(request: PageRequest<T>): AsyncGenerator<T[]> {
  let cursor: string | undefined;
  do {
    const page = await answer(request({ cursor }));
    yield page.items;
    cursor = page.cursor;
  } while (cursor);
}

/** Every item of a list, however many pages it has. */
export async function everyPage<T>(request: PageRequest<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const page of pagesOf(request)) items.push(...page);
  return items;
}
