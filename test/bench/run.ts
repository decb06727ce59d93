import { cpus } from 'node:os';
import { measureCost } from './cost.ts';
import { measureDispatch } from './dispatch.ts';
import { measureDriving } from './driving.ts';
import { measureAreaLookup, measureImportScaling } from './files.ts';
import { measureFinding, measureStreetLoading } from './finding.ts';
import { measureBusyBoard, measureConsoleToConsole } from './live.ts';
import { measureMap } from './map.ts';
import { measureReports } from './reports.ts';
import { measureDeadlines, measureStored } from './scale.ts';
import { measureStorm } from './storm.ts';

const BENCHMARKS = {
  dispatch: measureDispatch,
  deadlines: measureDeadlines,
  stored: measureStored,
  reports: measureReports,
  import: measureImportScaling,
  areas: measureAreaLookup,
  'street-loading': measureStreetLoading,
  finding: measureFinding,
  driving: measureDriving,
  live: measureConsoleToConsole,
  board: measureBusyBoard,
  map: measureMap,
  storm: measureStorm,
  cost: measureCost,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = asked.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Use any of: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

function print(figures, prefix = '') {
  for (const [name, value] of Object.entries(figures)) {
    if (typeof value === 'object') print(value, `${prefix}${name}.`);
    else
      console.log(
        `  ${(prefix + name).padEnd(68)} ${value >= 100 ? Math.round(value) : Number(value.toPrecision(3))}`,
      );
  }
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of asked) {
  console.log(name);
  print(await BENCHMARKS[name]());
}
