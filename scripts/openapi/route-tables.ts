import { existsSync, readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Route } from '../../functions/shared/http/route.ts';

/** Every route of every function that has a `routes.ts`, intake and dispatch first. */
export async function loadRoutes(): Promise<Route[]> {
  // The store reads this when it is imported. No table is called.
  process.env.TABLE_NAME ??= 'unused';
  const files = readdirSync('functions')
    .sort((a, b) => Number(b === 'dispatch') - Number(a === 'dispatch'))
    .map((name) => `functions/${name}/routes.ts`)
    .filter((file) => existsSync(file));
  const tables: { routes: Route[] }[] = await Promise.all(
    files.map((file) => import(pathToFileURL(file).href)),
  );
  return [...new Set(tables.flatMap((table) => table.routes))];
}
