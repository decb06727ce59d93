import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Tow } from '../../domain/dispatch/tows/tow.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { absorb, useOpen } from '../live/board.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { NextDeadline } from './badges.tsx';
import { inWords } from './wording.ts';

const OUTCOMES = ['arrived', 'refused', 'cancelled'] as const;

function AwaitedTow({ tow }: { tow: Tow }) {
  const { policy } = useCentre();
  const { run, problem } = useAction();
  const called = tow.calls.at(-1)?.company;
  const company = policy.tows?.companies.find(({ id }) => id === called);
  const record = (outcome: (typeof OUTCOMES)[number]) =>
    run(async () =>
      absorb('tow', await api.POST('/v1/tows/{id}/outcome', { id: tow.id, body: { outcome } })),
    );
  return (
    <>
      <p className="line">
        <b className="clip">{company?.name ?? called}</b> {company?.phone} <span className="push" />
        <NextDeadline watch={tow.watch} />
      </p>
      <div className="row">
        {OUTCOMES.map((outcome) => (
          <button key={outcome} type="button" className="small" onClick={() => record(outcome)}>
            {inWords(outcome)}
          </button>
        ))}
      </div>
      <ProblemNote problem={problem} />
    </>
  );
}

export function Tows({ call }: { call: Incident }) {
  return useOpen('tow')
    .filter(({ incidentId }) => incidentId === call.id)
    .map((tow) => (
      <section key={tow.id}>
        <h3>Tow awaited</h3>
        <AwaitedTow tow={tow} />
      </section>
    ));
}
