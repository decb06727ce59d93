import { ROLES } from '../../domain/ledger/actor.ts';
import { agree } from '../support/centre.ts';

/** What only the dispatch floor may ever see. */
export const PRIVATE = {
  caller: 'Quillfeather',
  phone: '5055550177',
  narrative: 'marzipan',
  comment: 'zeppelin',
  suspect: 'Bramblewick',
  reason: 'tamarind',
  reporter: 'Oddfellow',
};
export const PRIVATE_WORDS = new RegExp(`${Object.values(PRIVATE).join('|')}|555-0177`, 'i');

/** A client for each role. The responder is unit B224. */
export async function everyRole(centre) {
  const clients = ROLES.map(async (role) => [
    role,
    await centre.key(role, role === 'responder' ? { unit: 'B224' } : {}),
  ]);
  return Object.fromEntries(await Promise.all(clients));
}

/** A centre that holds one of every kind of record, and `ids`: each by the word that a path calls it. */
export async function busyCentre(server) {
  const centre = await server.centre('albuquerque');
  const { admin, id: tenant } = centre;
  const as = await everyRole(centre);
  const told = {
    caller: { name: `Ida ${PRIVATE.caller}`, phone: '505-555-0177' },
    narrative: `He shouted about ${PRIVATE.narrative}`,
    people: [{ involvement: 'suspect', name: PRIVATE.suspect }],
  };
  await centre.signOn('B224');
  await centre.signOn('B225');
  const call = await centre.call('10-15', { ...told, priority: 1, facts: { injuries: true } });
  await centre.call('10-15', { ...told, duplicateOf: call.id });
  const waiting = await centre.call('10-15', { ...told, location: { address: '9 Coal Av SW' } });
  await admin.patch(`/v1/incidents/${waiting.id}`, {
    narrative: `Still ${PRIVATE.narrative}`,
    reason: PRIVATE.reason,
  });
  const cancelled = await centre.call('10-11', told);
  await admin.post(`/v1/incidents/${cancelled.id}/cancel`, {
    reason: PRIVATE.reason,
    requestedBy: PRIVATE.caller,
  });
  await centre.dispatch(call, 'B224');
  await admin.post(`/v1/incidents/${call.id}/comments`, { text: `A ${PRIVATE.comment} is overhead` });
  const tow = await admin.post(`/v1/incidents/${call.id}/tows`, {});
  const bolo = await admin.post('/v1/bolos', { kind: 'person', summary: `Look for ${PRIVATE.suspect}` });
  const hazard = await admin.post('/v1/hazards', {
    kind: 'GC',
    text: PRIVATE.reason,
    location: { address: '1 Main St' },
  });
  await admin.post('/v1/roll-calls', {});
  const [ticket] = await as.integration.post(`/open311/${tenant}/v2/requests.json`, {
    api_key: as.integration.token,
    service_code: 'CSUI',
    address_string: '100 Central Av SE',
    first_name: PRIVATE.reporter,
    phone: '505-555-0177',
  });
  const square = [
    [-106.7, 35],
    [-106.6, 35],
    [-106.6, 35.1],
    [-106.7, 35.1],
    [-106.7, 35],
  ];
  await admin.put(`/v1/tenants/${tenant}/geography/beats`, {
    type: 'FeatureCollection',
    features: [
      { type: 'Feature', properties: { name: '224' }, geometry: { type: 'Polygon', coordinates: [square] } },
    ],
  });
  await admin.put(`/v1/tenants/${tenant}/geography/streets`, {
    type: 'FeatureCollection',
    features: [
      {
        type: 'Feature',
        properties: { name: 'Edge Rd' },
        geometry: { type: 'LineString', coordinates: square.slice(0, 2) },
      },
    ],
  });
  const closure = await admin.post('/v1/closures', {
    location: { lat: 35, lon: -106.65 },
    reason: 'Flooded',
  });
  const upload = await admin.post(`/v1/tenants/${tenant}/geography/uploads`, { layer: 'beats', parts: 1 });
  await admin.post('/v1/imports', {
    agency: 'apd',
    calls: [{ id: 'old-1', received: '2025-01-05T12:00:00Z' }],
  });
  // The server under test is its own receiver, so that no delivery leaves it.
  const webhook = await admin.post('/v1/webhooks', { url: `${server.url}/no-receiver`, events: ['bolo.*'] });
  const delivery = await admin.post(`/v1/webhooks/${webhook.id}/test`);
  const key = await admin.post(`/v1/tenants/${tenant}/keys`, { name: 'Spare', role: 'analyst' });
  const neighbour = await server.centre('starter');
  await agree(server, [centre, ['apd']], [neighbour, ['police']]);
  await admin.post(`/v1/incidents/${call.id}/aid`, {
    tenant: neighbour.id,
    agency: 'police',
    type: 'DISTURBANCE',
  });
  const [task] = await centre.tasks(call, { kind: 'notify' });
  const ids = {
    tenants: tenant,
    open311: tenant,
    incidents: call.id,
    eido: call.id,
    units: 'B224',
    partners: neighbour.id,
    tasks: task.id,
    tows: tow.id,
    bolos: bolo.id,
    cap: bolo.id,
    hazards: hazard.id,
    closures: closure.id,
    webhooks: webhook.id,
    deliveries: delivery.id,
    keys: key.id,
    uploads: upload.id,
    requests: ticket.service_request_id,
    tokens: ticket.service_request_id,
  };
  return { ...centre, as, ids, neighbour, waiting, secrets: [webhook.secret, key.token.slice(-64)] };
}

/** Everything a centre owns, by section. */
export async function exportOf({ admin, id }, query = '') {
  const sections = await admin.all(`/v1/tenants/${id}/export`);
  const read = async ({ section }) => [
    section,
    await admin.all(`/v1/tenants/${id}/export/${section}${query}`),
  ];
  return Object.fromEntries(await Promise.all(sections.map(read)));
}
