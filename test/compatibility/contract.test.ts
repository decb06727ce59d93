import { describe, expect, test } from 'vitest';
import { checkPolicy } from '../../domain/policy/check/check-policy.ts';
import { breakingChanges } from './breaking-changes.ts';
import { currentApi, currentCommands, kept, releases } from './releases.ts';

/** Where a release's OpenAPI document promised what its server never did. */
const CORRECTED = { '0.1.0': ['POST /v1/incidents/{id}/hold no longer admits dispatcher'] };

describe.each(releases())('what was written against %s', (release) => {
  test('finds every route and field', () => {
    expect(breakingChanges(kept(release, 'openapi'), currentApi())).toEqual(CORRECTED[release] ?? []);
  });

  test('finds every command and flag', () => {
    expect(kept(release, 'commands')).toContain('policy check --json');
    expect(currentCommands()).toEqual(expect.arrayContaining(kept(release, 'commands')));
  });

  test.each(Object.entries(kept(release, 'policies')))('has its %s policy accepted', (_, text) => {
    expect(checkPolicy(text).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

const schemaAt = (api, { $ref }) => api.components.schemas[$ref.split('/').at(-1)];
const intake = (api) => api.paths['/v1/incidents'].post;
const call = (api) => schemaAt(api, intake(api).requestBody.content['application/json'].schema);
const incident = (api) => schemaAt(api, intake(api).responses[201].content['application/json'].schema);

test.each([
  ['POST /v1/triage is gone', (api) => delete api.paths['/v1/triage']],
  ['POST /v1/incidents no longer admits admin', (api) => (intake(api)['x-roles'] = ['responder'])],
  ['POST /v1/incidents 201.number is gone', (api) => delete incident(api).properties.number],
  [
    'POST /v1/incidents 201.priority has another type',
    (api) => (incident(api).properties.priority = { type: 'number' }),
  ],
  ['POST /v1/incidents body.narrative is now required', (api) => call(api).required.push('narrative')],
  [
    'POST /v1/incidents body.narrative has a tighter limit',
    (api) => (call(api).properties.narrative.maxLength = 10),
  ],
  ['POST /v1/incidents body.source takes fewer values', (api) => call(api).properties.source.enum.pop()],
])('the comparison notices when %s', (expected, breakIt) => {
  const broken = currentApi();
  breakIt(broken);
  expect(breakingChanges(currentApi(), broken)).toContain(expected);
});
