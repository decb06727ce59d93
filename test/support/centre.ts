import { clientFor } from './client.ts';

/** Answers that keep a call from the rules for weapons, violence and injuries. */
export const CALM = { weapon: false, violent: false, injuries: false };

/** A tenant with a client for each role, and the steps that most tests begin with. */
export async function openCentre(server, id, template) {
  await server.operator.post('/v1/tenants', { id, template });
  const key = async (role, more = {}) => {
    const { token } = await server.operator.post(`/v1/tenants/${id}/keys`, {
      name: `Test ${role}`,
      role,
      ...more,
    });
    return clientFor(server, token);
  };
  const [admin, supervisor, dispatcher, callTaker] = await Promise.all(
    ['admin', 'supervisor', 'dispatcher', 'call-taker'].map((role) => key(role)),
  );
  return {
    id,
    key,
    admin,
    supervisor,
    dispatcher,
    callTaker,
    call: (type, more = {}) =>
      callTaker.post('/v1/incidents', { type, location: { address: '400 Roma Av NW' }, ...more }),
    signOn: (callSign, more = {}) =>
      dispatcher.put(`/v1/units/${callSign}`, { agency: 'apd', kind: 'patrol', ...more }),
    dispatch: (incident, ...units) => dispatcher.post(`/v1/incidents/${incident.id}/dispatch`, { units }),
    status: (callSign, status, more = {}) =>
      dispatcher.post(`/v1/units/${callSign}/status`, { status, ...more }),
    close: (incident, disposition = 'report') =>
      dispatcher.post(`/v1/incidents/${incident.id}/close`, { disposition }),
    /** Closes a call whatever protects it: as a supervisor, and with a unit sent first where nobody may do without. */
    async end({ id, agency }) {
      const path = `/v1/incidents/${id}`;
      const closed = await supervisor.send('POST', `${path}/close`, { disposition: 'report' });
      if (closed.status === 200) return closed.body;
      await dispatcher.put('/v1/units/LAST', { agency, kind: 'patrol' });
      await supervisor.post(`${path}/dispatch`, { units: ['LAST'] });
      const incident = await supervisor.post(`${path}/close`, { disposition: 'report' });
      await dispatcher.post('/v1/units/LAST/status', { status: 'off-duty' });
      return incident;
    },
    /** Activates the policy as `edit` rewrites its text. */
    async editPolicy(edit) {
      const policies = `/v1/tenants/${id}/policies`;
      const { source } = await admin.get(`${policies}/active`);
      await admin.post(policies, { source: edit(source), activate: true });
    },
    incident: (incident) => dispatcher.get(`/v1/incidents/${incident.id ?? incident}`),
    unit: (callSign) => dispatcher.get(`/v1/units/${callSign}`),
    queue: (agency) => dispatcher.all(`/v1/queues/${agency}`),
    log: (incident) => dispatcher.all(`/v1/incidents/${incident.id}/log`),
    complete: (task, body = {}) => supervisor.post(`/v1/tasks/${task.id}/complete`, body),
    /** The incident's tasks that have all of `like`, oldest first, once the background work is done. */
    async tasks(incident, like = {}) {
      await server.settle();
      const tasks = await supervisor.all(`/v1/tasks?incident=${incident.id}`);
      return tasks.filter((task) => Object.entries(like).every(([field, value]) => task[field] === value));
    },
  };
}

/** Puts both halves of an agreement on mutual aid; each is a centre and the agencies of its own that may be asked. */
export async function agree(server, ...halves) {
  for (const [at, [centre, agencies]] of halves.entries())
    await centre.admin.put(`/v1/tenants/${centre.id}/partners/${halves[1 - at][0].id}`, { agencies });
  await server.settle();
}
