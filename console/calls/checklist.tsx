import { Check, Circle, Minus } from 'lucide-react';
import { type KeyboardEvent, useState } from 'react';
import type { Fact } from '../../domain/policy/policy.ts';
import type { FactValue } from '../../domain/policy/subject.ts';
import { checklist } from '../../domain/policy/triage/checklist.ts';
import type { Triage } from '../../domain/policy/triage/triage.ts';
import { Tag } from '../controls/notes.tsx';
import { Options } from '../controls/options.tsx';
import { Panel } from '../controls/panel.tsx';
import { answerInWords } from '../incident/wording.ts';
import { useCentre } from '../session/centre.ts';
import { type CallDraft, callOf, hasLocation } from './call-draft.ts';

type Value = FactValue | undefined;

/** Moves to the next or the previous question that takes an answer. */
function step(from: HTMLElement, by: number) {
  const stops = [...(from.closest('ol')?.querySelectorAll<HTMLElement>('[data-stop]') ?? [])];
  stops[stops.findIndex((stop) => stop.closest('li') === from.closest('li')) + by]?.focus();
}

function Answer({
  fact,
  ask,
  value,
  answer,
}: {
  fact: Fact;
  ask: string;
  value: Value;
  answer(value: Value): void;
}) {
  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const said = fact.kind === 'yes-no' ? { y: true, n: false }[event.key.toLowerCase()] : undefined;
    const by =
      said === undefined
        ? { ArrowDown: 1, ArrowUp: -1, Enter: Number(fact.kind === 'number') }[event.key]
        : 1;
    if (said !== undefined) answer(said);
    if (fact.kind === 'yes-no' && ['Delete', 'Backspace'].includes(event.key)) answer(undefined);
    if (!by) return;
    event.preventDefault();
    step(event.currentTarget, by);
  }
  if (fact.kind === 'number') {
    const read = (text: string) =>
      /^\d{1,9}$/.test(text) ? answer(Number(text)) : text === '' && answer(undefined);
    return (
      <input
        data-stop
        aria-label={ask}
        inputMode="numeric"
        value={String(value ?? '')}
        onChange={({ target }) => read(target.value)}
        onKeyDown={onKeyDown}
      />
    );
  }
  if (fact.kind === 'choice') {
    return (
      <select
        data-stop
        aria-label={ask}
        value={String(value ?? '')}
        onChange={({ target }) => answer(target.value || undefined)}
      >
        <option value="">Not asked</option>
        <Options of={fact.choices} />
      </select>
    );
  }
  return (
    <fieldset className="yes-no" aria-label={ask} onKeyDown={onKeyDown}>
      {[true, false].map((said) => (
        <button
          key={String(said)}
          type="button"
          className="small"
          data-stop={said || undefined}
          tabIndex={said ? 0 : -1}
          aria-pressed={value === said}
          onClick={() => answer(value === said ? undefined : said)}
        >
          {value === said && <Check />}
          {answerInWords(said)}
        </button>
      ))}
    </fieldset>
  );
}

interface Props {
  draft: CallDraft;
  triaged: Triage | undefined;
  answer(fact: Fact, value: Value): void;
}

export function Checklist({ draft, triaged, answer }: Props) {
  const { policy } = useCentre();
  const [added, setAdded] = useState<string[]>([]);
  const listed = checklist(policy, triaged);
  const wanted = [
    ...Object.keys(draft.facts),
    ...(triaged?.offers.flatMap(({ unanswered }) => unanswered) ?? []),
    ...added,
  ];
  const others = policy.facts.filter(({ id }) => !listed.some(({ fact }) => fact === id));
  const extra = others
    .filter(({ id }) => wanted.includes(id))
    .map(({ id, ask }) => ({ fact: id, ask, send: false, rule: id }));
  const filled = {
    location: hasLocation(draft),
    type: draft.type,
    narrative: draft.narrative,
    caller: draft.caller.phone || draft.caller.name,
    people: callOf(draft).people,
    vehicles: callOf(draft).vehicles,
  };
  const tools = (
    <select
      className="small other-question"
      aria-label="Ask another question"
      value=""
      onChange={({ target }) => setAdded([...added, target.value])}
    >
      <option value="">Another question…</option>
      {others.map(({ id, ask }) => (
        <option key={id} value={id} disabled={wanted.includes(id)}>
          {ask}
        </option>
      ))}
    </select>
  );
  return (
    <Panel
      title="Checklist"
      tools={
        <span className="deadline">
          <kbd>Y</kbd> <kbd>N</kbd> to answer
        </span>
      }
      grow={1}
      bare
    >
      <div className="panel-body">
        <ol className="plain-list checklist">
          {[...listed, ...(extra as typeof listed)].map((question) => {
            const fact = policy.facts.find(({ id }) => id === question.fact);
            const value = fact && draft.facts[fact.id];
            const done = fact
              ? (value ?? question.answer) !== undefined
              : question.field && filled[question.field];
            return (
              <li key={question.fact ?? question.ask} data-done={done ? true : undefined}>
                {done ? <Check aria-label="Answered" /> : fact || question.field ? <Circle /> : <Minus />}
                <span>{question.ask}</span>
                {value === undefined && question.answer !== undefined && (
                  <Tag>Follows: {answerInWords(question.answer)}</Tag>
                )}
                {question.send && !draft.sent && <Tag tone="accent">Then send</Tag>}
                {fact && (
                  <Answer
                    fact={fact}
                    ask={question.ask}
                    value={value}
                    answer={(said) => answer(fact, said)}
                  />
                )}
              </li>
            );
          })}
        </ol>
        {others.length > 0 && tools}
      </div>
    </Panel>
  );
}
