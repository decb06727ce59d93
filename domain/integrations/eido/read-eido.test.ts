import { expect, test } from 'vitest';
import { readEido } from './read-eido.ts';

test('a long address is cut between characters, and holds no line break', () => {
  const locationDescriptionText = `1 Elm\n${'x'.repeat(293)}🚒`;
  const transfer = readEido({ $id: 'e1', locationComponent: [{ $id: 'l1', locationDescriptionText }] });
  expect(JSON.stringify(transfer)).toContain(`"address":"1 Elm ${'x'.repeat(293)}"`);
});
