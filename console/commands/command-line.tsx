import { cut } from '../../domain/ledger/text.ts';
import { usePartners } from '../session/partners.ts';
import './command-line.css';
import { Check, ChevronRight, X } from 'lucide-react';
import { type KeyboardEvent, useRef, useState } from 'react';
import { ChoiceList } from '../controls/choice-list.tsx';
import { useChoices } from '../controls/use-choices.ts';
import { useDraft } from '../controls/use-draft.ts';
import { useCentre } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { isTyping, useKeyDown } from '../shell/keys.ts';
import { failures, outcome, reporting } from './outcome.ts';
import { complete, parse } from './parse.ts';
import { sceneNow } from './scene.ts';
import { usageOf } from './verb.ts';
import { verbsFor } from './verbs.ts';

const MAX_REMEMBERED = 100;

/** Commands run in the order typed, however fast they are typed. */
let underWay = Promise.resolve();

function Failures() {
  const failed = useStore(failures);
  return (
    <div className="failures" role="alert">
      {failed.map(({ command, why }) => (
        <p key={command} className="note" data-tone="danger">
          <X aria-label="Not done" /> <b className="mono">{cut(command, 60)}</b> {cut(why, 400)}
        </p>
      ))}
      {failed.length > 0 && (
        <button type="button" className="small" onClick={() => failures.set([])}>
          Dismiss <kbd>Esc</kbd>
        </button>
      )}
    </div>
  );
}

export function CommandLine() {
  const { policy, actor } = useCentre();
  // Loads the centres that `AID` offers.
  usePartners();
  const [line, setLine] = useDraft('command', '');
  const [history, setHistory] = useDraft<string[]>('commands', []);
  const [recalled, setRecalled] = useState(-1);
  const [offering, setOffering] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const said = useStore(outcome);

  const verbs = verbsFor(actor);
  const completions = offering ? complete(line, verbs, sceneNow(policy)) : [];
  const choices = useChoices(completions.length, -1);
  const verb = line.trim() ? parse(line, verbs, sceneNow(policy)).verb : undefined;

  function type(text: string) {
    setLine(text);
    setOffering(true);
    setRecalled(-1);
    choices.reset();
  }

  function submit() {
    const typed = line.trim();
    if (!typed) return;
    type('');
    failures.set((all) => all.slice(-2));
    setHistory((earlier) => [typed, ...earlier.filter((it) => it !== typed)].slice(0, MAX_REMEMBERED));
    // "." is the call that was on show when Enter was pressed, whatever is on show by its turn.
    const { selected } = sceneNow(policy);
    underWay = underWay.then(async () => {
      const done = await reporting(typed, () => {
        const scene = { ...sceneNow(policy), selected };
        const parsed = parse(typed, verbs, scene);
        if ('error' in parsed) throw new Error(parsed.error);
        return parsed.verb.run(parsed.values, scene);
      });
      // It comes back selected: Enter sends it again, and typing replaces it. The history has it too.
      if (done || input.current?.value) return;
      setLine(typed);
      setOffering(false);
      setRecalled(0);
      queueMicrotask(() => input.current?.setSelectionRange(0, typed.length));
    });
  }

  function recall(step: number) {
    if (recalled === -1 && line.trim()) return;
    const at = Math.max(-1, Math.min(history.length - 1, recalled + step));
    setLine(history[at] ?? '');
    setRecalled(at);
    setOffering(false);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing || choices.moves(event)) return;
    const chosen = completions[choices.at];
    const completion = chosen ?? completions[0];
    const action = {
      Enter: chosen ? () => type(chosen.line) : submit,
      Tab:
        completion && completion.line !== line && !event.shiftKey ? () => type(completion.line) : undefined,
      ArrowUp: () => recall(1),
      ArrowDown: () => recall(-1),
      Escape() {
        if (completions.length > 0) setOffering(false);
        else if (failures.get().length > 0) failures.set([]);
        else input.current?.blur();
      },
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  useKeyDown((event) => {
    if (event.key === 'Escape') failures.set([]);
    if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey || !/^[\w/]$/.test(event.key))
      return;
    if (event.key === '/') event.preventDefault();
    input.current?.focus();
  });

  return (
    <section className="command-line" aria-label="Command line">
      <ChoiceList {...choices.list} label="Completions" choices={completions} choose={(it) => type(it.line)}>
        {({ id, name }) => (
          <>
            <b className="mono">{id}</b> <span className="muted clip">{name}</span>
          </>
        )}
      </ChoiceList>
      <ChevronRight />
      <input
        {...choices.box}
        ref={input}
        aria-label="Command"
        placeholder="D call units · ER unit · OS unit · C unit disposition · F1 lists all"
        value={line}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => setOffering(false)}
      />
      {verb && <span className="mono muted clip">{usageOf(verb)}</span>}
      <output hidden={!!verb}>
        {said?.done && <Check />}
        <span className="clip" title={said?.text}>
          {said?.text}
        </span>
      </output>
      <Failures />
    </section>
  );
}
