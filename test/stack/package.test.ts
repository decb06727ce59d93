import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';

const home = mkdtempSync(join(tmpdir(), 'tenfour packed '));
const installed = join(home, 'node_modules/tenfour');
let bin;
let files;

/** Installs the tarball as npm would, but without a registry: only its declared dependencies are beside it. */
beforeAll(() => {
  const [packed] = JSON.parse(
    execFileSync('npm', ['pack', '--json', '--pack-destination', home], { encoding: 'utf8', stdio: 'pipe' }),
  );
  files = packed.files.map(({ path }) => path);
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(home, packed.filename), '-C', installed, '--strip-components=1']);
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(realpathSync(`node_modules/${name}`), join(home, 'node_modules', name));
  }
  bin = join(installed, manifest.bin.tenfour);
});

afterAll(() => rmSync(home, { recursive: true, force: true }));

test('the package holds what runs and its licences, and no source or path of this checkout', () => {
  expect(files.filter((path) => !/^(dist|tenants)\//.test(path) && path !== 'README.md').sort()).toEqual([
    'LICENSE',
    'package.json',
  ]);
  expect(files.filter((path) => /\.tsx?$|\.stamps/.test(path))).toEqual([]);
  expect(files.filter((path) => readFileSync(join(installed, path)).includes(`${process.cwd()}/`))).toEqual(
    [],
  );
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['@aws-sdk/client-sqs', '@aws-sdk/client-dynamodb', 'dynalite', 'jsonata', 'react'])
    expect(notices).toContain(`\n${name} `);
});

test('outside the checkout, the demo runs with its console', async () => {
  const data = join(home, 'data');
  const options = { cwd: home, env: { PATH: process.env.PATH, TENFOUR_HOME: home } };
  const server = spawn(bin, ['serve', '--demo', '--port', '0', '--data', data], options);
  let printed = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (chunk) => {
      printed += chunk;
    });
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await exited;
  });

  const connection = join(data, 'connection.json');
  await vi.waitUntil(
    () => server.exitCode !== null || (existsSync(connection) && printed.includes('http://')),
    { timeout: 100_000 },
  );
  expect(server.exitCode, printed).toBeNull();
  const { url } = JSON.parse(readFileSync(connection, 'utf8'));
  expect(await (await fetch(url)).text()).toContain('main.js');
  expect((await fetch(`${url}/main.js`)).headers.get('content-type')).toContain('javascript');

  const checked = spawnSync(bin, ['policy', 'check', 'albuquerque'], { ...options, encoding: 'utf8' });
  expect(checked.status, checked.stderr).toBe(0);
});

test('too old a Node is explained in one line', () => {
  const pretend = 'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"18.20.4"})';
  const { status, stderr } = spawnSync(process.execPath, ['--import', pretend, bin, '--help'], {
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Tenfour needs Node 20\.20 or later, and this is 18\.20\.4.*\n$/);
});
