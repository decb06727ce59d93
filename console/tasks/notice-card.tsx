import './notice-card.css';
import { headline } from '../../domain/dispatch/incidents/standing.ts';
import { firstReason, isRoutine, warnsOfDanger } from '../../domain/dispatch/tasks/gravity.ts';
import type { NoticeItem } from '../../domain/dispatch/tasks/notice-items.ts';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import { placeName } from '../../domain/geography/location.ts';
import { acknowledgeItem } from '../commands/orders.ts';
import { ProblemNote, Tag } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { CallLink, NextDeadline, Priority } from '../incident/badges.tsx';
import { selection } from '../incident/selection.ts';
import { inWords, nameIn } from '../incident/wording.ts';
import { useRecord } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { Since } from '../time/timers.tsx';
import { buttonFor, mayAnswer } from './answering.ts';
import type { NoticedEvent } from './use-notices.ts';

/** `shown` is the call that is already named, whose headline need not be said again. */
function Said({ task, shown }: { task: Task; shown: string | undefined }) {
  const call = useRecord('incident', task.incidentId);
  const text =
    call && call.id === shown
      ? task.text.replace(`${headline(call)}. `, '').replace(`: ${headline(call)}`, '')
      : task.text;
  return (
    <p className="written">
      <Tag tone={warnsOfDanger(task) ? 'danger' : 'warning'}>{inWords(firstReason(task))}</Tag> {text}
    </p>
  );
}

interface PostProps {
  item: NoticeItem;
  /** The event's items on show. What has climbed from one of them is only its reason here. */
  beside: NoticeItem[];
  shown: string | undefined;
  /** In a long list, a routine notice is only its reason. */
  brief?: boolean;
}

/** All that one post has been told of an event, and the one button that answers it. */
export function PostNotices({ item, beside, shown, brief }: PostProps) {
  const centre = useCentre();
  const { run, problem } = useAction();
  const [gravest] = item.tasks;
  const climbing = item.tasks.find(({ watch }) => watch?.due.climb);
  // A post can hold a notice and also the same one that has climbed to it from below.
  const said = item.tasks.filter(
    (task) =>
      !task.first ||
      !item.tasks.some((it) => !it.first && it.reason === task.about && it.incidentId === task.incidentId),
  );
  const climbed = beside.flatMap(({ tasks }) => tasks.flatMap((task) => task.climbed ?? []));
  const tagged = said.filter(
    (task) => (brief && isRoutine(task)) || climbed.some(({ id }) => id === task.id),
  );
  return (
    <div className="post-notices">
      {said
        .filter((task) => !tagged.includes(task))
        .map((task) => (
          <Said key={task.id} task={task} shown={shown} />
        ))}
      {tagged.length > 0 && (
        <p className="row" title={tagged.map(({ text }) => text).join('\n')}>
          {[...new Set(tagged.map(firstReason))].map((reason) => (
            <Tag key={reason} tone="warning">
              {inWords(reason)}
            </Tag>
          ))}
        </p>
      )}
      <div className="row">
        {gravest && mayAnswer(centre, gravest) && (
          <button type="button" className="small" onClick={() => run(() => acknowledgeItem(item))}>
            {buttonFor(gravest.outcomes[0] ?? '')}
          </button>
        )}
        <span className="line push">
          <span className="deadline clip">
            {item.desk?.toUpperCase()} {nameIn(centre.policy.posts, item.post)}
          </span>
          <NextDeadline watch={climbing?.watch} />
        </span>
      </div>
      <ProblemNote problem={problem} />
    </div>
  );
}

export function NoticeCard({ noticed, brief }: { noticed: NoticedEvent; brief: boolean }) {
  const { items, climbedTo } = noticed;
  const { policy } = useCentre();
  const gravest = items[0]?.tasks[0];
  const call = useRecord('incident', gravest?.incidentId);
  const selected = useStore(selection).incidentId === call?.id && call !== undefined;
  if (!gravest) return null;
  return (
    <li aria-current={selected}>
      <div className="line">
        {call && <Priority call={call} />}
        {gravest.incidentId && gravest.incidentNumber && (
          <CallLink id={gravest.incidentId} number={gravest.incidentNumber} />
        )}
        <b className="clip">{call?.typeName ?? gravest.unit ?? 'Notice'}</b>
        <span className="push" />
        <Since at={items.map(({ since }) => since).sort()[0] ?? gravest.createdAt} />
      </div>
      {call && <p className="clip muted">{placeName(call.location)}</p>}
      {items.map((item) => (
        <PostNotices
          key={`${item.post} ${item.desk}`}
          item={item}
          beside={items}
          shown={call?.id}
          brief={brief}
        />
      ))}
      {climbedTo.length > 0 && (
        <p className="deadline clip">
          Climbed to {climbedTo.map((id) => nameIn(policy.posts, id)).join(', ')}
        </p>
      )}
    </li>
  );
}
