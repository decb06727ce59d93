import { expect, test } from 'vitest';
import { shortPlace } from './short-place.ts';

test.each([
  [
    { address: 'juan tabo & central', matched: 'CENTRAL AVE NE / JUAN TABO BLVD NE' },
    'Central NE / Juan Tabo NE',
  ],
  [{ matched: '4TH ST / I40 WB' }, 'near 4th St / I40 WB'],
  [{ address: '3716 centrl, rear', matched: '3716 CENTRAL AVE SE' }, '3716 Central Ave SE, rear'],
  [{ address: 'OLD MILL RD / 4TH' }, 'OLD MILL RD / 4TH'],
])('%j is listed as %s', (location, listed) => expect(shortPlace(location)).toBe(listed));
