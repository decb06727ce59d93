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
