import { expect, test } from 'vitest';
import { parseIdentifier } from './numbers.ts';
import { parsePosition } from './position.ts';

test.each([
  [{ lat: '35.5', lon: '-106.25' }],
  [{ lat: '35,5', lon: '−106,25' }],
  [{ lat: '3.55E+01', lon: '(106.25)' }],
  [{ lat: '+35.5', lon: '106.25-' }],
  [{ lat: '35.5° N', lon: 'W106.25' }],
  [{ lat: '35°30\'00"N', lon: '106°15\'0"W' }],
  [{ point: '(35.5, -106.25)' }],
  [{ point: 'POINT (-106.25 35.5)' }],
  [{ lat: '(35.5, -106.25)', lon: '(35.5, -106.25)' }],
])('%j is one place', (values) => {
  expect(parsePosition(values)).toEqual({ lat: 35.5, lon: -106.25 });
});

test.each([[{}], [{ lat: '0', lon: '0' }], [{ lat: '-1', lon: '-1' }], [{ lat: '-', lon: 'NA' }]])(
  '%j is no place',
  (values) => {
    expect(parsePosition(values)).toBeUndefined();
  },
);

test.each([
  [{ lat: '-106.25', lon: '35.5' }, /swapped/],
  [{ lat: '1486000.5', lon: '1521000.2' }, /projected/],
  [{ lat: '1,486,000', lon: '1,521,000' }, /projected/],
  [{ lat: '35.5' }, /Only one/],
  [{ lat: 'about 35', lon: '-106' }, /not a number/],
])('%j is refused', (values, reason) => {
  expect(() => parsePosition(values)).toThrow(reason);
});

test('an id loses a spreadsheet’s dress, unless digits were lost with it', () => {
  expect(
    ['17118402.0', '17,118,402', '1.7118402E+07', '0042', '24-0042', '2024.100', '24.100'].map(
      parseIdentifier,
    ),
  ).toEqual(['17118402', '17118402', '17118402', '0042', '24-0042', '2024.100', '24.100']);
  expect(() => parseIdentifier('1.72814E+08')).toThrow('rounded');
});
