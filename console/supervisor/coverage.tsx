import { Radio, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { isFree } from '../../domain/dispatch/recommendation/roster.ts';
import { placeOfBeat } from '../../domain/policy/policy-index.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { Options } from '../controls/options.tsx';
import { Panel } from '../controls/panel.tsx';
import { useAction } from '../controls/use-action.ts';
import { absorb, useOpen } from '../live/board.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';

/** Counts the kinds of unit that an agency's reserve is about, or that take its ordinary calls. */
export function Coverage() {
  const { policy } = useCentre();
  const [agency = '', setAgency] = useState(policy.agencies[0]?.id);
  const { run, problem } = useAction();
  const reserve = policy.reserves.find((it) => it.agency === agency);
  const kinds = reserve?.kinds ?? policy.agencies.find(({ id }) => id === agency)?.responders;
  const units = useOpen('unit').filter((it) => it.agency === agency && (kinds?.includes(it.kind) ?? true));
  const waiting = useOpen('incident').filter((it) => it.agency === agency && it.status === 'pending');
  const rows = [...policy.areas, { id: undefined, name: 'All' }].map(({ id, name }) => {
    const inArea = (beat: string | undefined) => !id || placeOfBeat(policy, beat)?.area.id === id;
    const own = units.filter(({ beat }) => inArea(beat));
    const free = own.filter(isFree).length;
    const thin =
      (id !== undefined || policy.areas.length === 0) && own.length > 0 && free < (reserve?.atLeast ?? 1);
    return {
      id,
      name,
      free,
      thin,
      of: own.length,
      waiting: waiting.filter(({ location }) => inArea(location.beat)).length,
    };
  });
  const callRoll = (area: string | undefined) =>
    run(async () => {
      for (const task of (await api.POST('/v1/roll-calls', { body: { agency, area } })).items)
        absorb('task', task);
    });
  const tools = (
    <select
      className="small"
      aria-label="Agency covered"
      value={agency}
      onChange={({ target }) => setAgency(target.value)}
    >
      <Options of={policy.agencies} nameOf={({ id }) => id.toUpperCase()} />
    </select>
  );
  return (
    <Panel title="Coverage" className="coverage" tools={tools} flush>
      <ProblemNote problem={problem} />
      <table>
        <thead>
          <tr>
            <th>Area</th>
            <th colSpan={2}>Free {kinds?.join(', ') ?? 'units'}</th>
            <th className="numeric">Waiting</th>
            <th>Roll</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.name}>
              <th scope="row">{row.name}</th>
              <td className="timer" data-late={row.thin || undefined}>
                {row.free} of {row.of} {row.thin && <TriangleAlert aria-label="Below the reserve" />}
              </td>
              <td className="gauge">
                <div data-tone={row.thin ? 'danger' : 'good'}>
                  <div style={{ width: `${(100 * row.free) / (row.of || 1)}%` }} />
                </div>
              </td>
              <td className="numeric">{row.waiting}</td>
              <td>
                <button
                  type="button"
                  className="quiet small"
                  aria-label={`Call the roll: ${row.name}`}
                  title="Call the roll"
                  onClick={() => callRoll(row.id)}
                >
                  <Radio />
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
