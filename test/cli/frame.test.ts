import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { apiAt } from '../../cli/client/connect.ts';
import { CommandLine } from '../support/command-line.ts';
import { Server, useServer } from '../support/server.ts';

const server = useServer();
const cli = new CommandLine();
afterAll(() => cli.remove());

const oneLine = (pattern) => expect.stringMatching(new RegExp(`^[^\\n]*${pattern}[^\\n]*\\n$`));

async function standIn(listener) {
  const mock = createServer(listener).listen(0, '127.0.0.1');
  await once(mock, 'listening');
  onTestFinished(() => mock.close().closeAllConnections());
  return { mock, url: `http://127.0.0.1:${mock.address().port}` };
}

test('help has examples and the exit codes', async () => {
  expect(await cli.run(['--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Examples:.*Exit codes:/s),
  });
});

test.each([
  [['serve', '--host', '0.0.0.0'], 2, 'without an OpenID Connect issuer'],
  [['serve', '--public-url', 'https://dispatch.example'], 2, '--public-url needs --issuer'],
  [['serve', '--public-url', 'https://dispatch.example/cad'], 2, 'an address with no path'],
  [['serve', '--now', '2026-03-03T17:00:00Z'], 2, '--now needs --clock'],
  [['serve', '--clock', 'manual', '--now', '2026-02-30T17:00:00Z'], 2, 'Give an instant'],
  [['serve', '--port', 'eighty'], 2, 'whole number from 0 to 65535'],
  [['replay', 'absent.csv'], 3, 'absent.csv does not exist'],
  [['geography', 'list'], 4, 'No server to talk to'],
])('%j exits with %i and one line', async (args, code, said) => {
  expect(await cli.run(args)).toEqual({ code, stdout: '', stderr: oneLine(said) });
});

test('a busy port and a data folder in use are each explained in one line', async () => {
  const { port } = new URL(server.url);
  expect(await cli.run(['serve', '--port', port])).toMatchObject({ code: 6, stderr: oneLine(port) });
  expect(await cli.run(['serve', '--port', '0', '--data', server.dataDir])).toMatchObject({
    code: 6,
    stderr: oneLine(server.dataDir),
  });
  expect(existsSync(join(server.dataDir, 'connection.json'))).toBe(true);
});

test('a server that has stopped, and a wrong token, are told apart', async () => {
  const { mock, url } = await standIn(() => {});
  await once(mock.close(), 'close');
  const wrong = { token: 'wrong' };
  expect(await cli.as({ url }, wrong).run('geography', 'list')).toMatchObject({
    code: 4,
    stderr: oneLine('nothing is listening'),
  });
  expect(await cli.as(server, wrong).run('geography', 'list')).toMatchObject({
    code: 5,
    stderr: oneLine('TENFOUR_TOKEN'),
  });
});

test('the connection file is private, and goes when the server is asked to stop', async () => {
  const own = await new Server().start();
  onTestFinished(() => own.remove());
  const file = join(own.dataDir, 'connection.json');
  expect(statSync(file).mode & 0o777).toBe(0o600);
  await own.kill('SIGTERM');
  expect([own.process.exitCode, existsSync(file)]).toEqual([0, false]);
});

test('a POST that is throttled, fails or loses its reply is sent again with the same key and body', async () => {
  const seen = [];
  const { url } = await standIn(async (request, response) => {
    seen.push([request.headers['idempotency-key'], Buffer.concat(await request.toArray()).toString()]);
    if (seen.length === 3) request.socket.destroy();
    else response.writeHead([429, 503, 0, 201][seen.length - 1]).end('{"id":"first"}');
  });
  const created = await apiAt(url, 'token').POST('/v1/tenants', { body: { id: 'a' } });
  expect(created).toEqual({ id: 'first' });
  expect(seen).toEqual(Array(4).fill([seen[0][0], '{"id":"a"}']));
  expect(seen[0][0]).toMatch(/^[\da-f-]{36}$/);
});
