import { actsAs, ROLES } from '../../domain/ledger/actor.ts';
import type { Route } from '../../functions/shared/http/route.ts';

export function rolesOf({ access }: Route): string[] {
  if (access === 'public') return [];
  return ([...ROLES, 'operator'] as const).filter((role) => access.some((least) => actsAs({ role }, least)));
}

/** Who may use each route, by a name such as `POST /v1/incidents`. A public route lists nobody. */
export const rolesByRoute = (routes: Route[]) =>
  Object.fromEntries(routes.map((route) => [`${route.method} ${route.path}`, rolesOf(route)]));
