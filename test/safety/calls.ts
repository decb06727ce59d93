import { CALM } from '../support/centre.ts';

export const COLD = {
  ...CALM,
  inProgress: false,
  suspectKnown: false,
  callerWantsOfficer: false,
  governmentIdTaken: false,
};

export const COUNTY = { address: '1 Isleta Blvd', jurisdiction: 'county' };

/** A new centre, with the further steps that these tests take. Each answers what came back, refusals too. */
export async function desk(server, template = 'albuquerque') {
  const centre = await server.centre(template);
  const path = ({ id }) => `/v1/incidents/${id}`;
  return {
    ...centre,
    patch: (call, body, by = centre.callTaker) => by.send('PATCH', path(call), body),
    give: (call, verb, body, by = centre.dispatcher) => by.send('POST', `${path(call)}/${verb}`, body),
    tryDispatch: (call, ...units) => centre.dispatcher.send('POST', `${path(call)}/dispatch`, { units }),
    recommendation: (call) => centre.dispatcher.get(`${path(call)}/recommendation`),
    recommended: async (call) =>
      (await centre.dispatcher.get(`${path(call)}/recommendation`)).items.map(({ callSign }) => callSign),
    async openTasks() {
      await server.settle();
      return centre.supervisor.all('/v1/tasks');
    },
  };
}
