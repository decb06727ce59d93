import { z } from 'zod';
import { Refusal } from './refusal.ts';

export const ROLES = [
  'admin',
  'supervisor',
  'dispatcher',
  'call-taker',
  'responder',
  'analyst',
  'integration',
] as const;

export const Role = z.enum(ROLES).meta({ id: 'Role' });
export type Role = z.infer<typeof Role>;

/** Whoever gives a command: a person, a key, the platform's operator, or the system keeping a deadline. */
export const Actor = z
  .object({
    id: z.string(),
    name: z.string(),
    role: z.enum([...ROLES, 'operator', 'system']),
    agency: z.string().optional(),
    unit: z.string().optional(),
  })
  .meta({ id: 'Actor' });
export type Actor = z.infer<typeof Actor>;

export const SYSTEM: Actor = { id: 'system', name: 'Tenfour', role: 'system' };

/** Each may do what the next may. */
const RANKS: readonly Actor['role'][] = ['admin', 'supervisor', 'dispatcher', 'call-taker'];

export function actsAs(actor: Pick<Actor, 'role'>, role: Actor['role']): boolean {
  const own = RANKS.indexOf(actor.role);
  return actor.role === role || (own >= 0 && own < RANKS.indexOf(role));
}

export function requireRole(actor: Actor, roles: readonly Actor['role'][]): void {
  if (roles.some((role) => actsAs(actor, role))) return;
  const allowedBy = roles.join(' or ');
  throw new Refusal('forbidden', `This needs the role ${allowedBy}, and yours is ${actor.role}.`, {
    allowedBy,
  });
}
