import { useState } from 'react';
import { subjectOf } from '../../domain/dispatch/incidents/standing.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { dispositionsFor } from '../../domain/policy/dispositions.ts';
import { reportStatus } from '../commands/orders.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useHeldBack } from '../incident/use-held-back.ts';
import { useRecord } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';

type Report = Parameters<typeof reportStatus>[1];

/** At the bottom, under a thumb. The one that usually comes next is the bright one. */
export function StatusButtons({ unit }: { unit: Unit }) {
  const { policy } = useCentre();
  const call = useRecord('incident', unit.incidentId);
  const heldBack = useHeldBack(unit);
  const [choosing, setChoosing] = useState(false);
  const { run, problem } = useAction();
  const button = (label: string, does: Report | (() => void), next = false) => (
    <button
      key={label}
      type="button"
      className={next ? 'primary big' : 'big'}
      aria-pressed={typeof does === 'object' && !choosing && does.status === unit.status ? true : undefined}
      onClick={typeof does === 'function' ? does : () => run(() => reportStatus(unit.callSign, does))}
    >
      {label}
    </button>
  );
  const { status } = unit;
  const choose = () => setChoosing(true);
  const usual = unit.incidentId
    ? [
        button('En route', { status: 'en-route' }, status === 'dispatched'),
        button('On scene', { status: 'on-scene' }, status === 'en-route' && !heldBack),
        button('Clear…', choose, status === 'on-scene'),
      ]
    : [
        button('Available', { status: 'available' }, status !== 'available'),
        button('Out…', choose),
        button('Off duty', { status: 'off-duty' }),
      ];
  const choices = unit.incidentId
    ? [
        ...(call ? dispositionsFor(policy, subjectOf(call)) : policy.dispositions).map(({ id, name }) =>
          button(name, { status: 'available', disposition: id }),
        ),
        button('Leave it open', { status: 'available' }),
      ]
    : [
        button('Out of service', { status: 'out-of-service' }),
        ...policy.outCodes.map(({ code, name }) => button(name, { status: 'out-of-service', outCode: code })),
      ];
  return (
    <fieldset
      className="status-buttons"
      data-choosing={choosing || undefined}
      aria-label={choosing ? 'Outcome' : 'Status'}
    >
      <ProblemNote problem={problem} />
      {choosing ? [...choices, button('Back', () => setChoosing(false))] : usual}
    </fieldset>
  );
}
