import { useId, useState } from 'react';
import { counted } from '../../../domain/ledger/counts.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { agencyOf } from '../../../domain/policy/organisation.ts';
import type { Fact, Policy } from '../../../domain/policy/policy.ts';
import { SOURCES, type Source } from '../../../domain/policy/schema/values.ts';
import type { Facts, FactValue } from '../../../domain/policy/subject.ts';
import type { Call } from '../../../domain/policy/triage/call.ts';
import { tryCall } from '../../../domain/tenancy/tenants/trial.ts';
import { Field } from '../../controls/field.tsx';
import { Note } from '../../controls/notes.tsx';
import { Options } from '../../controls/options.tsx';
import { Panel } from '../../controls/panel.tsx';
import { serverClock } from '../../session/clock.ts';

function Answer({
  fact,
  value,
  onChange,
}: {
  fact: Fact;
  value?: FactValue;
  onChange(value?: FactValue): void;
}) {
  const id = useId();
  const choices: FactValue[] = fact.choices ?? [true, false];
  return (
    <li className="admin-answers">
      <label htmlFor={id}>{fact.ask}</label>
      {fact.kind === 'number' ? (
        <input
          id={id}
          type="number"
          min={0}
          value={typeof value === 'number' ? value : ''}
          onChange={({ target }) => onChange(target.value === '' ? undefined : target.valueAsNumber)}
        />
      ) : (
        <select
          id={id}
          value={String(value ?? '')}
          onChange={({ target }) => onChange(choices[target.selectedIndex - 1])}
        >
          <option value="">not asked</option>
          {choices.map((choice) => (
            <option key={String(choice)} value={String(choice)}>
              {typeof choice === 'boolean' ? (choice ? 'yes' : 'no') : choice}
            </option>
          ))}
        </select>
      )}
    </li>
  );
}

function Outcome({ policy, call }: { policy: Policy; call: Call }) {
  try {
    const { type, typeName, agency, priority, unitsRequired, decisions, follows } = tryCall(
      policy,
      call,
      serverClock.now(),
    );
    return (
      <div className="stack">
        <Note tone="accent">
          <b>{`${type} ${typeName}`}</b>
          {`: ${agencyOf(policy, agency).name}, priority ${priority}, ${counted(unitsRequired, 'unit')}`}
        </Note>
        <ul className="plain-list">
          {[...decisions, ...follows].map(({ rule, reason }) => (
            <li key={rule + reason}>
              {reason} <span className="muted mono">{rule}</span>
            </li>
          ))}
        </ul>
      </div>
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return <Note tone="warning">{error.message}</Note>;
  }
}

/** Runs the same triage as intake, on the draft, in the browser. */
export function TryCall({ policy }: { policy: Policy | undefined }) {
  const types = useId();
  const [call, setCall] = useState({ type: '', source: '' as Source | '', beat: '' });
  const [answers, setAnswers] = useState<Partial<Facts>>({});
  const bind = (field: keyof typeof call) => ({
    value: call[field],
    onChange: (event: { target: { value: string } }) => setCall({ ...call, [field]: event.target.value }),
  });
  // The call is kept while the draft passes through errors, as it does with most edits.
  if (!policy) return null;
  const facts = Object.fromEntries(policy.facts.map(({ id }) => [id, answers[id] ?? null]));
  const location = { beat: call.beat || undefined };
  return (
    <Panel title="Try a call">
      <div className="fields">
        <Field label="Type">
          <input list={types} {...bind('type')} />
        </Field>
        <Field label="Source">
          <select {...bind('source')}>
            <option value="">usual</option>
            <Options of={SOURCES} />
          </select>
        </Field>
        <Field label="Beat">
          <input {...bind('beat')} />
        </Field>
      </div>
      <datalist id={types}>
        {policy.callTypes.map(({ code, name }) => (
          <option key={code} value={code} label={name} />
        ))}
      </datalist>
      <div role="status">
        {call.type.trim() && (
          <Outcome
            policy={policy}
            call={{ type: call.type, source: call.source || undefined, facts, location }}
          />
        )}
      </div>
      <details>
        <summary>The caller’s answers</summary>
        <ul className="plain-list admin-findings">
          {policy.facts.map((fact) => (
            <Answer
              key={fact.id}
              fact={fact}
              value={answers[fact.id]}
              onChange={(value) => setAnswers({ ...answers, [fact.id]: value })}
            />
          ))}
        </ul>
      </details>
    </Panel>
  );
}
