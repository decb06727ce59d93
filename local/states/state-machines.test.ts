import { cpSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { AwsError } from '../core/aws-error.ts';
import { runMachine, scratchFolder } from './states.fixture.ts';

const DAY = 86_400;
const machine = (States) => ({
  QueryLanguage: 'JSONata',
  StartAt: Object.keys(States)[0],
  States: { ...States, Done: { Type: 'Succeed' } },
});
const task = (Payload, more = {}) => ({
  Type: 'Task',
  Resource: 'arn:aws:states:::lambda:invoke',
  Arguments: { FunctionName: 'f', Payload },
  Next: 'Done',
  ...more,
});
const tokenTask = (more) =>
  task(
    { token: '{% $states.context.Task.Token %}' },
    { Resource: 'arn:aws:states:::lambda:invoke.waitForTaskToken', ...more },
  );
const wait = (Timestamp, Next = 'Done') => ({ Type: 'Wait', Timestamp, Next });
const alarm = machine({ Wait: wait('{% $states.input.at %}', 'Ring'), Ring: task({ now: '{% $now() %}' }) });
const halfPast = { at: '2030-03-01T05:30:00-07:00' };
const failing = (name) => () => {
  throw Object.assign(new Error('no'), { name });
};
const logOf = ({ core }) => {
  core.log.flush();
  return readFileSync(core.log.path, 'utf8');
};

describe('states', () => {
  test("a wait ends at its timestamp, by the runtime's clock", async () => {
    const run = runMachine(alarm);
    await run.start(halfPast);
    await run.pass(1799);
    expect(run.calls).toEqual([]);
    await run.pass(DAY);
    expect(run.calls).toEqual([{ second: 1800, now: '2030-03-01T12:30:00.000Z' }]);
    expect(await run.outcome()).toBe('SUCCEEDED');
    // Start, Wait, Ring, Done, end.
    expect(run.core.meter.totals.states.transitions).toBe(5);
  });

  test("a wait drops its timestamp's milliseconds, as on AWS", async () => {
    const run = runMachine(alarm);
    await run.start({ at: '2030-03-01T12:30:00.999Z' });
    await run.pass(DAY);
    expect(run.calls).toMatchObject([{ second: 1800 }]);
  });

  test.each([
    [90, [{ second: 90 }]],
    [1.5, []],
    [-1, []],
  ])('a wait for %d seconds must be whole and not negative', async (seconds, calls) => {
    const Nap = { Type: 'Wait', Seconds: '{% $states.input.seconds %}', Next: 'Ring' };
    const run = runMachine(machine({ Nap, Ring: task({}) }));
    await run.start({ seconds });
    await run.pass(DAY);
    expect([run.calls, run.status().failed]).toEqual([calls, 1 - calls.length]);
  });

  test.each([[{}], [{ at: '2030-03-01 12:30:00Z' }], [{ at: '2030-03-01T12:30:00' }], [{ at: 5 }]])(
    'a wait for %j fails as a query error',
    async (input) => {
      const run = runMachine(alarm);
      await run.start(input);
      expect(run.status()).toEqual({ running: 0, failed: 1 });
      expect(logOf(run)).toContain('FAILED at "Wait": States.QueryEvaluationError');
    },
  );

  test('Assign and Output see the variables as they were on entry', async () => {
    const run = runMachine(
      machine({
        Set: { Type: 'Pass', Assign: { a: 1, b: 2 }, Next: 'Swap' },
        Swap: { Type: 'Pass', Assign: { a: '{% $b %}', b: '{% $a %}' }, Output: ['{% $a %}'], Next: 'Tell' },
        Tell: task({ a: '{% $a %}', b: '{% $b %}', input: '{% $states.input %}' }),
      }),
    );
    await run.start();
    expect(run.calls).toEqual([{ second: 0, a: 2, b: 1, input: [1] }]);
  });

  test.each([
    [{ go: false }, 'States.NoChoiceMatched'],
    [{ go: 'yes' }, 'States.QueryEvaluationError'],
  ])('a choice on %j fails with %s', async (input, error) => {
    const run = runMachine(
      machine({ Ask: { Type: 'Choice', Choices: [{ Condition: '{% $states.input.go %}', Next: 'Done' }] } }),
    );
    await run.start(input);
    expect(logOf(run)).toContain(error);
  });

  test('retries back off up to their cap, and then the catcher has the error', async () => {
    const Retry = [
      { ErrorEquals: ['States.TaskFailed'], IntervalSeconds: 1, MaxAttempts: 12, MaxDelaySeconds: 1500 },
    ];
    const Catch = [
      { ErrorEquals: ['Other'], Next: 'Done' },
      { ErrorEquals: ['Busy'], Next: 'Tell' },
    ];
    const run = runMachine(
      machine({ Try: task({}, { Retry, Catch }), Tell: task({ error: '{% $states.input.Error %}' }) }),
      ({ error }) => error ?? failing('Busy')(),
    );
    await run.start();
    await run.pass(DAY);
    // On a clock that stands still, the runtime makes the first ten retries at once.
    expect(run.calls.slice(10)).toEqual([
      { second: 0 },
      { second: 1024 },
      { second: 2524 },
      { second: 2524, error: 'Busy' },
    ]);
  });

  test("a call that the machine's role does not allow is never made", async () => {
    const role = {
      authorize() {
        throw new AwsError('AccessDeniedException', 'no grant');
      },
    };
    const run = runMachine(machine({ Try: task({}) }), undefined, { role });
    await run.start();
    expect(run.calls).toEqual([]);
    expect(logOf(run)).toContain('Lambda.AccessDeniedException');
  });

  test('an execution fails at 25,000 history events', async () => {
    const run = runMachine(machine({ Again: task({}, { Next: 'Again' }) }));
    await run.start();
    // One event starts it, and each call writes five.
    expect(run.calls).toHaveLength(5000);
    expect(logOf(run)).toContain('maximum number of history events');
  });

  test('an execution times out after a year', async () => {
    const run = runMachine(alarm);
    await run.start({ at: '2032-01-01T00:00:00Z' });
    await run.pass(365 * DAY - 1);
    expect(await run.outcome()).toBe('RUNNING');
    await run.pass(1);
    expect(await run.outcome()).toBe('TIMED_OUT');
  });
});

describe('task tokens', () => {
  const Retry = [{ ErrorEquals: ['States.TaskFailed'] }];
  const Catch = [{ ErrorEquals: ['States.Timeout'], Output: 'too late', Next: 'Tell' }];
  const asking = machine({
    Ask: tokenTask({ TimeoutSeconds: '{% 60 %}', Retry, Catch, Next: 'Tell' }),
    Tell: task({ heard: '{% $states.input %}' }),
  });

  test('an answer is the result, and a token answers once', async () => {
    const run = runMachine(asking);
    await run.start();
    await run.pass(59);
    await run.answer(run.calls[0].token, 'yes');
    await expect(run.answer(run.calls[0].token, 'no')).rejects.toMatchObject({ name: 'TaskTimedOut' });
    await run.pass(DAY);
    expect(run.calls.slice(1)).toEqual([{ second: 59, heard: 'yes' }]);
  });

  test('an answer may come before the function has returned', async () => {
    const run = runMachine(asking, ({ token }) => token && run.answer(token, 'early'));
    await run.start();
    expect(run.calls.slice(1)).toEqual([{ second: 0, heard: 'early' }]);
  });

  test('a timeout is caught, not retried as a task failure, and closes the token', async () => {
    const run = runMachine(asking);
    await run.start();
    await run.pass(DAY);
    expect(run.calls.slice(1)).toEqual([{ second: 60, heard: 'too late' }]);
    await expect(run.answer(run.calls[0].token, 'yes')).rejects.toMatchObject({ name: 'TaskTimedOut' });
    await expect(run.answer('nonsense', 'yes')).rejects.toMatchObject({ name: 'InvalidToken' });
  });

  test('a retry has a new token, and the old one is closed', async () => {
    const run = runMachine(asking, () => run.calls.length === 1 && failing('Busy')());
    await run.start();
    await expect(run.answer(run.calls[0].token, 'old')).rejects.toMatchObject({ name: 'TaskTimedOut' });
    await run.answer(run.calls[1].token, 'new');
    await run.pass(0);
    expect(run.calls.at(-1).heard).toBe('new');
  });
});

describe('starting', () => {
  test('a name is taken once: the same start again is harmless, any other is refused', async () => {
    const run = runMachine(alarm);
    const [first, twin] = await Promise.all([run.start(halfPast), run.start(halfPast)]);
    await run.pass(10);
    expect([twin, await run.start(halfPast)]).toEqual([first, first]);
    await expect(run.start({ at: '2030-03-02T00:00:00Z' })).rejects.toMatchObject({
      name: 'ExecutionAlreadyExists',
    });
    await run.pass(13 * DAY);
    await expect(run.start(halfPast)).rejects.toMatchObject({ name: 'ExecutionAlreadyExists' });
    expect(run.calls).toHaveLength(1);
  });

  test.each(['a#1', 'a:1', 'a/1', 'a 1', '', 'a'.repeat(81)])('the name "%s" is refused', async (name) => {
    const run = runMachine(alarm);
    await expect(run.start(halfPast, name)).rejects.toBeInstanceOf(AwsError);
    expect(run.status().running).toBe(0);
  });

  test('executions are listed newest first, a page at a time, and old ones are forgotten', async () => {
    const run = runMachine(alarm);
    for (const [name, input] of Object.entries({ a: halfPast, b: {}, c: halfPast })) {
      await run.start(input, name);
      await run.pass(1);
    }
    const names = ({ executions }) => executions.map(({ name }) => name);
    const page = await run.list({ maxResults: 2 });
    expect(names(page)).toEqual(['c', 'b']);
    expect(names(await run.list({ nextToken: page.nextToken }))).toEqual(['a']);
    expect(names(await run.list({ statusFilter: 'FAILED' }))).toEqual(['b']);
    await run.pass(15 * DAY);
    expect(names(await run.list())).toEqual([]);
  });
});

describe('after a crash', () => {
  /** The folder as a killed process would leave it. */
  function crashOf(run, folder) {
    const copy = scratchFolder();
    run.core.db.flush();
    cpSync(folder, copy, { recursive: true });
    return { folder: copy };
  }

  test('a waiting execution goes on, with the definition it began with', async () => {
    const folder = scratchFolder();
    const before = runMachine(alarm, undefined, { folder });
    await before.start(halfPast);
    await before.pass(1740);
    const after = runMachine(
      machine({ Upgraded: task({ upgraded: true }) }),
      undefined,
      crashOf(before, folder),
    );
    await after.pass(DAY);
    expect(after.calls).toEqual([{ second: 1800, now: '2030-03-01T12:30:00.000Z' }]);
  });

  test('a call that was under way is made again', async () => {
    const folder = scratchFolder();
    const definition = machine({ Ask: tokenTask({}) });
    let crash;
    const before = runMachine(
      definition,
      () => {
        crash = crashOf(before, folder);
      },
      { folder },
    );
    await before.start();
    const after = runMachine(definition, undefined, crash);
    await after.pass(0);
    await after.answer(after.calls[0].token, {});
    await after.pass(0);
    expect(await after.outcome()).toBe('SUCCEEDED');
  });
});

test.each([
  [{ ...alarm, QueryLanguage: 'JSONPath' }, 'QueryLanguage only as JSONata'],
  [machine({ Each: { Type: 'Map', Next: 'Done' } }), 'does not implement Map states'],
  [machine({ Nap: { ...wait('2030-03-01T12:30:00Z'), Seconds: 5 } }), 'one of Seconds and Timestamp'],
  [machine({ Nap: wait('2030-03-01 12:30') }), 'must be like 2030-01-31T23:59:00Z'],
  [machine({ Stop: { Type: 'Fail', Error: '{% $states.input.why %}' } }), 'expressions in a Fail state'],
  [machine({ Try: task('{% $states.context.Execution.Id %}') }), '$states.context.Execution.Id'],
  [machine({ Try: task('{% $states.context.Task.Token %}') }), '$states.context.Task.Token'],
  [machine({ Try: task({}, { HeartbeatSeconds: 5 }) }), 'States.Try.HeartbeatSeconds'],
  [machine({ Try: task({}, { Resource: 'arn:aws:states:::sqs:sendMessage' }) }), 'States.Try.Resource'],
  [machine({ Try: task('{% $uuid() %}') }), 'does not implement $uuid'],
  [machine({ Try: task('{% 1 + %}') }), 'is not JSONata'],
  [machine({ Try: task({}, { Next: 'Nowhere' }) }), '"Nowhere"'],
  [
    machine({ Try: task({}, { Arguments: { FunctionName: 'missing', Payload: {} } }) }),
    'not in the template',
  ],
])('a definition is refused at load, by name (%#)', (definition, reason) => {
  expect(() => runMachine(definition)).toThrow(reason);
});
