import { Check, Timer, X } from 'lucide-react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { targetsFor } from '../../domain/policy/field-rules.ts';
import type { Triage } from '../../domain/policy/triage/triage.ts';
import { ProblemNote, Tag } from '../controls/notes.tsx';
import { useCentre } from '../session/centre.ts';
import { span } from '../time/format.ts';
import { useTicking } from '../time/timers.tsx';
import { unsentChanges } from './call-draft.ts';
import type { useCallDrafts } from './use-call-drafts.ts';

interface Props {
  calls: ReturnType<typeof useCallDrafts>;
  triaged: Triage | undefined;
  incident: Incident | undefined;
  /** Of the call that takes what is typed, which is another once this one is merged. */
  number: string | undefined;
}

/** From the first key to the send, against the centre's own target where it has one. */
function EntryClock({ calls: { draft }, triaged, incident }: Props) {
  const { policy } = useCentre();
  const target = triaged && targetsFor(policy, triaged).find(({ interval }) => interval === 'processing');
  const taken = useTicking((now) => {
    const until = incident ? Date.parse(incident.times.entered) : now;
    return draft.answeredAt ? Math.max(0, until - Date.parse(draft.answeredAt)) : 0;
  });
  const late = target && taken > target.within * 1000;
  return (
    <span className="entry-clock" role="timer" aria-label="Entry clock" data-late={late || undefined}>
      <Timer /> <b className="timer">{span(taken)}</b>
      {target && (
        <span className="muted">
          {late ? 'over' : 'of'} {span(target.within * 1000)}
        </span>
      )}
    </span>
  );
}

export function EntryBar(props: Props) {
  const { draft, setAside, send, next, takeUp, drop } = props.calls;
  const behind = !draft.sent || unsentChanges(draft);
  return (
    <section className="entry-bar" aria-label="Sending">
      <EntryClock {...props} />
      <button type="button" className={behind ? 'primary' : ''} onClick={() => send()}>
        {draft.sent ? 'Send changes' : 'Send to dispatch'} <kbd>F2</kbd>
      </button>
      <button type="button" className={behind ? '' : 'primary'} onClick={next}>
        {draft.sent || !draft.answeredAt ? 'Next call' : 'Set aside for the next call'} <kbd>F4</kbd>
      </button>
      <output>
        {!behind && (
          <Tag tone="good">
            <Check /> Dispatch has everything on {props.number}
          </Tag>
        )}
      </output>
      <ProblemNote problem={draft.problem} />
      <span className="push" />
      {setAside.map((other) => (
        <span key={other.name} className="set-aside">
          <button type="button" title={other.problem} onClick={() => takeUp(other)}>
            <Tag tone={other.problem ? 'danger' : 'warning'}>
              {other.sent ? 'Changes not sent' : 'Not sent'}
            </Tag>
            <span className="clip">{other.place || other.typeText || 'Call'}</span>
          </button>
          <button
            type="button"
            className="quiet"
            aria-label={`Discard ${other.place}`}
            title="Discard"
            onClick={() => drop(other.name)}
          >
            <X />
          </button>
        </span>
      ))}
    </section>
  );
}
