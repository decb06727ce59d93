import { expect, test, vi } from 'vitest';
import { print, table } from './output.ts';

const address = '1 Elm\r\nSt\u001b[2J\u009b';

function printed(json) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  print({ json }, { address }, (it) => table([[it.address, 'next']]));
  const [[text]] = write.mock.calls;
  write.mockRestore();
  return String(text);
}

test('a cell cannot break its row or steer the terminal', () => {
  expect(printed(false)).toBe('1 Elm St [2J   next\n');
});

test('JSON keeps the value, with every control character escaped', () => {
  expect(printed(true)).not.toMatch(/[^\P{Cc}\n]/u);
  expect(JSON.parse(printed(true))).toEqual({ address });
});
