import { createContext, useContext } from 'react';
import type { Actor } from '../../domain/ledger/actor.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { api } from './api.ts';
import { serverClock } from './clock.ts';
import { mayUse, type RouteName } from './permissions.ts';

/** Who is signed in, where, and under which policy. */
export interface Centre {
  tenant: string;
  actor: Actor;
  policy: Policy;
  policyVersion: number;
}

export async function loadCentre(): Promise<Centre> {
  const [me, active] = await Promise.all([api.GET('/v1/me'), api.GET('/v1/policy')]);
  serverClock.hear(Date.parse(me.now));
  return {
    tenant: me.tenant,
    actor: me.actor,
    policy: active.policy as Policy,
    policyVersion: active.version,
  };
}

export const CentreContext = createContext<Centre | undefined>(undefined);

export function useCentre(): Centre {
  const centre = useContext(CentreContext);
  if (!centre) throw new Error('useCentre needs somebody to be signed in.');
  return centre;
}

export const useMay = (route: RouteName) => mayUse(useCentre().actor, route);
