import type { Actor } from '../../domain/ledger/actor.ts';
import roles from '../../generated/roles.json';

export type RouteName = keyof typeof roles;

/** The server decides; this only keeps off the screen what it would refuse. */
export const mayUse = ({ role }: Pick<Actor, 'role'>, route: RouteName) =>
  (roles[route] as string[]).includes(role);
