import { z } from 'zod';

export const listOf = <Item extends z.ZodType>(item: Item) =>
  z.object({
    items: z.array(item),
    cursor: z.string().optional().describe('Present when another page follows.'),
  });

/** Spread into a list's query. */
export const paging = (usual: number) => ({
  cursor: z.string().max(1000).optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(usual),
});

/** A cursor for a list that keeps its own place. */
export const cursorOf = (place: object) => Buffer.from(JSON.stringify(place)).toString('base64url');

export function placeIn<Place>(schema: z.ZodType<Place>, cursor: string): Place | undefined {
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    return undefined;
  }
}
