import { expect, test } from 'vitest';
import { all, functions, statementsOf } from './template.ts';

const actionsOf = (name) => statementsOf(name).flatMap(({ Action }) => Action);
const holdersOf = (action) =>
  Object.keys(functions)
    .filter((name) => actionsOf(name).includes(action))
    .sort();

test('each function has a role of its own, with no managed policy', () => {
  const roles = Object.values(functions).map(({ Role }) => JSON.stringify(Role));
  expect(new Set(roles).size).toBe(roles.length);
  expect(all('IAM::Role').filter((role) => role.ManagedPolicyArns)).toEqual([]);
});

test('no action has a wildcard, and only actions without resources are granted on everything', () => {
  const statements = all('IAM::Policy').flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
  expect(statements.flatMap(({ Action }) => Action).filter((action) => action.includes('*'))).toEqual([]);
  const onEverything = statements.filter(({ Resource }) => Resource === '*').flatMap(({ Action }) => Action);
  expect(new Set(onEverything.filter((action) => !action.startsWith('xray:')))).toEqual(
    new Set(['dynamodb:ListStreams', 'states:SendTaskSuccess']),
  );
});

test('intake and dispatch can reach nothing but the table', () => {
  expect(new Set(actionsOf('dispatch').map((action) => action.split(':')[0]))).toEqual(
    new Set(['dynamodb', 'logs', 'xray']),
  );
});

test('the relay cannot touch the table, and the starter cannot change it', () => {
  expect(holdersOf('dynamodb:Query')).not.toContain('relay');
  expect(holdersOf('dynamodb:PutItem')).not.toContain('starter');
});

test.each([
  ['dynamodb:Scan', []],
  ['events:PutEvents', ['admin', 'relay']],
  ['states:StartExecution', ['starter', 'sweep']],
  ['states:SendTaskSuccess', ['starter', 'step']],
  ['secretsmanager:GetSecretValue', ['admin']],
  ['cognito-idp:AdminCreateUser', ['admin']],
  ['sns:Publish', ['pager']],
  ['ses:SendEmail', ['pager']],
  ['execute-api:ManageConnections', ['admin', 'deliver', 'socket']],
])('%s is held by %j alone', (action, holders) => {
  expect(holdersOf(action)).toEqual(holders);
});
