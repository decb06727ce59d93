import { useMemo, useSyncExternalStore } from 'react';
import { type NoticeItem, noticeItems } from '../../domain/dispatch/tasks/notice-items.ts';
import { board, useOpen } from '../live/board.ts';

/** The open notices, as one item for each post and event, gravest first. */
export function useNotices(): NoticeItem[] {
  const tasks = useOpen('task');
  const calls = useSyncExternalStore(board.subscribe, () => board.get().incident);
  return useMemo(() => noticeItems(tasks, (id) => calls.get(id)), [tasks, calls]);
}

/** An event's items: those to answer, and the posts that hold only what has climbed from them. */
export interface NoticedEvent {
  event: string;
  items: NoticeItem[];
  climbedTo: string[];
}

export function byEvent(all: NoticeItem[]): NoticedEvent[] {
  const climbed = new Set(
    all.flatMap(({ tasks }) => tasks.flatMap((task) => task.climbed?.map(({ id }) => id) ?? [])),
  );
  const events = new Map<string, NoticedEvent>();
  for (const item of all) {
    const noticed = events.get(item.event) ?? { event: item.event, items: [], climbedTo: [] };
    events.set(item.event, noticed);
    if (item.tasks.every(({ id }) => climbed.has(id))) noticed.climbedTo.push(item.post);
    else noticed.items.push(item);
  }
  return [...events.values()];
}
