import { expect, test } from 'vitest';
import { CATALOGUE } from '../../domain/integrations/webhooks/event-types.ts';
import { useServer } from '../support/server.ts';
import { CAMP, withCity } from './city.ts';
import { receiver } from './receiver.ts';

const server = useServer({ flags: ['--allow-private-destinations'] });
const contract = new Map(CATALOGUE.map(({ type, facts }) => [type, facts]));

test('a shift’s events carry only the documented facts, and nobody’s words or details', async () => {
  const { centre, city } = await withCity(server);
  const other = await receiver();
  await centre.admin.post('/v1/webhooks', { url: other.url });
  const words = { caller: { name: 'Secret Name', phone: '505-555-0142' }, narrative: 'Secret words' };
  const call = await centre.call('10-15', { ...words, facts: { injuries: true } });
  await city.post({ ...CAMP, description: 'Secret gun' });
  await centre.call('CITY-SERVICE', words);
  await server.advance(130);
  await centre.signOn('B1');
  await centre.dispatch(call, 'B1');
  await centre.status('B1', 'on-scene');
  await centre.dispatcher.patch(`/v1/incidents/${call.id}`, {
    location: { address: '1 Secret St' },
    reason: 'Secret reason',
  });
  await centre.dispatcher.post(`/v1/incidents/${call.id}/comments`, { text: 'Secret comment' });
  await centre.dispatcher.post('/v1/bolos', { kind: 'person', summary: 'Secret looks', incidentId: call.id });
  await centre.close(call);
  await server.settle();

  const messages = other.messages();
  expect(new Set(messages.map(({ type }) => type)).size).toBeGreaterThan(10);
  for (const { type, data } of messages) {
    expect(contract.has(type), type).toBe(true);
    for (const fact of Object.keys(data.facts ?? {})) expect(contract.get(type), type).toContain(fact);
  }
  expect(JSON.stringify(messages)).not.toMatch(/Secret|555-0142|Roma/);
});
