import { useCentre } from '../session/centre.ts';
import { type Store, storedInTab, useStore } from '../session/store.ts';

const drafts = new Map<string, Store<unknown>>();

/**
 * Like `useState`, for what a person is typing: it outlives a change of screen, a reload and a
 * sign-in that ran out, and nothing from the server ever writes to it.
 */
export function useDraft<T>(name: string, blank: T): [T, Store<T>['set'], () => T] {
  const { tenant, actor } = useCentre();
  const key = `draft:${tenant}:${actor.id}:${name}`;
  const draft = (drafts.get(key) as Store<T> | undefined) ?? storedInTab(key, blank);
  drafts.set(key, draft as Store<unknown>);
  return [useStore(draft), draft.set, draft.get];
}
