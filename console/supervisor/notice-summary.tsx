import { useState } from 'react';
import { firstReason, isRoutine, warnsOfDanger } from '../../domain/dispatch/tasks/gravity.ts';
import type { NoticeItem } from '../../domain/dispatch/tasks/notice-items.ts';
import { chainOf } from '../../domain/policy/organisation.ts';
import { acknowledgeItem } from '../commands/orders.ts';
import { ProblemNote, Tag } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { inWords } from '../incident/wording.ts';
import { useCentre } from '../session/centre.ts';
import type { NoticedEvent } from '../tasks/use-notices.ts';

/** A shorter list is read card by card. */
export const SUMMED_FROM = 10;
const AT_ONCE = 4;

/** Sums up a long list, and answers its routine items together. `post` is empty for every post. */
export function NoticeSummary({ events, post }: { events: NoticedEvent[]; post: string }) {
  const { policy } = useCentre();
  const { run, problem } = useAction();
  // What is confirmed is what was on the list when the question was asked.
  const [asked, setAsked] = useState<NoticeItem[][]>();
  const [left, setLeft] = useState(0);
  if (events.length < SUMMED_FROM && left === 0) return null;

  const reasons = events.flatMap(({ items }) => [...new Set(items.flatMap((item) => item.reasons))]);
  const grave = new Set(
    events.flatMap(({ items }) => items.flatMap(({ tasks }) => tasks.filter(warnsOfDanger).map(firstReason))),
  );
  // A post outside the chain, such as the chief, has still to be rung by somebody.
  const goesTogether = ({ tasks }: NoticeItem) =>
    tasks.every((task) => isRoutine(task) && (post || chainOf(policy, task.agency).includes(task.role)));
  const routine = events
    .filter(({ items }) => !items.some(({ tasks }) => tasks.some(warnsOfDanger)))
    .map(({ items }) => items.filter(goesTogether))
    .filter((items) => items.length > 0);

  async function acknowledge(waiting: NoticeItem[][]) {
    setAsked(undefined);
    setLeft(waiting.length);
    const work = async () => {
      for (let items = waiting.shift(); items; items = waiting.shift()) {
        for (const item of items) await acknowledgeItem(item);
        setLeft(waiting.length);
      }
    };
    await run(() => Promise.all(Array.from({ length: AT_ONCE }, work)));
    waiting.length = 0;
    setLeft(0);
  }

  return (
    <div className="notice-summary">
      <div className="row">
        {[...new Set(reasons)].map((reason) => (
          <Tag key={reason} tone={grave.has(reason) ? 'danger' : 'warning'}>
            {reasons.filter((it) => it === reason).length} {inWords(reason).toLowerCase()}
          </Tag>
        ))}
      </div>
      <div className="row">
        {left > 0 && <span role="status">Acknowledging: {left} to go</span>}
        {left === 0 && !asked && routine.length > 0 && (
          <button type="button" className="small" onClick={() => setAsked(routine)}>
            Acknowledge {routine.length} new or holding
          </button>
        )}
        {asked && (
          <>
            <span>Stop {asked.length} climbing?</span>
            <button type="button" className="small" onClick={() => acknowledge([...asked])}>
              Yes, I have them
            </button>
            <button type="button" className="small quiet" onClick={() => setAsked(undefined)}>
              No
            </button>
          </>
        )}
      </div>
      <ProblemNote problem={problem} />
    </div>
  );
}
