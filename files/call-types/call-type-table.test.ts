import { describe, expect, test } from 'vitest';
import { findCallType } from '../../domain/policy/call-types.ts';
import { diffPolicies } from '../../domain/policy/diff.ts';
import { pack, packText } from '../../domain/policy/packs.fixture.ts';
import { readPolicy } from '../../domain/policy/read-policy.ts';
import { sourceOf } from '../tables/source.ts';
import { loadCallTypes } from './call-type-table.ts';

const load = (csv, options = {}, text = packText('starter')) =>
  loadCallTypes(text, sourceOf('types.csv', new TextEncoder().encode(csv)), options);

describe('loading call types into a policy', () => {
  test('adds new types under the column names and spellings that agencies use', async () => {
    const loaded = await load(
      'County CAD nature codes\n\nNature Code;Description;Default Priority;Dept;Units;Alias\n' +
        '9E1;"Cardiac arrest, witnessed";P1;EMS;2;\n007;Prowler: back yard #2;2 - Urgent;Law;;PROWL, PEEPER\n',
    );
    const policy = readPolicy(loaded.source);
    expect(loaded).toMatchObject({ added: ['9E1', '007'], accepted: 2, rejected: 0 });
    expect(findCallType(policy, '9e1')).toMatchObject({
      name: 'Cardiac arrest, witnessed',
      agency: 'fire',
      priority: '1',
      units: 2,
    });
    expect(findCallType(policy, 'peeper')).toMatchObject({
      code: '007',
      name: 'Prowler: back yard #2',
      agency: 'police',
      priority: '2',
    });
  });

  test('leaves out a retired code, and says so', async () => {
    expect(await load('Code,Priority,Active\nOLD,1,N\nNEW,1,Y\n')).toMatchObject({
      added: ['NEW'],
      rejections: [{ line: 2, reason: 'OLD is marked as not in use.' }],
    });
  });

  test('changes only the cells that differ, and leaves every other line as it was', async () => {
    const { source, changed } = await load(
      'code,name,priority,units\ntheft,,2,2\nNOISE,Noise complaint,3,\n',
    );
    const before = packText('starter').split('\n');
    expect(changed).toEqual(['THEFT']);
    expect(source.split('\n').filter((line) => !before.includes(line))).toEqual([
      '  - { code: THEFT, name: Theft, agency: police, priority: "2", units: 2 }',
    ]);
    expect(source.split('\n')).toHaveLength(before.length);
  });

  test('edits an entry that is written over several lines, keeping its comments', async () => {
    const text = packText('starter').replace(
      '  - { code: NOISE, name: Noise complaint, agency: police, priority: 3 }',
      '  - code: NOISE # by-law 12\n    name: Noise\n    agency: police\n    aliases:\n    - LOUD\n    priority: 3 # at night too',
    );
    const { source } = await load('code,priority,alias,notes\nNOISE,2,PARTY,Ask how long\n', {}, text);
    expect(source).toContain('# by-law 12');
    expect(source).toContain('priority: "2" # at night too');
    expect(findCallType(readPolicy(source), 'NOISE')).toMatchObject({
      aliases: ['LOUD', 'PARTY'],
      note: 'Ask how long',
    });
  });

  test('lists the rows it cannot use, with line and reason, and loads the rest', async () => {
    const loaded = await load(
      'code,priority,agency,alias\nA,1,police,\nB,7,police,\nC,,police,\na,2,police,\n15-Oct,1,police,\nD,1,parks,\nE,1,police,FIGHT\n',
    );
    expect(loaded.added).toEqual(['A']);
    expect(loaded.rejections).toEqual([
      { line: 3, reason: '"7" is not a priority of police. Use 1, 2 or 3.' },
      { line: 4, reason: 'C has no priority.' },
      { line: 5, reason: 'a is also on line 2.' },
      { line: 6, reason: expect.stringContaining('A spreadsheet has turned this code') },
      { line: 7, reason: '"parks" is not an agency. Use police or fire.' },
      { line: 8, reason: '"FIGHT" already means DISTURBANCE.' },
    ]);
  });

  test('says which agency it assumed, unless it was told', async () => {
    expect((await load('code,priority\nA,1\n')).assumedAgency).toBe('police');
    const told = await load('code,priority\nA,1\n', { agency: 'fire' });
    expect(told.assumedAgency).toBeUndefined();
    expect(findCallType(readPolicy(told.source), 'A')?.agency).toBe('fire');
  });

  test('reads units for each priority and the posts to tell', async () => {
    const { source } = await load('code,priority,units_p1,units_p2,shift_supervisor_at\nA,1,3,2,1 2\n');
    expect(findCallType(readPolicy(source), 'A')).toMatchObject({
      units: { 1: 3, 2: 2 },
      tell: { 'shift-supervisor': ['1', '2'] },
    });
  });

  test('replacing removes the types that the file does not list', async () => {
    const kept = ['OFFICER-EMERGENCY', 'SUSPICIOUS', 'THEFT', 'FIRE', 'MEDICAL'];
    const { source, removed } = await load(`code,priority\n${kept.join(',\n')},\nNEW,2\n`, { replace: true });
    expect(removed).toEqual(['ASSAULT', 'DISTURBANCE', 'CRASH', 'NOISE']);
    expect(readPolicy(source).callTypes.map(({ code }) => code)).toEqual([...kept, 'NEW']);
  });

  test('loading a file twice changes nothing more', async () => {
    const csv = 'code,name,priority,units\nA,First,1,2\nTHEFT,Stealing,2,\n';
    const { source } = await load(csv);
    expect(await load(csv, {}, source)).toMatchObject({ source, added: [], changed: [] });
    expect(diffPolicies(pack('starter'), readPolicy(source)).map(({ summary }) => summary)).toEqual([
      'Changed callTypes.THEFT.name from Theft to Stealing',
      'Changed callTypes.THEFT.priority from 3 to 2',
      'Added callTypes.A',
    ]);
  });
});
