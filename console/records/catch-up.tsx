import { type FormEvent, useState } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { localDay } from '../../domain/ledger/calendar/local-time.ts';
import { TypeSearch } from '../calls/type-search.tsx';
import { locationFrom } from '../commands/locations.ts';
import { callFrom } from '../commands/orders.ts';
import { Field } from '../controls/field.tsx';
import { ProblemNote } from '../controls/notes.tsx';
import { Options } from '../controls/options.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { selectIncident } from '../incident/selection.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { serverClock } from '../session/clock.ts';
import { CallTable } from './call-table.tsx';
import { cardTimes, STAGES } from './card-times.ts';

export function CatchUp() {
  const { timeZone, dispositions } = useCentre().policy;
  const [card, setCard] = useDraft<Record<string, string>>('card', {});
  const [entered, setEntered] = useState<Incident[]>([]);
  const { run, problem } = useAction();
  const day = card.day || localDay(timeZone, serverClock.now());
  const box = (name: string) => ({
    autoComplete: 'off',
    value: card[name] ?? '',
    onChange: ({ target }: { target: { value: string } }) => setCard({ ...card, [name]: target.value }),
  });

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const first = event.currentTarget.querySelector('input');
    run(async () => {
      if (!card.type) throw new Error('Choose a type of call.');
      const body = {
        type: card.type,
        location: locationFrom(card.place ?? ''),
        priority: card.priority?.trim() || undefined,
        narrative: card.narrative,
        caller: card.name || card.phone ? { name: card.name, phone: card.phone } : undefined,
        times: cardTimes(timeZone, day, card),
        units: (card.units ?? '')
          .split(',')
          .map((it) => it.trim())
          .filter(Boolean),
        disposition: card.disposition || undefined,
      };
      const incident = await callFrom(api.POST('/v1/incidents/catch-up', { body }));
      setEntered([incident, ...entered]);
      selectIncident(incident.id);
      setCard((now) => (now === card ? { day } : now));
      first?.focus();
    });
  }

  return (
    <>
      <form className="card-form stack" onSubmit={submit}>
        <p className="muted">
          For calls written on cards during an outage. They keep their true times, in 24-hour local time; one
          that is still open goes on the board.
        </p>
        <div className="fields">
          <Field label="Location">
            <input required className="large" {...box('place')} />
          </Field>
          <TypeSearch text={card.typeText ?? ''} onChange={(chosen) => setCard({ ...card, ...chosen })} />
        </div>
        <div className="fields">
          <Field label="Date received">
            <input required type="date" {...box('day')} value={day} />
          </Field>
          {Object.entries(STAGES).map(([stage, label]) => (
            <Field key={stage} label={label}>
              <input required={stage === 'received'} inputMode="numeric" placeholder="HHMM" {...box(stage)} />
            </Field>
          ))}
        </div>
        <div className="fields">
          <Field label="Units">
            <input placeholder="With commas" {...box('units')} />
          </Field>
          <Field label="Disposition">
            <select {...box('disposition')}>
              <option value="">Still open</option>
              <Options of={dispositions} />
            </select>
          </Field>
          <Field label="Priority">
            <input placeholder="By the policy" {...box('priority')} />
          </Field>
          <Field label="Phone">
            <input type="tel" {...box('phone')} />
          </Field>
          <Field label="Caller’s name">
            <input {...box('name')} />
          </Field>
        </div>
        <Field label="What happened">
          <textarea rows={3} {...box('narrative')} />
        </Field>
        <ProblemNote problem={problem} />
        <div>
          <button type="submit" className="primary">
            Enter the card
          </button>
        </div>
      </form>
      <CallTable calls={entered} />
    </>
  );
}
