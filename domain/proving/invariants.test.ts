import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fire, runsDueBy } from '../dispatch/deadlines/steps.ts';
import { assist } from '../dispatch/incidents/assisting.ts';
import { cancel } from '../dispatch/incidents/cancelling.ts';
import { change } from '../dispatch/incidents/changing.ts';
import { close, reopen } from '../dispatch/incidents/closing.ts';
import { comment } from '../dispatch/incidents/comments.ts';
import { dispatch } from '../dispatch/incidents/dispatching.ts';
import { authoriseHold } from '../dispatch/incidents/holding.ts';
import { BOARD, Incidents, isOnBoard } from '../dispatch/incidents/incident.ts';
import { takeCall } from '../dispatch/incidents/intake.ts';
import { merge } from '../dispatch/incidents/merging.ts';
import { reportPursuit } from '../dispatch/incidents/pursuit.ts';
import { transfer } from '../dispatch/referrals/refer-by-hand.ts';
import { complete } from '../dispatch/tasks/completing.ts';
import { OPEN_TASKS, Tasks } from '../dispatch/tasks/task.ts';
import { requestTow } from '../dispatch/tows/rotation.ts';
import { pressEmergency } from '../dispatch/units/emergency.ts';
import { reportStatus } from '../dispatch/units/reporting-in.ts';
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
  const given =
    (command, ...args) =>
    (ledger) =>
      command(ledger, ...args);
  return pick([
    () => given(takeCall, { type: type(), location, facts: facts() }),
    () => given(takeCall, { type: type(), location, unit: callSign() }),
    () => given(takeCall, { type: type(), location, facts: facts(), duplicateOf: id() }),
    () => given(dispatch, id(), [callSign()]),
    () => given(dispatch, id(), [callSign(), callSign()]),
    () =>
      given(reportStatus, callSign(), { status: pick(['en-route', 'on-scene', 'available', 'off-duty']) }),
    () => given(reportStatus, callSign(), { status: 'available', disposition: 'report' }),
    () => given(change, id(), { facts: facts() }),
    () => given(change, id(), { type: type(), reason }),
    () => given(change, id(), { priority: pick(pick(policy.agencies).priorities), reason }),
    () => given(change, id(), { location: { address: '2 Elm St' } }),
    () => given(comment, id(), 'A comment'),
    () => given(close, id(), { disposition: 'report' }),
    () => given(reopen, id(), { reason }),
    () => given(cancel, id(), { reason, requestedBy: 'The caller' }),
    () => given(merge, id(), { into: id() }),
    () => given(assist, id(), { agency: pick(policy.agencies).id, type: type() }),
    () => given(transfer, id(), { to: pick(policy.channels)?.id ?? 'none', reason }),
    () => given(authoriseHold, id(), { minutes: 10, reason }),
    () => given(reportPursuit, id(), { action: pick(['start', 'end']) }),
    () => given(requestTow, id(), undefined),
    () => given(pressEmergency, callSign(), undefined),
    () => given(complete, task?.id ?? 'none', { outcome: pick(task?.outcomes ?? []) }),
  ])();
}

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
    expect(['dispatched', 'en-route', 'on-scene'].includes(incident.status)).toBe(own.length > 0);
    if (incident.status === 'closed') expect(incident.watch?.due ?? {}).toEqual({});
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
          store.run(announced(commands(policy, pick, [...ids].slice(-5), tasks)), actor);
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
