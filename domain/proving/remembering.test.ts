import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subjectInEvent } from '../dispatch/incidents/event.ts';
import { causeOf } from '../policy/guarantees/applying.ts';
import { pack } from '../policy/packs.fixture.ts';
import { brokenOn } from './broken.ts';
import { inputsOf } from './search/inputs.ts';
import { Moves } from './search/moves.ts';
import { emptyCentre, follow } from './search/trail.ts';

/** Longer than the search goes, and with the memory kept here: the search trusts a call to say what it has been. */
test.each(['albuquerque', 'grand-rapids', 'albany', 'santa-cruz', 'starter'])(
  'in %s nothing short of a supervisor breaks a guarantee, or sheds the danger of a weapon',
  (name) => {
    const policy = pack(name);
    const types = policy.callTypes.filter(({ priority }) => priority !== 'none');
    const protecting = (stage) =>
      stage.run((ledger) =>
        stage.event.flatMap((call) =>
          policy.guarantees.flatMap((it) => (causeOf(policy, it, subjectInEvent(ledger, call)) ? it.id : [])),
        ),
      );
    let made = 0;

    const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (numbers) => {
      const pick = (items) => items[numbers.next().value % items.length];
      const duplicates = [1, 2, 3]
        .map(() => pick(types))
        .map(({ code, agency }) => ({
          agency,
          entry: { type: code, facts: pick([{}, { weapon: true }, { injuries: true }]) },
        }));
      const moves = new Moves(policy, inputsOf(policy), [pick(types).code, pick(types).code], duplicates);
      let trail = follow(emptyCentre(policy, '2026-03-03 10:00'), [{ call: { type: pick(types).code } }]);
      const everOn = new Set();
      for (let turn = 1; turn <= 25; turn++) {
        const next = follow(trail, pick(moves.from(trail.stage, turn)));
        if (!next) continue;
        trail = next;
        made++;
        const [story, now] = [JSON.stringify(trail.steps), protecting(trail.stage)];
        expect(brokenOn(trail.stage), story).toEqual([]);
        expect(now, story).toEqual(expect.arrayContaining([...everOn]));
        const armed = trail.stage.event.some(({ facts }) => facts.weapon);
        for (const id of ['unarmed-wait-for-police', 'police-for-a-weapon'])
          if (armed && now.includes(id)) everOn.add(id);
      }
    });
    const numRuns = Number(process.env.RUNS ?? 12);
    fc.assert(property, { seed: Number(process.env.SEED ?? 104), numRuns, endOnFailure: true });
    expect(made).toBeGreaterThan(100);
  },
);
