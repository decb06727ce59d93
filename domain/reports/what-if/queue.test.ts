import { expect, test } from 'vitest';
import { workQueue } from './queue.ts';
import { randomAt } from './random.ts';

const job = (received, busy, eligible = [{ pool: 'a', rank: 0, after: 0 }]) => ({
  received,
  ready: received,
  busy,
  eligible,
});
const ranked = (rank) => [{ pool: 'a', rank, after: 0 }];
const allDay = (units, hours = 24) => Array.from({ length: hours }, () => units);

test('a freed unit takes the highest rank, then the oldest', () => {
  const jobs = [
    job(0, 100, ranked(2)),
    job(10, 100, ranked(2)),
    job(20, 100, ranked(1)),
    job(30, 100, ranked(1)),
  ];
  expect([...workQueue(jobs, new Map([['a', allDay(1)]]), 24)]).toEqual([0, 300, 100, 200]);
});

test('another kind takes a call only once it has held long enough, and only one kind does', () => {
  const eligible = [...ranked(0), { pool: 'b', rank: 0, after: 600 }];
  const jobs = [job(0, 5000), job(10, 100, eligible), job(20, 100)];
  const staffing = new Map([
    ['a', allDay(1)],
    ['b', allDay(1)],
  ]);
  expect([...workQueue(jobs, staffing, 24)]).toEqual([0, 610, 5000]);
});

test('a call waits for the morning shift, and for ever if there is none', () => {
  const days = allDay(1).map((units, hour) => (hour < 7 ? 0 : units));
  const jobs = [job(60, 100), job(60, 100, [{ pool: 'nobody', rank: 0, after: 0 }])];
  expect([...workQueue(jobs, new Map([['a', days]]), 24)]).toEqual([7 * 3600, Number.NaN]);
});

test('three units at two erlangs wait as Erlang’s C formula says', () => {
  // With a = 2 and c = 3, four calls in nine wait, and the mean wait is 4/9 of the mean service time.
  const exponential = (mean, stream, draw) => -mean * Math.log(1 - randomAt(stream, draw));
  let now = 0;
  const jobs = Array.from({ length: 100_000 }, (_, at) => {
    now += exponential(300, 1, at);
    return job(now, exponential(600, 2, at));
  });
  const hours = Math.ceil(now / 3600);
  const waits = workQueue(jobs, new Map([['a', allDay(3, hours)]]), hours).map(
    (sent, at) => sent - jobs[at].received,
  );
  expect(waits.filter((wait) => wait > 0).length / jobs.length).toBeCloseTo(4 / 9, 1);
  expect(waits.reduce((sum, wait) => sum + wait) / jobs.length / 600).toBeCloseTo(4 / 9, 1);
});
