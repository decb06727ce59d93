import { headline } from '../../domain/dispatch/incidents/standing.ts';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import { placeName } from '../../domain/geography/location.ts';
import { completeTask } from '../commands/orders.ts';
import { ProblemNote, Tag, type Tone } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { CallLink, NextDeadline, Priority } from '../incident/badges.tsx';
import { selection } from '../incident/selection.ts';
import { inWords, nameIn } from '../incident/wording.ts';
import { useRecord } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { Since } from '../time/timers.tsx';
import { buttonFor, mayAnswer } from './answering.ts';

const KINDS: Record<Task['kind'], { name: string; tone: Tone }> = {
  notify: { name: 'Notice', tone: 'warning' },
  callback: { name: 'Callback', tone: 'accent' },
  'unit-check': { name: 'Unit check', tone: 'warning' },
  approval: { name: 'Approval', tone: 'violet' },
  referral: { name: 'Referral', tone: 'accent' },
};

/** `brief` leaves out the call, for where it is already on show. */
export function TaskCard({ task, brief }: { task: Task; brief?: boolean }) {
  const centre = useCentre();
  const call = useRecord('incident', task.incidentId);
  const [note, setNote] = useDraft(`note:${task.id}`, '');
  const { run, problem } = useAction();
  const shown = useStore(selection).incidentId === call?.id && call !== undefined;
  const answers = mayAnswer(centre, task) ? task.outcomes : [];
  const owedBy = nameIn([...centre.policy.posts, ...centre.policy.channels], task.role);
  const buttons = answers.map((outcome) => (
    <button
      key={outcome}
      type="button"
      className={outcome === 'duress' ? 'small danger' : 'small'}
      onClick={async () => (await run(() => completeTask(task, outcome, note))) && setNote('')}
    >
      {buttonFor(outcome)}
    </button>
  ));

  if (brief) {
    return (
      <li title={task.text}>
        <div className="row">
          <Tag tone={KINDS[task.kind].tone}>{KINDS[task.kind].name}</Tag>
          {task.reason !== task.kind && <span className="muted">{inWords(task.reason).toLowerCase()}</span>}
          <span className="row push">{buttons}</span>
        </div>
        {task.role === 'dispatcher' && <p className="written">{task.text}</p>}
        <ProblemNote problem={problem} />
      </li>
    );
  }
  return (
    <li aria-current={shown}>
      <div className="line">
        {call && <Priority call={call} />}
        {task.incidentId && task.incidentNumber && (
          <CallLink id={task.incidentId} number={task.incidentNumber} />
        )}
        <b className="clip" title={call && placeName(call.location)}>
          {call?.typeName ?? task.unit ?? KINDS[task.kind].name}
        </b>
        {task.kind !== 'referral' && <Tag tone={KINDS[task.kind].tone}>{inWords(task.reason)}</Tag>}
        <span className="push" />
        <Since at={task.createdAt} />
      </div>
      {/* The line above has already named the call. */}
      <p className="written">
        {call ? task.text.replace(headline(call), () => placeName(call.location)) : task.text}
      </p>
      {task.kind === 'referral' && <p className="written muted">{call?.narrative}</p>}
      {call?.caller?.phone && (
        <p className="written">
          <b>{call.caller.phone}</b> {call.caller.name}
        </p>
      )}
      {task.kind !== 'unit-check' && answers.length > 0 && (
        <input
          aria-label="Note"
          placeholder="Note (optional)"
          value={note}
          onChange={(event) => setNote(event.target.value)}
        />
      )}
      <div className="row">
        {buttons}
        <span className="line push">
          {task.kind === 'approval' && <span className="deadline clip">{owedBy}</span>}
          <NextDeadline watch={task.kind === 'referral' ? call?.watch : task.watch} />
        </span>
      </div>
      <ProblemNote problem={problem} />
    </li>
  );
}
