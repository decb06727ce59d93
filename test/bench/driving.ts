import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { apiAt } from '../../cli/client/connect.ts';
import { placesOn } from '../../cli/demo/places.ts';
import { oneOf } from '../../cli/demo/random.ts';
import { fileSource } from '../../cli/files/file-source.ts';
import { recommend } from '../../domain/dispatch/recommendation/recommend.ts';
import { roadGraph } from '../../domain/geography/routing/road-graph.ts';
import { Roads } from '../../domain/geography/routing/roads.ts';
import { segmentsIn, streetParts } from '../../domain/geography/streets/street-parts.ts';
import { pack } from '../../domain/policy/packs.fixture.ts';
import { triage } from '../../domain/policy/triage/triage.ts';
import { readStreets } from '../../files/geography/read-streets.ts';
import { uploadLayer } from '../../files/geography/upload-layer.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';
import { onRealClock } from './dispatch.ts';
import { leanClient, peakMegabytes, percentile } from './load.ts';

const COUNTY = 'streets/bernalillo_road_inventory.zip';
const UNITS = 400;
const WAITING = 20;
const CLOSURES = 20;
const TURNS = 100;

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

function processorMs(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

async function wallMs(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

function heldMegabytes() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** The rules alone. No unit has a beat, so every one competes for every call. */
function inMemory(parts, placeOf) {
  const before = heldMegabytes();
  let graph;
  const building = processorMs(
    () => (graph = roadGraph(parts.flatMap((text) => segmentsIn(JSON.parse(text))))),
  );
  const held = heldMegabytes() - before;
  const policy = pack('albuquerque');
  const patrol = { agency: 'apd', kind: 'patrol', status: 'available' };
  const units = times(UNITS, (n) => ({ ...patrol, callSign: `U${n}`, position: placeOf(`unit ${n}`) }));
  const recommending = times(TURNS, (n) => {
    const call = {
      ...triage(policy, { type: '10-15', location: placeOf(`call ${n}`) }, 0),
      id: 'a',
      status: 'pending',
    };
    return processorMs(() => recommend(policy, call, units, [], { roads: new Roads(graph) }));
  });
  const timingAll = times(TURNS, (n) => {
    const [roads, call] = [new Roads(graph), placeOf(`call ${n}`)];
    return processorMs(() => units.map(({ position }) => roads.seconds(position, call)));
  });
  return {
    'Parse the streets and build the graph (processor ms)': building,
    'Memory that the streets and the graph hold (MB)': held,
    [`Recommend among ${UNITS} units, p95 (processor ms)`]: percentile(recommending, 0.95),
    [`Time all ${UNITS} units with no early stop, p95 (processor ms)`]: percentile(timingAll, 0.95),
  };
}

const throughTheApi = (parts, placeOf) =>
  onRealClock(async (server) => {
    const centre = await server.centre('albuquerque');
    for (let n = 0; n < UNITS; n++) await centre.signOn(`U${n}`, { position: placeOf(`unit ${n}`) });
    const calls = [];
    for (let n = 0; n < WAITING; n++)
      calls.push(await centre.call('10-15', { location: placeOf(`call ${n}`) }));
    const ask = async (n) =>
      JSON.parse(
        await leanClient(server, centre.dispatcher)(
          'GET',
          `/v1/incidents/${calls[n % WAITING].id}/recommendation`,
        ),
      );

    async function afterRestart(byRoad) {
      await server.settle();
      await server.kill('SIGTERM');
      await server.start();
      let first;
      const cold = await wallMs(async () => (first = await ask(0)));
      if ('driveSeconds' in first.items[0] !== byRoad)
        throw new Error(`Not what was to be timed: ${first.items[0].reason}`);
      const warm = [];
      for (let n = 0; n < 2 * TURNS; n++) warm.push(await wallMs(() => ask(n)));
      return {
        'A cold function’s first recommendation (ms)': cold,
        'Warm, p50 (ms)': percentile(warm.slice(TURNS), 0.5),
        'Warm, p95 (ms)': percentile(warm.slice(TURNS), 0.95),
        'The server’s peak memory (MB)': await peakMegabytes(server),
      };
    }
    const without = await afterRestart(false);
    const api = apiAt(server.url, centre.admin.token);
    await uploadLayer(api, { tenant: centre.id, layer: 'streets', source: COUNTY, parts });
    for (let n = 0; n < CLOSURES; n++)
      await centre.dispatcher.post('/v1/closures', { location: placeOf(`closure ${n}`), reason: 'Works' });
    return { 'No streets': without, County: await afterRestart(true) };
  });

export async function measureDriving() {
  if (lacksSharedData(COUNTY)) return {};
  const { segments } = await readStreets(await fileSource(sharedData(COUNTY)));
  const places = placesOn(roadGraph(segments)).map(({ lat, lon }) => ({ lat, lon }));
  const [parts, placeOf] = [streetParts(segments), (words) => oneOf(places, words)];
  return { Segments: segments.length, ...inMemory(parts, placeOf), ...(await throughTheApi(parts, placeOf)) };
}
