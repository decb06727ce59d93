import { useQuery } from '@tanstack/react-query';
import { ROLES, type Role } from '../../domain/ledger/actor.ts';
import { ProblemNote, Tag } from '../controls/notes.tsx';
import { Options } from '../controls/options.tsx';
import { useAction } from '../controls/use-action.ts';
import { selection } from '../incident/selection.ts';
import { inWords } from '../incident/wording.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { signIn } from '../session/credential.ts';
import { useStore } from '../session/store.ts';
import { ClockControls } from './clock-controls.tsx';
import { asOperator, demoKeys, demoToken, isDemoTenant } from './demo-link.ts';

async function keyFor(tenant: string, role: Role, unit?: string): Promise<string> {
  const name = `${tenant} ${role} ${unit}`;
  const body = { name: unit ?? `Demo ${inWords(role).toLowerCase()}`, role, unit };
  // A fresh key for a unit tells the simulator to leave that unit to the person playing it.
  const kept = unit ? undefined : demoKeys.get()[name];
  const token = kept ?? (await asOperator<{ token: string }>(`/v1/tenants/${tenant}/keys`, body)).token;
  demoKeys.set((all) => ({ ...all, [name]: token }));
  return token;
}

/** The unit that was being looked at, or else one that has a call to show. */
async function unitToPlay(tenant: string): Promise<string | undefined> {
  const headers = { authorization: `Bearer ${await keyFor(tenant, 'dispatcher')}` };
  const units = await api.list('/v1/units', { headers });
  const { callSign, incidentId } = selection.get();
  const chosen =
    units.find((it) => it.callSign === callSign) ??
    units.find((it) => it.incidentId && it.incidentId === incidentId) ??
    units.find((it) => it.incidentId);
  return (chosen ?? units[0])?.callSign;
}

async function become(tenant: string, role: Role) {
  const token = await keyFor(tenant, role, role === 'responder' ? await unitToPlay(tenant) : undefined);
  signIn(token);

  history.replaceState(null, '', role === 'supervisor' ? '#/supervisor' : '#/');
  location.reload();
}

function Switches() {
  const { tenant, actor } = useCentre();
  const { run, problem } = useAction();
  const { data: centres = [tenant] } = useQuery({
    queryKey: ['demo', 'centres'],
    queryFn: async () =>
      (await asOperator<{ items: { id: string }[] }>('/v1/tenants')).items.map(({ id }) => id),
    refetchInterval: 15_000,
  });
  return (
    <>
      <ProblemNote problem={problem} />
      <select
        className="small"
        aria-label="Demo centre"
        value={tenant}
        onChange={({ target }) => run(() => become(target.value, actor.role as Role))}
      >
        <Options
          of={centres.filter(isDemoTenant)}
          nameOf={(id) => id.split('-').slice(1).map(inWords).join(' ')}
        />
      </select>
      <select
        className="small"
        aria-label="Demo role"
        value={actor.role}
        onChange={({ target }) => run(() => become(tenant, target.value as Role))}
      >
        <Options of={ROLES.filter((role) => role !== 'integration')} nameOf={inWords} />
      </select>
      <ClockControls run={run} />
    </>
  );
}

export function DemoControls() {
  const token = useStore(demoToken);
  if (!isDemoTenant(useCentre().tenant)) return null;
  return (
    <fieldset className="demo" aria-label="Demo">
      <Tag tone="violet">
        Demo<span>· synthetic data</span>
      </Tag>
      {token && <Switches />}
    </fieldset>
  );
}
