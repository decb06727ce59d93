import { parseArgs } from 'node:util';
import { Server } from '../support/server.ts';
import { audit } from './audit.ts';
import { BusyDay } from './busy-day.ts';

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, hours: { type: 'string', default: '24' } },
});
const plan = {
  seed: Number(values.seed),
  minutes: Number(values.hours) * 60,
  callsPerMinute: 2,
  units: 14,
  killEvery: 30,
  caseEvery: 3,
  rate: 0.03,
};

const server = await new Server().start();
try {
  const day = await new BusyDay(server, await server.centre(), plan).run();
  const breaches = await audit(day);
  console.log({
    ...plan,
    calls: day.calls.length,
    deadlines: day.deadlines,
    cases: day.neighbours.cases.length,
    kills: day.kills,
    injected: day.injected,
    breaches,
  });
  process.exitCode = breaches.length > 0 ? 1 : 0;
} finally {
  await server.remove();
}
