import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMANDS } from '../dispatch/commands.ts';
import { fire, runsDueBy } from '../dispatch/deadlines/steps.ts';
import { give } from '../dispatch/give.ts';
import { BOARD, Incidents, isOnBoard } from '../dispatch/incidents/incident.ts';
import { followLifecycle } from '../dispatch/lifecycles/following.ts';
import { OPEN_TASKS, Tasks } from '../dispatch/tasks/task.ts';
import { signOn } from '../dispatch/units/signing-on.ts';
import { EVERY_UNIT, Units } from '../dispatch/units/unit.ts';
import { Refusal } from '../ledger/refusal.ts';
import { pack } from '../policy/packs.fixture.ts';
import { MemoryStore } from './memory-store.ts';

const location = { address: '1 Main St' };
const reason = 'A reason';

/** Every command, with its arguments drawn by `pick`. Many are refused, which is as it should be. */
function commands(policy, pick, ids, tasks) {
  const id = () => pick(ids) ?? 'none';
  const callSign = () => `${pick(policy.agencies).id}${pick([1, 2])}`;
  const type = () => pick(policy.callTypes).code;
  const questions = policy.facts.filter(({ kind }) => kind === 'yes-no').map((fact) => fact.id);
  const facts = () => ({
    ...pick([{}, Object.fromEntries(questions.map((name) => [name, false]))]),
    [pick(questions)]: pick([true, false]),
  });
  const task = pick(tasks);
  return pick([
    () => ['call', '', { type: type(), location, facts: facts() }],
    () => ['call', '', { type: type(), location, unit: callSign() }],
    () => ['call', '', { type: type(), location, facts: facts(), duplicateOf: id() }],
    () => ['dispatch', id(), { units: [callSign()] }],
    () => ['dispatch', id(), { units: [callSign(), callSign()] }],
    () => ['status', callSign(), { status: pick(['en-route', 'on-scene', 'available', 'off-duty']) }],
    () => ['status', callSign(), { status: 'available', disposition: 'report' }],
    () => ['change', id(), { facts: facts() }],
    () => ['change', id(), { type: type(), reason }],
    () => ['change', id(), { priority: pick(pick(policy.agencies).priorities), reason }],
    () => ['change', id(), { location: { address: '2 Elm St' } }],
    () => ['comment', id(), { text: 'A comment' }],
    () => ['close', id(), { disposition: 'report' }],
    () => ['reopen', id(), { reason }],
    () => ['cancel', id(), { reason, requestedBy: 'The caller' }],
    () => ['merge', id(), { into: id() }],
    () => ['assist', id(), { agency: pick(policy.agencies).id, type: type() }],
    () => ['transfer', id(), { to: pick(policy.channels)?.id ?? 'none', reason }],
    () => ['hold', id(), { minutes: 10, reason }],
    () => ['pursuit', id(), { action: pick(['start', 'end']) }],
    () => ['tow', id(), {}],
    () => ['emergency', callSign(), {}],
    () => ['complete', task?.id ?? 'none', { outcome: pick(task?.outcomes ?? []) }],
  ])();
}

/** What the policy may make follow from any command. */
const FOLLOWING =
  /^(task\.|unit\.(status|emergency)$|bolo\.broadcast|tow\.|incident\.(created|changed|moved|closed|pending|dispatched|en-route|on-scene|commented|warning|linked|bolo-|referr|hold-ended|callback-owed|cancellation-|pursuit-|cautioned|handed-over|seen|guarantee-))/;

const declaring = (name, id, input) => (ledger) => {
  const declared = COMMANDS.find((it) => it.name === name);
  give(declared, id, input)(ledger);
  for (const { entry } of ledger.logged.filter((it) => !FOLLOWING.test(it.entry.type)))
    expect(
      declared.events.map(({ type }) => type),
      name,
    ).toContain(entry.type);
};

