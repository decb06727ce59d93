import { expect, test } from 'vitest';
import { cut, oneLine } from './text.ts';

test.each([
  ['ab😀', 3, 'ab'],
  ['ab😀', 4, 'ab😀'],
  ['a\udc00b', 3, 'a\uFFFDb'],
])('%j cut to %i is %j', (text, max, expected) => expect(cut(text, max)).toBe(expected));

test('one line keeps emoji and accents, and nothing that steers a screen', () => {
  expect(oneLine('Peña\r\n👨‍👩‍👧\u001b\u009bx\u202ey\u2028z')).toBe('Peña 👨‍👩‍👧 x y z');
});
