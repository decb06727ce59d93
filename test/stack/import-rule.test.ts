import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../local/states/states.fixture.ts';

const mayImport = {
  domain: [],
  files: ['domain'],
  functions: ['domain', 'files'],
  workflows: [],
  infra: ['workflows'],
  local: [],
  console: ['domain', 'files'],
  cli: ['domain', 'files', 'local'],
};
const folders = Object.keys(mayImport);

/** Lints some files with the project's configuration, in a folder of their own, and answers those refused. */
function refusedAmong(files) {
  const project = scratchFolder();
  const { vcs, $schema, ...configuration } = JSON.parse(readFileSync('biome.json', 'utf8'));
  const plugin = 'workflows/types-only.grit';
  const all = { ...files, 'biome.json': JSON.stringify(configuration), [plugin]: readFileSync(plugin) };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text);
  }
  const { stdout } = spawnSync(
    resolve('node_modules/.bin/biome'),
    ['lint', '--reporter=github', '--max-diagnostics=none', '.'],
    { cwd: project, encoding: 'utf8' },
  );
  return Object.keys(files).filter((path) =>
    stdout.split('\n').some((line) => line.startsWith('::error') && line.includes(`${path},`)),
  );
}

test('the lint refuses exactly the imports that the layout forbids', () => {
  const pairs = folders.flatMap((from) => folders.filter((to) => to !== from).map((to) => [from, to]));
  const pathOf = ([from, to]) => `${from}/${from === 'domain' ? 'tenancy' : 'deep'}/imports-${to}.ts`;
  const files = pairs.map((pair) => [
    pathOf(pair),
    `import { a } from '../../${pair[1]}/a.ts';\nexport const b = a;\n`,
  ]);
  expect(refusedAmong(Object.fromEntries(files))).toEqual(
    pairs.filter(([from, to]) => !mayImport[from].includes(to)).map(pathOf),
  );
});

test('a workflow may import types from the domain, and the domain may not do I/O', () => {
  const refused = refusedAmong({
    'workflows/types.ts': "import type { A } from '../domain/a.ts';\nexport type B = A;\n",
    'domain/ledger/read.ts': "import { readFileSync } from 'node:fs';\nexport const read = readFileSync;\n",
  });
  expect(refused).toEqual(['domain/ledger/read.ts']);
});

const layers = 'ledger policy geography dispatch proving reports integrations tenancy'.split(' ');

test('the domain is these layers, and each imports only those below it', () => {
  expect(readdirSync('domain').sort()).toEqual(layers.toSorted());
  const pairs = layers.flatMap((from) => layers.filter((to) => to !== from).map((to) => [from, to]));
  const pathOf = ([from, to]) => `domain/${from}/deep/imports-${to}.ts`;
  const files = pairs.map((pair) => [
    pathOf(pair),
    `import type { A } from '../../${pair[1]}/a.ts';\nexport type B = A;\n`,
  ]);
  expect(refusedAmong(Object.fromEntries(files))).toEqual(
    pairs.filter(([from, to]) => layers.indexOf(to) > layers.indexOf(from)).map(pathOf),
  );
});
