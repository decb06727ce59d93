// Runs the demo, and rebuilds on each save. Arguments go to `tenfour serve`, as in `npm run dev -- --port 8200`.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { watch } from 'chokidar';
import { stamps } from './build/part.ts';
import { isTest, readJson, root } from './build/project.ts';

process.chdir(root);

const node = (...args: string[]) => spawn(process.execPath, args, { stdio: 'inherit' });

/** Changes with the parts that the server loads once. It reads the console's files at each request. */
const serverBuild = () =>
  readdirSync(stamps)
    .filter((name) => /^(cli|functions|stack)/.test(name))
    .map((name) => readFileSync(`${stamps}/${name}`, 'utf8'))
    .join();

let server: ChildProcess | undefined;
let served = '';
let isWaiting = false;
let work = Promise.resolve();

const isRunning = () => server?.exitCode === null && server.signalCode === null;

async function stopServer() {
  if (isRunning() && server?.kill()) await once(server, 'exit');
}

async function rebuild() {
  isWaiting = false;
  const [failed] = await once(node('--import', 'tsx', 'scripts/build.ts'), 'exit');
  if (failed !== 0) return console.error('The build failed. Save a file to try again.');
  if (isRunning() && served === serverBuild()) return;
  served = serverBuild();
  await stopServer();
  server = node('dist/cli/tenfour.js', 'serve', '--demo', ...process.argv.slice(2));
}

/** However many saves come during a build, one more build follows it. */
function rebuildSoon() {
  if (!isWaiting) work = work.then(rebuild);
  isWaiting = true;
}

const sources = [...readJson<{ include: string[] }>('tsconfig.json').include, 'tenants', 'cdk.json'];
const watcher = watch(sources, { ignoreInitial: true, ignored: isTest });
watcher.on('ready', rebuildSoon).on('all', rebuildSoon);

for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => Promise.all([watcher.close(), work]).then(stopServer));
