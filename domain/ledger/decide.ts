import { type Command, type CommandContext, type Draft, Ledger } from './ledger.ts';
import { journalPartition, LOG_PREFIX, type LogItem, type Signal } from './log-entry.ts';
import { type Indexes, type Key, keyText, type Stored, sortable } from './record-kind.ts';
import { Refusal } from './refusal.ts';
import { MissingRead, type Read, type Snapshot } from './snapshot.ts';
import { dueIndex, signalsFor } from './watches/watch.ts';

/** `expect` is the version that must be there: 0 for none, `undefined` for any. */
export type Change =
  | { op: 'put'; key: Key; expect: number | undefined; stored: Stored; indexes: Indexes }
  | { op: 'delete'; key: Key; expect: number | undefined }
  | { op: 'check'; key: Key; expect: number };

export type Decision<T> = { missing: Read } | { answer: T; changes: Change[] };

/** DynamoDB's limits on a transaction and on an item, the latter less room for its keys. */
const MAX_CHANGES = 100;
const MAX_DOC_BYTES = 390 * 1024;

/** Runs a command, purely: either it wants more state, or here is everything to commit, all or nothing. */
export function decide<T>(snapshot: Snapshot, context: CommandContext, command: Command<T>): Decision<T> {
  const ledger = new Ledger(snapshot, context);
  try {
    const answer = command(ledger);
    return { answer, changes: changesOf(ledger) };
  } catch (thrown) {
    if (thrown instanceof MissingRead) return { missing: thrown.missing };
    throw thrown;
  }
}

/**
 * Gives each changed record that counts its revisions the next one. `decide` does so; call it sooner
 * to keep a copy of an answer.
 */
export function revise(ledger: Ledger): Set<Draft> {
  const loggedUnder = new Set(ledger.logged.flatMap(({ under }) => (under ? keyText(under) : [])));
  const changed = new Set<Draft>();
  for (const [key, draft] of ledger.drafts) {
    const { before, record } = draft;
    const same = record === undefined ? before === null : JSON.stringify(record) === before?.doc;
    if (same && !loggedUnder.has(key)) continue;
    changed.add(draft);
    if (record instanceof Object && 'revision' in record) record.revision = nextVersion(draft);
  }
  return changed;
}

const nextVersion = (draft: Draft) => (draft.before?.version ?? 0) + 1;

function changesOf(ledger: Ledger): Change[] {
  const changed = revise(ledger);
  if (changed.size === 0 && ledger.logged.length === 0) return [];
  const changes: Change[] = [];
  const signals: Signal[] = [];
  for (const draft of ledger.drafts.values()) {
    if (!changed.has(draft)) {
      changes.push({ op: 'check', key: draft.key, expect: draft.before?.version ?? 0 });
      continue;
    }
    const previous: unknown = draft.before ? JSON.parse(draft.before.doc) : undefined;
    changes.push(...recordChanges(draft, previous));
    if (!draft.record) continue;
    const id = draft.kind.id(draft.record);
    signals.push(...signalsFor(ledger, id, previous, draft.record));
    if (draft.kind.isShared?.(draft.record))
      signals.push({ type: 'aid.changed', detail: { tenant: ledger.tenantId, call: id } });
  }
  changes.push(...logChanges(ledger, signals));
  if (changes.length > MAX_CHANGES) {
    const detail = `This touches ${changes.length} records and at most ${MAX_CHANGES} can change together; do it in smaller steps.`;
    throw new Refusal('too-large', detail);
  }
  return changes;
}

function recordChanges(draft: Draft, previous: unknown): Change[] {
  const { kind, key, before, record } = draft;
  const expect = before === undefined ? undefined : (before?.version ?? 0);
  const copies = record === undefined ? [] : (kind.copies?.(record) ?? []);
  const kept = new Set(copies.map(keyText));
  const dropped = (previous === undefined ? [] : (kind.copies?.(previous) ?? []))
    .filter((copy) => !kept.has(keyText(copy)))
    .map((copy): Change => ({ op: 'delete', key: copy, expect: undefined }));
  if (record === undefined) return [{ op: 'delete', key, expect }, ...dropped];

  const content = {
    version: nextVersion(draft),
    doc: docOf(kind.name, record),
    expiresAt: kind.expiresAt?.(record),
  };
  const indexes = { ...kind.indexes?.(record), ...dueIndex(kind.id(record), record) };
  return [
    { op: 'put', key, expect, stored: { key, ...content }, indexes },
    ...copies.map(
      (copy): Change => ({
        op: 'put',
        key: copy,
        expect: undefined,
        stored: { key: copy, ...content },
        indexes: {},
      }),
    ),
    ...dropped,
  ];
}

function logChanges(ledger: Ledger, signals: Signal[]): Change[] {
  const items = new Map<string, { key: Key; item: LogItem }>();
  const itemUnder = (under: Key | undefined) => {
    const id = under ? keyText(under) : '';
    const filed = items.get(id) ?? {
      key: logKey(ledger, under),
      item: { tenant: ledger.tenantId, entries: [], signals: [] },
    };
    items.set(id, filed);
    return filed.item;
  };
  for (const { entry, under } of ledger.logged) itemUnder(under).entries.push(entry);
  if (signals.length > 0) itemUnder(ledger.logged[0]?.under).signals = signals;
  for (const { signal, under } of ledger.signalled) itemUnder(under).signals.push(signal);
  return [...items.values()].map(({ key, item }) => ({
    op: 'put',
    key,
    expect: 0,
    stored: { key, version: 1, doc: docOf('log entry', item) },
    indexes: {},
  }));
}

function logKey(ledger: Ledger, under: Key | undefined): Key {
  if (!under) return { partition: journalPartition(ledger.at), sort: LOG_PREFIX + ledger.newId() };
  const draft = ledger.drafts.get(keyText(under));
  if (!draft)
    throw new Error(`An entry was logged under ${under.partition}, which the command did not get or add.`);
  return { partition: under.partition, sort: LOG_PREFIX + sortable(nextVersion(draft)) };
}

function docOf(name: string, record: unknown): string {
  const doc = JSON.stringify(record);
  // A UTF-16 unit is at most three bytes, so most records need no exact count.
  if (doc.length * 3 > MAX_DOC_BYTES && new TextEncoder().encode(doc).length > MAX_DOC_BYTES) {
    throw new Refusal('too-large', `This would make the ${name} larger than ${MAX_DOC_BYTES / 1024} KB.`);
  }
  return doc;
}
