import { describe, expect, test } from 'vitest';
import { streetIn } from '../../domain/geography/address.ts';
import { sizeOf } from '../../domain/geography/area.ts';
import { metresBetween } from '../../domain/geography/distance.ts';
import { Roads } from '../../domain/geography/routing/roads.ts';
import { spellStreet } from '../../domain/geography/street.ts';
import { lengthOf } from '../../domain/geography/streets/line.ts';
import { nodeKey } from '../../domain/geography/streets/segment.ts';
import { unitKindOf } from '../../domain/policy/organisation.ts';
import { pack } from '../../domain/policy/packs.fixture.ts';
import { triage } from '../../domain/policy/triage/triage.ts';
import { readScript, readScripts } from './script.ts';
import { slices } from './slices.ts';
import { postOf, townOf } from './town.ts';

test('an outline is cut into parts of equal size', () => {
  const triangle = [
    [0, 0],
    [6, 0],
    [0, 2],
  ];
  expect(slices(triangle, 6).map((ring) => sizeOf(ring).toFixed(4))).toEqual(Array(6).fill('1.0000'));
});

test.each([
  ['format: 2', /demo.yaml cannot be used: format/],
  ['calls: [', /demo.yaml cannot be used: .*line 1/],
  ['', /demo.yaml cannot be used/],
])('a demo file of "%s" is refused by name', (text, why) => {
  expect(() => readScript('somewhere', text)).toThrow(why);
});

// The simulator gives way to a refusal in silence, so a slip in its data would only make a duller demo.
describe.each(readScripts())('the demo of $template', (script) => {
  const policy = pack(script.template);
  const town = townOf(script, policy);

  test('has only calls that its policy takes', () => {
    for (const call of [...script.calls, ...script.opening.calls])
      expect(triage(policy, call, 0).agency).toBeTruthy();
  });

  test('has only units of known kinds, each with a place on the map', () => {
    for (const { agency, kind, units } of script.roster) {
      expect(unitKindOf(policy, agency, kind)).toBe(kind);
      for (const [callSign, beat] of Object.entries(units))
        expect(postOf(town, callSign, beat), callSign).toBeDefined();
    }
  });

  test('stages its opening where its streets meet', () => {
    const { hazards, closures, calls } = script.opening;
    for (const place of [...hazards, ...closures, ...calls].flatMap(({ at }) => at ?? [])) {
      const [one, other] = place
        .split(' & ')
        .map((written) =>
          town.streets.segments
            .filter(({ name }) => name === spellStreet(streetIn(written)))
            .flatMap(({ line }) => line.map(nodeKey)),
        );
      expect(
        one.some((node) => other.includes(node)),
        place,
      ).toBe(true);
    }
  });

  test('has one network, on which no two houses share an address', () => {
    expect(town.graph.connected.filter(Boolean).length / town.graph.nodes).toBeGreaterThan(0.95);
    const houses = town.streets.segments.flatMap(({ name, right }) => (right ? `${right.from} ${name}` : []));
    expect(new Set(houses).size).toBe(houses.length);
  });
});

test('Albuquerque’s river makes a near place a long drive', () => {
  const script = readScripts().find(({ template }) => template === 'albuquerque');
  const roads = new Roads(townOf(script, pack('albuquerque')).graph);
  const [west, east] = [-106.683, -106.668].map((lon) => ({ lat: 35.16, lon }));
  expect(lengthOf(roads.line(west, east))).toBeGreaterThan(3 * metresBetween(west, east));
});
