import { readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { clientFor } from '../support/client.ts';
import { sharedServer } from '../support/server.ts';

const server = sharedServer();
const document = JSON.parse(readFileSync(new URL('../../generated/openapi.json', import.meta.url), 'utf8'));
const operations = Object.values(document.paths).flatMap(Object.values);
const ajv = addFormats(new Ajv({ strict: false })).addSchema(document, 'api');
const componentIn = ({ content }, mediaType = 'application/json') => `api${content[mediaType].schema.$ref}`;

test('the document is valid OpenAPI 3.1, and every reference in it leads somewhere', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  const names = JSON.stringify(document)
    .match(/(?<="\$ref":")[^"]+/g)
    .map((it) => it.replace('#/components/schemas/', ''));
  expect(names.filter((name) => !document.components.schemas[name])).toEqual([]);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
});

test('it gives the roles that may call, those above included, and the Idempotency-Key of every POST', () => {
  expect(document.paths['/v1/incidents/{id}/dispatch'].post['x-roles']).toEqual(
    expect.arrayContaining(['admin', 'supervisor', 'dispatcher']),
  );
  expect(document.paths['/v1/tenants'].post['x-roles']).toEqual(['operator']);
  for (const { post } of Object.values(document.paths).filter(({ post }) => post))
    expect(post.parameters.map(({ name }) => name)).toContain('Idempotency-Key');
});

test('it agrees with the server on what may be sent and what comes back', async () => {
  const centre = await server.centre();
  const { requestBody, responses } = document.paths['/v1/incidents'].post;
  const location = { address: '400 Roma Av NW' };
  for (const [call, valid] of [
    [{ type: '10-15', priority: 2, location }, true],
    [{ location }, false],
    [{ type: '10-15', location, colour: 'red' }, false],
    [{ type: '10-15', location: { lat: 135, lon: 0 } }, false],
  ]) {
    const { status, body } = await centre.callTaker.send('POST', '/v1/incidents', call);
    expect([ajv.validate(componentIn(requestBody), call), status]).toEqual([valid, valid ? 201 : 422]);
    ajv.validate(
      valid ? componentIn(responses[201]) : componentIn(responses['4XX'], 'application/problem+json'),
      body,
    );
    expect(ajv.errors).toBeNull();
  }
});

test('it is served to anyone', async () => {
  const anyone = clientFor(server, undefined);
  expect(await anyone.get('/openapi.json')).toEqual(document);
  expect(await anyone.get('/v1/openapi.json')).toEqual(document);
});
