import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { zipSync } from 'fflate';
import { shapefileOf } from '../../files/geography/shapefile.fixture.ts';
import { CommandLine } from '../support/command-line.ts';
import { Server } from '../support/server.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';

const COUNTY_SEGMENTS = 38_000;
const CITIES = [
  {
    name: 'bernalillo',
    streets: 'streets/bernalillo_road_inventory.zip',
    places: 'calls/albuquerque_apd_2020.csv',
    column: 'Location',
  },
  {
    name: 'sanFrancisco',
    streets: 'streets/sf_sweep_routes.zip',
    places: 'streets/sf_address_points.csv',
    column: 'address',
  },
];

async function millisecondsOf(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Loads streets into a new server with `tenfour geography load`, and then measures whatever else is asked. */
async function withStreets(pathIn, measure = async (_server, _centre) => ({})) {
  const cli = new CommandLine();
  const server = await new Server().start();
  try {
    const centre = await server.centre();
    const path = pathIn(cli.folder);
    const loadMs = await millisecondsOf(() =>
      cli.as(server, centre.admin).json('geography', 'load', 'streets', path),
    );
    return { loadSeconds: loadMs / 1000, ...(await measure(server, centre)) };
  } finally {
    cli.remove();
    await server.remove();
  }
}

/** A square grid with ranges, whose streets change their names every four blocks as a county's do. */
const gridOf = (segments) => (folder) => {
  const side = Math.ceil(Math.sqrt(segments / 2));
  const rows = Array.from({ length: segments }, (_, at) => {
    const [isAvenue, block, street] = [at % 2, (at >> 1) % side, Math.floor(at / 2 / side)];
    const corner = (along) =>
      (isAvenue ? [along, street] : [street, along]).map((steps, axis) => [-106.8, 35][axis] + steps / 1000);
    const from = 100 * (block + 1);
    return {
      line: Array.from({ length: 6 }, (_, step) => corner(block + step / 5)),
      properties: {
        FullName: `N${street}X${block >> 2} ${isAvenue ? 'AVE' : 'ST'}`,
        FromAddr_L: from + 1,
        ToAddr_L: from + 99,
        FromAddr_R: from,
        ToAddr_R: from + 98,
      },
    };
  });
  const { shp, dbf } = shapefileOf(rows);
  writeFileSync(join(folder, 'grid.zip'), zipSync({ 'grid.shp': shp, 'grid.dbf': dbf }, { level: 1 }));
  return 'grid.zip';
};

/** How much longer ten times a county's streets take to load. */
export async function measureStreetLoading() {
  const county = await withStreets(gridOf(COUNTY_SEGMENTS));
  const tenCounties = await withStreets(gridOf(COUNTY_SEGMENTS * 10));
  return { county, tenCounties, timeRatio: tenCounties.loadSeconds / county.loadSeconds };
}

/** On real streets: the load, the first call after a restart, and suggestions over HTTP at every key of 100 real locations. */
export async function measureFinding() {
  const figures = {};
  for (const { name, streets, places, column } of CITIES) {
    if ([streets, places].some(lacksSharedData)) continue;
    const rows = parse(readFileSync(sharedData(places)), { columns: true });
    const typed = Array.from({ length: 100 }, (_, at) =>
      rows[Math.floor((at * rows.length) / 100)][column].trim(),
    );
    figures[name] = await withStreets(
      () => sharedData(streets),
      async (server, centre) => {
        await server.kill('SIGTERM');
        await server.start();
        const callAt = (location) => millisecondsOf(() => centre.call('10-15', { location }));
        // The first call starts the function, and the second is the first to need the streets.
        await callAt({ beat: '224' });
        const firstMatchedCallMs = await callAt({ address: typed[0] });
        const times = [];
        for (const text of typed) {
          for (let keys = 2; keys <= text.length; keys++) {
            const q = encodeURIComponent(text.slice(0, keys));
            times.push(await millisecondsOf(() => centre.dispatcher.get(`/v1/locate/suggestions?q=${q}`)));
          }
        }
        times.sort((a, b) => a - b);
        return {
          firstMatchedCallMs,
          suggestionP50Ms: times[times.length >> 1],
          suggestionP95Ms: times[Math.floor(times.length * 0.95)],
        };
      },
    );
  }
  return figures;
}
