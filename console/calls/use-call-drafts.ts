import { callFrom, changeCall } from '../commands/orders.ts';
import { useDraft } from '../controls/use-draft.ts';
import { api } from '../session/api.ts';
import { serverClock } from '../session/clock.ts';
import { explain, Problem } from '../session/problem.ts';
import { newKey } from '../session/safe-fetch.ts';
import { blankCall, type CallDraft, callOf, callToSend, hasLocation, unsentChanges } from './call-draft.ts';

/** One draft's requests go one after another, so that a change never overtakes the call that it changes. */
const turns = new Map<string, Promise<unknown>>();

const FIRST = [blankCall('first')];

export type Edit = (changes: Partial<CallDraft>) => void;

/** The call in hand comes first. The rest were set aside for it, or could not be sent. */
export function useCallDrafts() {
  const [drafts, setDrafts, getDrafts] = useDraft('calls', FIRST);
  const [draft = blankCall('first'), ...setAside] = drafts;
  const named = (name: string) => getDrafts().find((it) => it.name === name);
  const update = (name: string, changes: Partial<CallDraft>) =>
    setDrafts((all) => all.map((it) => (it.name === name ? { ...it, ...changes } : it)));
  const drop = (name: string) =>
    setDrafts(([first, ...rest]) =>
      !first || first.name === name
        ? [blankCall(newKey()), ...rest]
        : [first, ...rest.filter((it) => it.name !== name)],
    );

  async function enter(own: CallDraft, duplicateOf?: string) {
    if (!own.unsure && !hasLocation(own)) throw new Error('Give an address, a position or a beat.');
    if (!own.unsure && !own.type) throw new Error('Choose a type of call.');
    const unsure = own.unsure ?? { key: newKey(), call: { ...callOf(own), duplicateOf } };
    update(own.name, { unsure });
    try {
      const { id } = await callFrom(
        api.POST('/v1/incidents', { body: unsure.call, headers: { 'idempotency-key': unsure.key } }),
      );
      update(own.name, { unsure: undefined, sent: { id, call: unsure.call } });
    } catch (problem) {
      if (problem instanceof Problem && !problem.unsure) update(own.name, { unsure: undefined });
      throw problem;
    }
  }

  async function amend(own: CallDraft | undefined) {
    const body = own && unsentChanges(own);
    if (!own?.sent || !body) return;
    const { id, call } = own.sent;
    await changeCall(id, body);
    // A merged call answers with its original. Changes still go to this id, where they add and never replace.
    update(own.name, { sent: { id, call: callToSend(own, call) } });
  }

  /** Enters the call if it is new, then whatever has changed. Answers whether the server now has all of it. */
  function send(name = draft.name, duplicateOf?: string): Promise<boolean> {
    const turn = (turns.get(name) ?? Promise.resolve()).then(async () => {
      try {
        const own = named(name);
        if (own && !own.sent) await enter(own, duplicateOf);
        await amend(named(name));
        update(name, { problem: undefined });
        return true;
      } catch (problem) {
        update(name, { problem: explain(problem) });
        return false;
      }
    });
    turns.set(name, turn);
    return turn;
  }

  /** The next caller never waits for the last call's requests. */
  function takeUp(next: CallDraft) {
    const { name, answeredAt, sent, unsure } = getDrafts()[0] ?? draft;
    const kept = (it: CallDraft) => it.name !== next.name && (it.name !== name || answeredAt);
    setDrafts((all) => [next, ...all.filter(kept)]);
    if (sent || unsure) send(name).then((whole) => whole && getDrafts()[0]?.name !== name && drop(name));
  }

  const edit: Edit = (changes) =>
    update(draft.name, {
      answeredAt: draft.answeredAt ?? new Date(serverClock.now()).toISOString(),
      ...changes,
    });

  /** Once the call is in, what is added goes by itself. */
  const keepUp = () => {
    const own = named(draft.name);
    if (own?.sent || own?.unsure) send();
  };

  return { draft, setAside, edit, send, keepUp, takeUp, drop, next: () => takeUp(blankCall(newKey())) };
}