function checkInvariants(ledger, ids) {
  const incidents = ledger.getAll(Incidents, ids);
  const units = ledger.list(Units, EVERY_UNIT);
  const board = ledger.list(Incidents, { partition: BOARD });
  expect(board.map(({ id }) => id).sort()).toEqual(
    incidents
      .filter(isOnBoard)
      .map(({ id }) => id)
      .sort(),
  );
  for (const incident of incidents) {
    const own = units.filter(({ incidentId }) => incidentId === incident.id).map(({ callSign }) => callSign);
    expect([...incident.units].sort()).toEqual(own.sort());
    expect(['dispatched', 'en-route', 'on-scene'].includes(incident.status)).toBe(
      incident.assignments.some(({ cleared, cannotAnswer }) => !cleared && !cannotAnswer),
    );
    expect(Object.keys(incident.watch?.due ?? {}).length > 0, 'has a deadline').toBe(isOnBoard(incident));
    // No command may leave a call's stage or deadlines behind what it has become.
    const followed = structuredClone(incident);
    followLifecycle(ledger, followed);
    if (JSON.stringify(followed) !== JSON.stringify(incident))
      expect(JSON.parse(JSON.stringify(followed))).toEqual(incident);
  }
}

/** A console hears only of the records that an entry names, so a change without one would never show. */
function checkAnnounced(ledger) {
  const named = new Set(ledger.logged.flatMap(({ entry }) => [entry.incidentId, entry.unit, entry.taskId]));
  const shown = (record) =>
    JSON.stringify({ ...record, watch: undefined, climbed: undefined, check: undefined });
  for (const { kind, before, record } of ledger.drafts.values()) {
    if (
      ![Incidents, Units, Tasks].includes(kind) ||
      !record ||
      shown(record) === shown(JSON.parse(before?.doc ?? '{}'))
    )
      continue;
    expect(named, `the changed ${kind.name}`).toContain(kind.id(record));
  }
}

function passTime(store, minutes, announced) {
  const until = store.now + minutes * 60_000;
  for (let fired = 0; ; fired++) {
    const [run] = store.run((ledger) => runsDueBy(ledger, until, 1));
    if (!run) break;
    expect(fired, `${run.next} keeps falling due`).toBeLessThan(2000);
    store.now = Math.max(store.now, Date.parse(run.nextAt));
    store.run(announced((ledger) => fire(ledger, run, run.next)));
  }
  store.now = until;
}

test.each(['albuquerque', 'grand-rapids', 'albany', 'santa-cruz'])(
  'no run of commands breaks an invariant in %s',
  (name) => {
    const policy = pack(name);
    let carriedOut = 0;
    const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (numbers) => {
      const pick = (items) => items[numbers.next().value % items.length];
      const store = new MemoryStore(policy, Date.parse('2026-03-03T17:00:00Z'));
      const ids = new Set();
      const announced = (command) => (ledger) => {
        command(ledger);
        checkAnnounced(ledger);
        for (const { entry } of ledger.logged) if (entry.incidentId) ids.add(entry.incidentId);
      };
      for (const { id, unitKinds } of policy.agencies) {
        for (const n of [1, 2])
          store.run((ledger) =>
            signOn(ledger, `${id}${n}`, { agency: id, kind: unitKinds[0].id, capabilities: [] }),
          );
      }
      for (let step = 0; step < 80; step++) {
        const tasks = store.run((ledger) => ledger.list(Tasks, OPEN_TASKS));
        const actor = { id: 'a', name: 'A', role: pick(['dispatcher', 'supervisor']) };
        try {
          const [command, id, input] = commands(policy, pick, [...ids].slice(-5), tasks);
          store.run(announced(declaring(command, id, input)), actor);
          carriedOut++;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
        passTime(store, pick([0, 0, 0, 0, 0, 1, 3]), announced);
        store.run((ledger) => checkInvariants(ledger, [...ids]));
      }
    });
    fc.assert(property, { seed: 104, numRuns: Number(process.env.RUNS ?? 8), endOnFailure: true });
    expect(carriedOut).toBeGreaterThan(200);
  },
);
