import { expect, test } from 'vitest';
import { writtenName } from './street-name.ts';

test.each([
  ['CENTRAL AVE SE', 'Central Ave SE'],
  ['N 4TH ST', 'N 4th St'],
  ['CAÑON RD', 'Cañon Rd'],
  ['I-40 WB', 'I-40 WB'],
  ['US 66', 'US 66'],
  ['EL PUEBLO RD', 'El Pueblo Rd'],
])('%s is written %s', (name, written) => expect(writtenName(name)).toBe(written));
